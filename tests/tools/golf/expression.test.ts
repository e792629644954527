import { describe, expect, test } from "vitest";
import { bytesOf } from "../../../src/core/golfing/bytes.js";
import { Interner } from "../../../src/core/golfing/cells.js";
import { Random } from "../../../src/core/random.js";
import { run } from "../../../src/index.js";
import { getGolfing } from "../../../src/languages/golfing.js";
import { Bank } from "../../../src/tools/golf/expression/bank.js";
import { Effort } from "../../../src/tools/golf/expression/effort.js";
import { findProgram, shortenWindows } from "../../../src/tools/golf/expression/index.js";
import { Solver } from "../../../src/tools/golf/expression/solver.js";
import { spellTerm } from "../../../src/tools/golf/expression/term.js";
import { drive } from "../../support/golf.js";
import {
  algebraicExpression,
  algebraicProgram,
  atExpression,
  pick,
} from "../../support/random-expressions.js";

const NUMBERS = ["3", "4", "7", "10", "12", "25", "38", "0"].map((line) => `${line}\n`);
const PAIRS = ["3 4", "10 4", "7 21", "12 18", "25 5", "38 9", "0 2", "8 8"].map((line) => `${line}\n`);
const TEXTS = ["hello", "Golf", "a b c", "xyzzy", "zz top", "Qi"].map((line) => `${line}\n`);
const AT_UNARY = [..."^_|Σ", "#+", "#-", "#*", "#/", "#^", "#_", "#Σ", "#|", "#,"];
const LIMITS = { steps: 200 };

const casesOf = (language, code, inputs, options = {}) =>
  inputs.map((stdin) => ({ stdin, stdout: run(code, { language, stdin, ...options }).stdout }));

/** The search that the exhaustive length speaks of, without the puzzles that might make up for its faults. */
function exhaustiveOnly(language) {
  const space = getGolfing(language).expressions;
  return { ...space, approach: (task) => ({ ...space.approach(task), plainPrograms: [], likely: [] }) };
}

function find(language, cases, options = {}, space = getGolfing(language).expressions) {
  return drive((search) => findProgram(search, space), { language, cases, candidates: 3e6, ...options });
}

function* planted(language, inputs, count, [least, most], make) {
  for (let found = 0; found < count; ) {
    const code = make();
    if (bytesOf(code) < least || bytesOf(code) > most) continue;
    const results = inputs.map((stdin) => run(code, { language, stdin, limits: LIMITS }));
    const outputs = new Set(results.map(({ stdout }) => stdout));
    // Longer numbers are doubles past 2^53 as often as not, which the search leaves out.
    if (results.some(({ error, stdout }) => error || /(?<![.\d])\d{16}/.test(stdout)) || outputs.size === 1)
      continue;
    found++;
    yield code;
  }
}

describe("a planted program is matched or beaten", () => {
  const kinds = [
    [
      "algebraic",
      "one number",
      NUMBERS,
      [5, 7],
      (random) =>
        algebraicExpression(random, 3, ["n", "n", `${random.below(10)}`, `${random.below(200)}`, "1.5"]),
    ],
    [
      "algebraic",
      "two numbers",
      PAIRS,
      [5, 6],
      (random) => algebraicExpression(random, 3, ["a", "b", `${random.below(10)}`]),
    ],
    [
      "at",
      "numbers",
      PAIRS,
      [6, 7],
      (random) => atExpression(random, 3, ["ň", "ň", `${random.below(10)}`, "č", "ၤ"], AT_UNARY),
    ],
    [
      "at",
      "text",
      TEXTS,
      [5, 7],
      (random) =>
        atExpression(random, 3, ["š", "Š", "č", "Č", `${random.below(10)}`], [...AT_UNARY, "ō", "Ō"]),
    ],
  ];
  test.each(kinds)("%s, from %s", (language, _, inputs, sizes, make) => {
    const random = new Random(1);
    for (const code of planted(language, inputs, 8, sizes, () => make(random))) {
      const untilBytes = bytesOf(code);
      const options = { untilBytes, untilExhausted: untilBytes, candidates: 1e7 };
      const { bytes } = find(language, casesOf(language, code, inputs), options, exhaustiveOnly(language));
      expect.soft(bytes ?? Infinity, code).toBeLessThanOrEqual(untilBytes);
    }
  });
});

