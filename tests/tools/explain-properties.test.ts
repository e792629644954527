import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { explain, LANGUAGE_IDS, run } from "../../src/index.js";
import { programsOf } from "../support/random-programs.js";

const SETTINGS = { seed: 12, numRuns: 100 };
const INPUT = "3 4 \n5\nab\n";
const optionsOf = (language) => ({ language, seed: 1, limits: { steps: 300, outputBytes: 10_000 } });
const explained = (code, language) => explain(code, { ...optionsOf(language), input: INPUT });

const digit = fc.integer({ min: 0, max: 4 }).map(String);
const text = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const nested = (leaf, branches) =>
  fc.letrec((tie) => ({ code: fc.oneof({ maxDepth: 4 }, leaf, ...branches(tie("code"))) })).code;

/** Programs that run well, with loops, branches and recursion around their sums. Those that print, print `mark`. */
const WORKING = {
  fynyl: {
    mark: { code: "O", output: "x" },
    programs: text(
      "{d 0>{[k",
      fc.constantFrom(" 2+", "'xO", ""),
      "}? 1+}.&k 3 ",
      nested(fc.oneof(text(digit, "+ "), fc.constantFrom("'xO", "5%k", "&n n ")), (code) => [
        text(code, code),
        text("5%r m{", code, "}S"),
        text("d 2%{", code, "}?"),
        text(" 2{", code, "}*"),
      ]).map((code) => code.replace(/(\d\+)/g, " $1")),
    ),
  },
  jagl: {
    mark: { code: "#", output: "\n" },
    programs: text(
      "3 ",
      nested(
        fc.oneof(text(" ", digit, "+ "), fc.constantFrom("# ", "5% [ r#/b", "5% [ r+o ", "{1}/D")),
        (code) => [
          text(code, code),
          text(" 5% [ r{", code, "}/b"),
          text("d 2%{", code, "}f "),
          text("{", code, "}2*"),
        ],
      ),
    ),
  },
  at: {
    mark: { code: "\\", output: "\n" },
    programs: nested(fc.oneof(digit, fc.constantFrom("Σ¨03", "#+¨04", "ΣŠ")), (code) => [
      text("+", code, code),
      text("?", code, code, code),
      text("\\", code),
      text("¶,?-čဳ", code, code, "-čည"),
      text("§,", code, "-č9"),
      text("¶,", code, "-čဠ"),
    ]),
  },
  algebraic: {
    programs: text(
      "F(n) = n & ",
      fc.constantFrom("n + F(n-1) + ", ""),
      nested(fc.oneof(digit, fc.constantFrom("n", "(2n)", "F(n-1)", "F(n-1)", "G(n)")), (code) => [
        text("(", code, "+", code, ")"),
        text("(", code, fc.constantFrom("&", "|"), code, ")"),
        text("(", code, "&$", code, ")"),
      ]),
      " | 1\nG(m) = m % 2 | m + 7\nF(a) + G(b)",
    ),
  },
  dotat: {
    mark: { code: ".p(", output: "x" },
    programs: text(
      "0.d(f).a(n).e(n.<(1).|(",
      nested(fc.oneof(digit, fc.constantFrom("n", "@.f(n.-(1))", "@.f(n.-(1))", "0.p(x)")), (code) => [
        text(code, ".+(", code, ")"),
        text(code, ".=(1).&(", code, ").|(", code, ")"),
      ]),
      ")).f(3)",
    ),
  },
};

/** The push of a Jagl block spans all of it, and its line only the bracket. */
const placeOf = ({ start, end }) => (start === end ? `before ${start}` : `${start}`);

function childrenOf(commands, index) {
  const { depth } = commands[index];
  const end = commands.findIndex((other, at) => at > index && other.depth <= depth);
  return commands.slice(index + 1, end < 0 ? undefined : end).filter((other) => other.depth === depth + 1);
}

