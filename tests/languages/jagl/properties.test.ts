import fc from "fast-check";
import { expect, test } from "vitest";
import { execute } from "../../../src/core/execute.js";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { language } from "../../../src/languages/jagl/index.js";
import { List } from "../../../src/languages/jagl/list.js";
import { commandsFor } from "../../../src/languages/jagl/modes.js";
import { State } from "../../../src/languages/jagl/run/state.js";
import { conformanceCases, modesOf } from "../../support/cases.js";

const compilingAtOnce = {
  ...language,
  run: (source, machine) => new State(machine, commandsFor(machine.original), 0).evaluate(source),
};

function outcomeOf(engine, code, options, stdin = "12\nab\n") {
  const host = new MemoryHost(stdin);
  const limits = { steps: 3000, outputBytes: 5000, depth: 50, memoryMb: 5 };
  const { error, exitCode } = execute(engine, code, host, { seed: 1, limits, ...options });
  return { stdout: host.stdout, error, exitCode };
}

test("the conformance cases pass when everything is compiled", () => {
  for (const { code, stdin, stdout, exit, mode } of conformanceCases("jagl")) {
    for (const original of modesOf({ mode })) {
      expect(outcomeOf(compilingAtOnce, code, { original }, stdin), code).toMatchObject({
        stdout,
        exitCode: exit,
      });
    }
  }
});

const NUMBERS = "0 1 2 3 -1 -7 2.5 2147483648 94906267 9007199254740991 -9007199254740991 9007199254740992";
const { program } = fc.letrec((tie) => ({
  program: fc.array(tie("piece"), { maxLength: 8 }).map((pieces) => pieces.join(" ")),
  block: tie("program").map((code) => `{${code}}`),
  piece: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...NUMBERS.split(" "), "()", "(3 1 2)", '"d+"') },
    { weight: 3, arbitrary: fc.constantFrom(..."+-*/%<=[]dS@") },
    { weight: 2, arbitrary: fc.constantFrom(...commandsFor(false).keys()) },
    fc
      .tuple(
        fc.constantFrom("", "(4 0 6)", "(1)(2 3)", "{]}"),
        tie("block"),
        fc.constantFrom(..."~/%orzfFuw", "3*", "1f"),
      )
      .map((parts) => parts.join("")),
  ),
}));

test("compiled, stepped and traced runs agree", () => {
  const agree = fc.property(program, fc.boolean(), (body, original) => {
    const code = `5 4 3 2 1{${body}}2*#`;
    const stepped = outcomeOf(language, code, { original, optimize: false });
    fc.pre(stepped.error?.kind !== "limit");
    expect(outcomeOf(compilingAtOnce, code, { original })).toEqual(stepped);
    expect(outcomeOf(language, code, { original, tracer: (step) => step.state() })).toEqual(stepped);
  });
  fc.assert(agree, { seed: 1, numRuns: 1500 });
});

test("lists that share a buffer never change each other", () => {
  const change = fc.tuple(fc.nat(3), fc.nat(), fc.nat(), fc.nat(2));
  const staysAsMade = fc.property(fc.array(change, { minLength: 20, maxLength: 60 }), (changes) => {
    const first = Array.from({ length: 30 }, (_, index) => index % 3);
    const made = [[new List([...first]), first]];
    for (const [kind, back, pick, item] of changes) {
      const [list, items] = made.at(-1 - (back % Math.min(3, made.length)));
      const [other, otherItems] = made[pick % made.length];
      const end = Math.max(0, items.length - (pick % 2));
      const start = Math.min(item, end);
      if (kind === 0) made.push([list.append(item), [...items, item]]);
      else if (kind === 1) made.push([list.prepend(item), [item, ...items]]);
      else if (kind === 2) made.push([list.slice(start, end), items.slice(start, end)]);
      else if (items.length < 500) made.push([other.concat(list), [...otherItems, ...items]]);
    }
    expect(made.map(([list]) => list.toArray().join())).toEqual(made.map(([, items]) => items.join()));
  });
  fc.assert(staysAsMade, { seed: 1, numRuns: 300 });
});