describe("from the cases alone", () => {
  test.each([
    ["algebraic", "-a+2b", PAIRS],
    ["algebraic", "7n+409613", NUMBERS],
    ["algebraic", "n&12/n", NUMBERS],
    ["algebraic", "n/3+0.37", NUMBERS],
    ["algebraic", "99**n-1", NUMBERS],
    ["algebraic", "(2nn+3n+1)*n/6", NUMBERS],
    ["algebraic", "5-17n**5+123nn", [...NUMBERS, "-2", "99"]],
    ["algebraic", "991%n%7", NUMBERS.slice(0, -1)],
    ["algebraic", "7**13+9", [""]],
    ["at", "+5*Ꮸň", NUMBERS],
    ["at", "?ň{yes}{no", NUMBERS],
    ["at", "#*¨1ň", NUMBERS],
    ["at", "Σ¨0ň", ["1000", "20000", "35000", "77777", "100000"]],
    ["at", "#^", ["ab".repeat(50_000), ...TEXTS]],
    ["at", "¨_0ň", NUMBERS],
    ["at", ",Ő/ň2{", NUMBERS],
    ["at", "+{ ", TEXTS],
    ["at", "¤ō^č", TEXTS],
    ["at", "*{-}ဨ", [""]],
  ])("%s finds %s or as short", (language, code, inputs) => {
    const untilBytes = bytesOf(code);
    expect(find(language, casesOf(language, code, inputs), { untilBytes }).bytes).toBeLessThanOrEqual(
      untilBytes,
    );
  });

  test("the goal follows the mode and the trimming", () => {
    const original = casesOf("at", "¨_0ň", NUMBERS, { original: true });
    expect(original[0].stdout).toContain("Fraction");
    expect(find("at", original, { original: true, untilBytes: 6 }).code).toBe("¨_0ň");
    const bare = NUMBERS.map((stdin) => ({ stdin, stdout: `${3 * stdin}` }));
    expect(find("at", bare, { trim: true }).bytes).toBe(4);
    // Without its newline, the output must be cut short by an error.
    expect(find("at", bare, { untilBytes: 7 }).code).toMatch(/Ō/);
    expect(find("algebraic", bare, { trim: true }).code).toBe("3a");
    expect(find("algebraic", bare).code).toBeUndefined();
  });

  test("a case that is no column refutes an answer, and the search goes on", () => {
    const inputs = Array.from({ length: 60 }, (_, index) => `${100 + index}\n`);
    const cases = casesOf("algebraic", "n%157", inputs);
    expect(find("algebraic", cases)).toMatchObject({ code: "a%157", exhaustedBytes: 4 });
  });

  test("an Algebraic header's variables are operands, and its output is no part of the goal", () => {
    const header = "k = 3n + 1\n42";
    const cases = casesOf("algebraic", "kk-n", NUMBERS, { header });
    expect(find("algebraic", cases, { header })).toMatchObject({ bytes: 4, exhaustedBytes: 3 });
  });

  test.each([
    ["at", { header: "*2" }, "^ň"],
    ["at", { footer: "*99" }, "+ň"],
    ["algebraic", { footer: "7" }, "nn+1"],
    ["algebraic", { header: "F(x) = x" }, "nn+1"],
  ])("%s with %o finds a program, and claims no length", (language, wrapping, code) => {
    const untilBytes = bytesOf(code);
    const result = find(language, casesOf(language, code, NUMBERS, wrapping), { ...wrapping, untilBytes });
    expect(result).toMatchObject({ bytes: untilBytes, exhaustedBytes: 0 });
  });

  test("with no room to store, it claims no more than it did", () => {
    const cases = casesOf("algebraic", "nnn%97+5", NUMBERS);
    const { exhaustedBytes } = find("algebraic", cases, { memoryBytes: 1000, candidates: 30_000 });
    // At four bytes, both operands can be longer than the single characters that are stored.
    expect(exhaustedBytes).toBe(3);
  });
});