/** If the command is a branch whose condition is shown to be 0, the commands that it then skips. */
function skippedBy(commands, index, language) {
  const [first, second] = childrenOf(commands, index);
  if (language === "at") return commands[index].code === "?" && first.value === "0" ? [second] : [];
  const isSkipped =
    commands[index].code === "{" && commands[index - 1]?.code === "%" && commands[index - 1].value === "0";
  return isSkipped ? childrenOf(commands, index) : [];
}

/** The commands whose values a sum is made of, as a reader of the explanation finds them. */
function addendsOf(commands, index, language) {
  const { depth } = commands[index];
  const children = childrenOf(commands, index);
  if (language === "at") return children;
  const before = commands.slice(0, index).filter((other) => other.depth <= depth);
  if (language === "fynyl" || language === "jagl") {
    const operands = before.slice(-2);
    return operands.at(-1)?.isLiteral && operands.every((other) => other.depth === depth) ? operands : [];
  }
  return [before.at(-1), children.at(-1)];
}

describe.each(LANGUAGE_IDS)("an explanation in %s", (language) => {
  const { programs, mark } = WORKING[language];

  test("has the runs and the values of the trace", () => {
    const property = fc.property(fc.oneof(programs, programsOf(language)), (code) => {
      const { commands, error, result } = explained(code, language);
      if (error) return;
      const steps = new Map();
      const tracer = (step) => {
        const place = placeOf(step.span);
        if (!step.isBuilt) steps.set(place, [...(steps.get(place) ?? []), step.value()]);
      };
      expect(run(code, { ...optionsOf(language), stdin: INPUT, tracer })).toEqual(result);
      const counts = new Map();
      for (const { span, runs, value, neverRan } of commands) {
        const place = placeOf(span);
        if (runs > 0) counts.set(place, (counts.get(place) ?? 0) + runs);
        if (value !== undefined) expect(steps.get(place)).toContain(value);
        if (neverRan) expect(runs).toBe(0);
      }
      expect(counts).toEqual(new Map([...steps].map(([place, values]) => [place, values.length])));
    });
    fc.assert(property, SETTINGS);
  });

  test("shows sums that add up, since its values are from one run", () => {
    let checked = 0;
    const property = fc.property(programs, (code) => {
      const { commands } = explained(code, language);
      for (const [index, { code: symbol, value }] of commands.entries()) {
        const addends = symbol === "+" || symbol === ".+(" ? addendsOf(commands, index, language) : [];
        const numbers = [value, ...addends.map((addend) => addend.value)].map(Number);
        if (numbers.length !== 3 || numbers.some(Number.isNaN)) continue;
        expect(numbers[1] + numbers[2]).toBe(numbers[0]);
        checked++;
      }
    });
    fc.assert(property, SETTINGS);
    expect(checked).toBeGreaterThan(20);
  });

  test.runIf(["at", "fynyl", "jagl"].includes(language))(
    "shows no values in a branch that it shows is skipped",
    () => {
      let ranLater = 0;
      const property = fc.property(programs, (code) => {
        const { commands } = explained(code, language);
        for (const { value, runs } of commands.flatMap((_, index) => skippedBy(commands, index, language))) {
          expect(value).toBeUndefined();
          if (runs > 0) ranLater++;
        }
      });
      fc.assert(property, SETTINGS);
      expect(ranLater).toBeGreaterThan(0);
    },
  );

  test.runIf(mark)("counts a command that prints as often as it printed", () => {
    let total = 0;
    const property = fc.property(programs, (code) => {
      const { commands, result } = explained(code, language);
      // A command that the end of the input or a limit cut short has no step.
      if (result.error || commands[0].runs === 0) return;
      const printed = result.stdout.split(mark.output).length - 1 - Number(language === "at");
      const printers = commands.filter((command) => command.code === mark.code);
      expect(printers.reduce((sum, { runs }) => sum + runs, 0)).toBe(printed);
      total += printed;
    });
    fc.assert(property, SETTINGS);
    expect(total).toBeGreaterThan(20);
  });
});
