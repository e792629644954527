import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "../../../src/index.js";
import { language } from "../../../src/languages/dotat/index.js";
import { golfing } from "../../../src/languages/dotat/tooling/golf/index.js";
import { rewrite } from "../../../src/tools/golf/rewrite.js";
import { tryWindows } from "../../../src/tools/golf/suggestions.js";
import { conformanceCases, examplePrograms } from "../../support/cases.js";
import { drive } from "../../support/golf.js";
import { programs as unrulyPrograms } from "./programs.js";

const BARE = { original: false, header: "", footer: "" };
const outputOf = (code, stdin = "", original = false) => {
  const { stdout, error } = run(code, { language: "dotat", stdin, original, limits: { steps: 200_000 } });
  return error ? error.kind : stdout;
};
const show = (value) => `0.d(f).a(x).e(0.p(x)).t(f).s(x).a(${value}.2t(0)).m(0)`;

/** Follows the rewrites that `pick` chooses to their end, and checks every one on the way. Gives how many there were. */
function checkRewrites(start, { stdin = "", original = false, pick = () => 0, rounds = Infinity } = {}) {
  const expected = outputOf(start, stdin, original);
  if (expected === "limit" || expected === "syntax") return 0;
  let count = 0;
  for (let code = start, round = 0; code !== undefined && round < rounds; round++) {
    const rewrites = [...golfing.rewrites(code, { ...BARE, original })];
    for (const rewritten of rewrites) {
      expect(rewritten.length).toBeLessThan(code.length);
      expect(outputOf(rewritten, stdin, original), `${code}\nbecame\n${rewritten}`).toBe(expected);
    }
    count += rewrites.length;
    code = rewrites[pick(rewrites.length)];
  }
  return count;
}

/** A program as people write them. A method calls only earlier ones, so all of them end. */
function usualProgram(below) {
  const pick = (items) => items[below(items.length)];
  const methods = [];
  const expression = (depth, names) => {
    const inner = () => expression(depth - 1 - below(2), names);
    if (depth <= 0) return pick([...names, ...names, "0", "0", "1", "-1", "007", "10", "nil", "", "x", "@"]);
    const call = () => {
      const { name, arity } = pick(methods);
      return `@.${name}(${inner()})${Array.from({ length: arity - 1 }, () => `.a(${inner()})`).join("")}`;
    };
    return pick([
      () => `${inner()}.${pick(["+", "-", "*", "/", "%", "<", "<=", ">", ">=", "=", "<>"])}(${inner()})`,
      () => `${inner()} .${pick(["&", "|", "~"])}( ${inner()} )`,
      () =>
        `${inner()}.p(${pick(["a", "1", "x", "\\.\\.\\.\\.\\)", "\\0\\7", "@", "a.b(c)", "\\ ", "\\@\\.@"])})`,
      () => `0.p(b).&(${inner()}) .@ note @.`,
      () => show(inner()),
      () => "0.g(0).2n(0)",
      ...(methods.length > 0 ? [call, call, call] : []),
    ])();
  };
  let program = pick(["0", "nil", "5"]);
  for (const name of ["first", "f", "", "n", "main"].slice(below(5))) {
    const names = pick([["x"], ["count"], [""], ["left", "right"], ["ab", "a"], ["x", "y", "x"]]);
    program += `\n.d(${name})${names.map((each) => `.a(${each})`).join("")}.e(${expression(1 + below(3), names)})`;
    methods.push({ name, arity: names.length });
  }
  return `${program}.main(${expression(1, [])})${".a(2)".repeat(methods.at(-1).arity - 1)}.p(end)`;
}