describe("the shares together leave nothing out", () => {
  /** Every answer of one size, on three cases, which many pass. */
  function answersOf(language, code, inputs, share) {
    const cases = casesOf(language, code, inputs);
    const task = {
      original: false,
      header: "",
      footer: "",
      cases,
      accepts: (stdout, index) => stdout === cases[index].stdout,
    };
    const puzzle = getGolfing(language).expressions.approach(task).whole;
    const effort = new Effort();
    const bank = new Bank(puzzle, [0, 1, 2], Infinity, effort);
    Array.from(bank.prepare(bytesOf(code)));
    const solver = new Solver(bank, effort, bytesOf(code), share, "everything");
    const terms = puzzle.goals.flatMap((goal) =>
      Array.from(solver.solve(goal), (term) => term && spellTerm(term)),
    );
    expect(solver.isComplete).toBe(true);
    return new Set(terms.filter(Boolean));
  }

  test.each([
    ["algebraic", "97%n%4", NUMBERS],
    ["at", "Σ*ňň", PAIRS],
    ["at", "Σ|-5ň", NUMBERS],
  ])("of %s like %s", (language, code, inputs) => {
    const whole = answersOf(language, code, inputs, { index: 0, count: 1 });
    const shares = [0, 1, 2].map((index) => answersOf(language, code, inputs, { index, count: 3 }));
    expect(whole.size).toBeGreaterThan(0);
    expect([...whole].filter((answer) => !shares.some((share) => share.has(answer)))).toEqual([]);
    expect(Math.min(...shares.map(({ size }) => size))).toBeLessThan(whole.size);
  });
});

describe("each rewrite is shorter, and keeps the output", () => {
  const atProgram = (random) =>
    atExpression(
      random,
      4,
      [..."0112ňňšŠ", "{ab}", "{^ň}", "{aaaaaaaaa}", "{Hello, World!}"],
      [...AT_UNARY, ..."^_^_Ōō@\\"],
      pick(random, ["", "", " "]),
    );
  test.each([
    ["algebraic", algebraicProgram, ["3 -4 5", "0 2.5 0", "7 0 1"]],
    ["at", atProgram, ["3 -4 5\n6 7\n8\n9", "0 1/2 0\n0\n0\n2"]],
  ])("in %s", (language, make, inputs) => {
    const random = new Random(1);
    const context = { original: false, header: "", footer: "" };
    const outputsOf = (code) => inputs.map((stdin) => run(code, { language, stdin, limits: LIMITS }));
    let tried = 0;
    while (tried < 300) {
      let code = make(random);
      const before = outputsOf(code);
      if (before.some(({ error }) => error)) continue;
      while (code !== undefined) {
        const rewrites = [...getGolfing(language).rewrites(code, context)];
        for (const rewrite of rewrites) {
          tried++;
          expect(bytesOf(rewrite)).toBeLessThan(bytesOf(code));
          const after = outputsOf(rewrite).map(({ stdout, error }) => error?.message ?? stdout);
          expect(after, `${code}\n  as\n${rewrite}`).toEqual(before.map(({ stdout }) => stdout));
        }
        code = rewrites.length > 0 ? pick(random, rewrites) : undefined;
      }
    }
  });
});

