import { describe, expect, test } from "vitest";
import { effectsOf } from "../../src/core/commands.js";
import { execute } from "../../src/core/execute.js";
import { LANGUAGE_IDS, run } from "../../src/index.js";
import { showNumber } from "../../src/languages/dotat/commands/examples.js";
import { getLanguage } from "../../src/languages/registry.js";
import { exampleCapabilities } from "../support/cases.js";

const LONGEST_PHRASE = 30;

/** Runs an example, and gives the effects that a host can see of each step, by the summary of its overload. */
function watchEffects(language, original, [code, , stdin = ""]) {
  const bySummary = new Map();
  let pending = new Set();
  const spy = (object, members, effect) => {
    for (const member of members) {
      const real = object[member].bind(object);
      object[member] = (...operands) => {
        pending.add(effect);
        return real(...operands);
      };
    }
  };
  const capabilities = exampleCapabilities();
  spy(capabilities, ["shell"], "shell");
  spy(capabilities, ["readFile", "writeFile"], "files");
  const unread = [...stdin];
  const host = { read: () => unread.shift(), write() {}, writeError() {}, capabilities };
  spy(host, ["read"], "input");
  spy(host, ["write"], "output");
  let flush = () => {};
  const engine = {
    ...language,
    run(source, machine) {
      flush = () => machine.output.flush();
      spy(machine.random, ["word"], "random");
      language.run(source, machine);
    },
  };
  const tracer = (step) => {
    flush();
    const summary = step.overload();
    bySummary.set(summary, new Set([...(bySummary.get(summary) ?? []), ...pending]));
    pending = new Set();
  };
  execute(engine, code, host, { original, seed: 1, tracer });
  return bySummary;
}

describe.each(LANGUAGE_IDS)("the table of %s", (id) => {
  const language = getLanguage(id);
  const entries = [...language.commands, ...language.conflicts];

  test("every entry has keywords, and every overload a short phrase", () => {
    for (const { name, keywords, overloads } of entries) {
      expect(keywords, name).toMatch(/^[^A-Z\s]+( [^A-Z\s]+)*$/);
      for (const { phrase } of overloads) expect(phrase).toMatch(new RegExp(`^.{1,${LONGEST_PHRASE}}$`));
    }
  });

  test("an overload declares the effects that its example has, and no others", () => {
    const wrong = [];
    for (const entry of entries) {
      for (const { summary, effects, example } of entry.overloads) {
        const seen = watchEffects(language, language.conflicts.includes(entry), example).get(summary);
        // These are seen in the steps of other code. Algebraic reads and prints by statement, not by command.
        if (!seen || effects.includes("eval") || entry.form === "prelude" || id === "algebraic") continue;
        const declared = effects.filter((effect) => effect !== "exit");
        if ([...seen].sort().join() !== declared.toSorted().join()) wrong.push({ summary, seen, declared });
      }
    }
    expect(wrong).toEqual([]);
  });

  test("the commands that end a program or run text as code say so", () => {
    const having = (effect) =>
      language.commands.filter((entry) => effectsOf(entry).includes(effect)).map(({ symbol }) => symbol);
    const expected = {
      at: { exit: ["č"], eval: ["@"] },
      algebraic: { exit: [], eval: [] },
      dotat: { exit: [], eval: ["m"] },
      fynyl: { exit: ["E", ".E"], eval: ["F", "!", "e", ":R", "::R", ".l"] },
      jagl: { exit: ["h"], eval: ["~"] },
    };
    expect({ exit: having("exit"), eval: having("eval") }).toEqual(expected[id]);
  });

  test("an example's expression is the part of its program that is printed", () => {
    for (const { example } of entries.flatMap(({ overloads }) => overloads)) {
      const [code, , , expression = code] = example;
      expect(code).toContain(expression);
    }
  });

  test("an integer is spelled as code that gives it", () => {
    const { spellInteger } = language.commands.find((entry) => entry.spellInteger);
    const printing = { jagl: (code) => `${code}P`, dotat: showNumber }[id] ?? String;
    const numbers = [
      0, 9, 10, 1000, 4107, 51199, 51200, 52001, 53247, 53248, 61439, 61440, 122878, -1, -2, -70000,
    ];
    for (const value of [...numbers.map(BigInt), 10n ** 30n]) {
      const { stdout } = run(printing(spellInteger(value)), { language: id });
      expect(stdout.trim().replace("_", "-")).toBe(`${value}`);
    }
  });
});