describe("each rewrite keeps the output", () => {
  test("of usual programs", () => {
    let count = 0;
    const choices = fc.array(fc.nat(9999), { minLength: 300, maxLength: 300 });
    const property = fc.property(choices, fc.boolean(), (numbers, original) => {
      let next = 0;
      const below = (bound) => numbers[next++ % numbers.length] % Math.max(1, bound);
      count += checkRewrites(usualProgram(below), { stdin: "4x27", original, pick: below });
    });
    fc.assert(property, { seed: 13, numRuns: 60, endOnFailure: true });
    expect(count).toBeGreaterThan(500);
  });

  test("of programs that hide built-in methods and take their own code apart", () => {
    const property = fc.property(
      unrulyPrograms,
      (code) => void checkRewrites(code, { stdin: "12", rounds: 3 }),
    );
    fc.assert(property, { seed: 13, numRuns: 25, endOnFailure: true });
  });

  test("of some conformance cases and the examples", () => {
    const examples = examplePrograms("dotat").map(({ code, cases }) => ({ code, stdin: cases[0].stdin }));
    const counts = [...conformanceCases("dotat").filter((_, index) => index % 4 === 0), ...examples].map(
      ({ code, stdin }) => checkRewrites(code, { stdin, rounds: 6 }),
    );
    expect(counts.filter(Boolean).length).toBeGreaterThan(counts.length / 2);
  });
});

test.each([
  ["comments and white space", "0 .@ greet @. .p( hi )", ".p(hi)"],
  ["needless escapes", "0.p(\\a\\7)", ".p(a7)"],
  ["dots, as a method's name", "0.p(a\\.b\\.c\\.d\\.e\\.f)", ".p(.a.b.c.d.e.(f))"],
  ["prints in a row", "0.p(a).&(0.p(b)).p(c)", ".p(abc)"],
  ["a dead definition", "0.d(dead).a(x).e(@.dead(x)).p(a)", ".p(a)"],
  ["a method that is called once", "0.d(hello).a(x).e(0.p(hi)).hello(0)", ".p(hi)"],
  ["constants", "0.g(0).2n(0).+(-1).>=(2.*(5)).&(0.p(a))", ".g().2n().-(1).>(9).&(.p(a))"],
  ["printing a value", show("0.g(0).2n(0)"), ".d().a().e(.p()).t().sr(.g().2n().2t()).m()"],
  [
    "names",
    "0.d(down).a(count).e(count.>(0).&(count.p(*).&(@.down(count.-(1))))).down(3)",
    ".d().a().e(.>(0).&(.p(*).&(@.(.-(1))))).(3)",
  ],
])("rewrites %s", (_, start, shortest) => {
  const cases = [{ stdin: "7", stdout: outputOf(start, "7") }];
  expect(drive(rewrite, { language: "dotat", start, cases }).code).toBe(shortest);
});

test("code between a header and a footer only loses its layout, since its names may be theirs", () => {
  const context = { ...BARE, header: "0.d(f).a(x).e(", footer: ").f(1)" };
  expect([...golfing.rewrites("x .& ( 0.p(\\)) )", context)]).toEqual(["x.&(0.p(\\)))"]);
  expect([...golfing.rewrites("x.&(0.p(a))).d(g).a(x).e(x", context)]).toEqual([]);
});

test("a window is replaced by what does the same on the values that reached it", () => {
  const start = `.d().a(n).e(${show("n.+(1).*(n.+(1)).-(n.*(n)).-(1)")}).(.g().2n())`;
  const cases = [..."12579"].map((stdin) => ({ stdin, stdout: `${2 * stdin}` }));
  const { code } = drive(tryWindows, { language: "dotat", start, cases, candidates: 200_000 });
  expect(code).toContain(".a(n.+(n).2t(0))");
});

test("every guess is a program", () => {
  const [{ code }] = examplePrograms("dotat");
  const guesses = golfing.guesses(code, BARE).map((guess) => guess());
  expect(guesses.length).toBeGreaterThan(300);
  for (const guess of guesses) language.outline(guess);
});

test("every printer prints its text", () => {
  const unit = fc.string({ unit: fc.constantFrom(..."a.()@\\ \n07-é😀"), maxLength: 9 });
  const property = fc.property(unit, unit, fc.nat(12), unit, (first, repeated, count, last) => {
    const text = first + repeated.repeat(count) + last;
    for (const code of golfing.printers(text)) expect(outputOf(code), code).toBe(text);
  });
  fc.assert(property, { seed: 13, numRuns: 150 });
});