describe("rewriting to the end", () => {
  const polished = (language, start, wrapping = {}) => {
    const context = { original: false, header: "", footer: "", ...wrapping };
    let code = start;
    for (
      let [next] = getGolfing(language).rewrites(code, context);
      next !== undefined;
      [next] = getGolfing(language).rewrites(code, context)
    )
      code = next;
    return code;
  };

  test.each([
    ["at", "+ 1 * 1 ň  a comment", "^ň"],
    ["at", "+ * + 5 5 + 5 5 ň", "+ၤň"],
    ["at", "+ { } Š", "+{ "],
    ["at", ", 5 @{^ň}", "^ň"],
    ["at", "{Hello, World!}", "ħ"],
    ["at", "{abababababab}", "*{ab}6"],
    ["algebraic", "(n * 2) + (m ** 2) * 1", "2n+mm"],
    ["algebraic", "n + 1000000000", "n+10**9"],
    ["algebraic", "UNUSED(x) = x\nTWICE(x) = { $2 * x\n 5 }\nt = TWICE(n)\nt + 1", "2n+1"],
    ["algebraic", "SUM(n) = {\n n | $0\n n + SUM(n - 1)\n}\nSUM(n)", "~n=n&n+~(n-1)\n~n"],
  ])("%s: %j", (language, start, end) => {
    expect(polished(language, start)).toBe(end);
  });

  test("what a header or footer uses stays", () => {
    expect(polished("algebraic", "TWICE(x) = x * 2", { footer: "TWICE(n)" })).toBe("TWICE(x)=2x");
    expect(polished("algebraic", "k * ( a ~ 1 )", { header: "x ~ y = x + y\nk = 2" })).toBe("ka~1");
    expect(polished("at", "+ 1 Σ {ab}", { header: "+", footer: "ň" })).toBe("Ⴤ");
    expect(polished("at", " {ab}", { header: "*", footer: "ň" })).toBe("{ab}");
  });

  test("inlining never changes the order in which the input is read", () => {
    expect(
      run(polished("algebraic", "F(x, y) = y - x\nF(a, b)"), { language: "algebraic", stdin: "1 5" }).stdout,
    ).toBe("4\n");
  });
});

test.each([
  ["algebraic", "F(n) = {\n n | $7\n F(n - 1) + 2\n}\nF(n)", "F(n)=n&F(n-1)+2|7\nF(n)"],
  ["algebraic", "F(n,d)=n%d&F(n,d+1)|d\nF(n,2)", "F(d)=n%d&F(d+1)|d\nn&F(2)"],
  ["algebraic", "(n+2)*(n+3)*(n-5)+30", "nnn-19n"],
  ["at", "+{a}ň", "+ň{a}"],
])("%s guesses from %j that %j might do", (language, code, guess) => {
  const guesses = getGolfing(language).guesses(code, { original: false, header: "", footer: "" });
  expect(guesses.map((make) => make())).toContain(guess);
});

describe("windows", () => {
  test.each([
    ["algebraic", "in a recursive body", "~n=n&(n+1)*(n-1)+1+~(n-1)\n~n", "~n=n&nn+~(n-1)\n~n", NUMBERS],
    [
      "algebraic",
      "where only truth matters",
      "~n=n&(n%2*7+n%2&n)+~(n-1)\n~n",
      "~n=n&n%2n+~(n-1)\n~n",
      NUMBERS,
    ],
    [
      "algebraic",
      "around a call that prints",
      "~n={n\nn+9}~n+~(n+1)*6/2-1+1",
      "~n={n\nn+9}~n+~(n+1)*3",
      NUMBERS,
    ],
    ["algebraic", "with the order of reading", "-a*2+b+a", "-a+b", PAIRS],
    ["at", "in a loop", "¤ō-+3č2", "¤ō^č", TEXTS],
    ["at", "around a long operand", "/*6Σ#Σ¨0*ၤň2", "*3Σ#Σ¨0*ၤň", NUMBERS.slice(0, 3)],
  ])("%s: %s", (language, _, start, known, inputs) => {
    const cases = casesOf(language, start, inputs);
    let code = start;
    for (let before = ""; code !== before && bytesOf(code) > bytesOf(known); ) {
      before = code;
      const strategy = (search) => shortenWindows(search, getGolfing(language).expressions);
      ({ code } = drive(strategy, { language, cases, start: code, candidates: 2e6 }));
    }
    expect(bytesOf(code), code).toBeLessThanOrEqual(bytesOf(known));
  });
});

test("an interner keeps older values when it releases the newer, however they collide", () => {
  const interner = new Interner({ hash: (value) => value % 6, equals: (a, b) => a === b, bytes: () => 1 });
  const handles = Array.from({ length: 400 }, (_, value) => interner.intern(value));
  interner.release(100);
  expect(handles.slice(0, 100).map((_, value) => interner.intern(value))).toEqual(handles.slice(0, 100));
  expect(interner.intern(399)).toBe(handles[100]);
  expect(interner.valueOf(handles[100])).toBe(399);
});
