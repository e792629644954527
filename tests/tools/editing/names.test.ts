import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits, findName, listNames, rename, tokenize } from "../../../src/index.js";
import { behaviourOf, knownPrograms, randomPrograms, settings } from "../../support/tool-programs.js";

/** The cursor is at the ‸. */
function atCursor(marked) {
  return [marked.replace("‸", ""), marked.indexOf("‸")];
}

/** Definitions in «», and other occurrences in ‹›. */
function highlighted(language, marked) {
  const [code, offset] = atCursor(marked);
  const edits = (findName(code, offset, { language })?.occurrences ?? []).map(
    ({ start, end, isDefinition }) => {
      const text = code.slice(start, end);
      return { start, end, text: isDefinition ? `«${text}»` : `‹${text}›` };
    },
  );
  return applyEdits(code, edits);
}

function renamed(language, marked, newText) {
  const [code, offset] = atCursor(marked);
  const result = rename(code, offset, newText, { language });
  return result.ok ? applyEdits(code, result.edits) : `refused: ${result.reason}`;
}

test.each([
  ["algebraic", "F(x) = 2x\nG(y) = ‸F(y)\nG(F)", "«F»(x) = 2x\nG(y) = ‹F›(y)\nG(‹F›)"],
  ["algebraic", "F(x) = a‸x\nG(y) = xy\nx", "F(«x») = a‹x›\nG(y) = xy\nx"],
  ["algebraic", "F(x) = x\nG(y) = { x = y }\nx‸ + x", "F(x) = x\nG(y) = { «x» = y }\n«x» + ‹x›"],
  ["algebraic", "é = 1\r\n2‸e\u0301", "«é» = 1\r\n2‹e\u0301›"],
  ["algebraic", "^a^^b = a\na^ = a\n^1^‸^(2^)", "«^»a«^^»b = a\na^ = a\n‹^›1‹^^›(2^)"],
  ["algebraic", "1 +‸ (", "1 + ("],
  [
    "dotat",
    "0.d(f).a(x).e(@.\\f(x).p(f.f(x))).‸f(1).t(f)",
    "0.d(«f»).a(x).e(@.‹\\f›(x).p(f.f(x))).‹f›(1).t(‹f›)",
  ],
  ["dotat", "0.d(f).a(‸x).e(x.d(g).a(x).e(x).p(x)).f(x)", "0.d(f).a(«x»).e(‹x›.d(g).a(x).e(x).p(x)).f(x)"],
  ["dotat", "0.d(‸).a(x).e(x). (1)", "0.d(«»).a(x).e(x). ‹›(1)"],
  ["dotat", "0.d(‸g).a(x).e(0.g(@.g(x))).g(1)", "0.d(«g»).a(x).e(0.g(@.‹g›(x))).‹g›(1)"],
  ["fynyl", '1&a {a}.&.k "a" ‸a', '1&«a» {‹a›}.&.k "a" ‹a›'],
  ["fynyl", "3r&r ‸r", "3r&«r» ‹r›"],
  ["jagl", "1‸d", "1d"],
])("in %s %j the name stands at %j", (language, marked, expected) => {
  expect(highlighted(language, marked)).toBe(expected);
});

test.each([
  ["algebraic", "‸F(x) = 2x\nF(1)", "ЖУК", "ЖУК(x) = 2x\nЖУК(1)"],
  ["algebraic", "F(‸x) = ax\nG(y) = y\nx", "y", "F(y) = ay\nG(y) = y\nx"],
  ["algebraic", "a ‸~ b = a\n1~2", "<>", "a <> b = a\n1<>2"],
  ["algebraic", "‸^a^b^ = a\n^1^2^", "[x;y]", "[a;b] = a\n[1;2]"],
  ["dotat", "0.d(‸f).a(x).e(x).f(1)", "a b.", "0.d(a\\ b\\.).a(x).e(x).a\\ b\\.(1)"],
  ["dotat", "0.d(f).a(‸).e(.+()).f(1)", "12", "0.d(f).a(\\12).e(\\12.+(\\12)).f(1)"],
  ["dotat", "0.d(‸f).a(x).e(0.p(x)).t(f)", "@", "0.d(\\@).a(x).e(0.p(x)).t(\\@)"],
  [
    "dotat",
    "0.d(s).a(‸n).e(0.d(f).a(x).e(x).t(f).s(x).a(n))",
    "k",
    "0.d(s).a(k).e(0.d(f).a(x).e(x).t(f).s(x).a(k))",
  ],
  ["fynyl", "{d{[f}?}.&‸f 3f", "k", "{d{[k}?}.&k 3k"],
  ["fynyl", "3r&r ‸r", ".k", "3r&.k .k"],
  ["fynyl", "1&‸n{n+}&k 2k!", "T", "1&T{T+}&k 2k!"],
])("in %s %j, %j gives %j", (language, marked, newText, expected) => {
  expect(renamed(language, marked, newText)).toBe(expected);
});

test.each([
  ["algebraic", "‸F(x) = x", "Fib", "all capital letters"],
  ["algebraic", "F(‸x) = x", "xy", "one lower-case letter"],
  ["algebraic", "‸F(x) = G(x)", "G", "G is already a function"],
  ["algebraic", "F(‸x) = ax", "a", "a is already a variable in F(x)"],
  ["algebraic", "F(x) = ‸ax", "x", "x is already a parameter in F(x)"],
  ["algebraic", "a‸~b = 1\na?b = 2", "?", "a?b is already an operator"],
  ["algebraic", "a‸~b = 1", "+", "an operator is made of symbols"],
  ["algebraic", "‸^a^ = 1", "~", "write a pattern"],
  ["algebraic", "a‸~b = 1\n1~2", ".", "read differently"],
  ["algebraic", "‸F(x) = (", "G", "does not parse"],
  ["algebraic", "‸1", "G", "no name here"],
  ["dotat", "0.d(‸f).a(x).e(x)", "p", "built-in"],
  ["dotat", "0.d(‸f).a(x).e(x).k(1)", "k", 'already has a method "k"'],
  ["dotat", "0.d(f).a(‸x).e(x.|(nil))", "nil", 'already uses "nil"'],
  ["dotat", "0.d(f).a(‸x).e(0.p(x)).t(f)", "y", "as an expression"],
  ["dotat", "0.d(f).a(x).a(‸y).e(y).f(1).t(a)", "k", "as an expression"],
  ["dotat", "0.d(‸g).a(x).e(x.g(0))", "k", "not certain"],
  ["fynyl", "1&‸a a", "ab", "one token"],
  ["fynyl", "1&‸a a d", "d", "already uses d"],
  ["fynyl", "1&‸a a1", "2", "would join"],
  ["fynyl", "1&‸a {a}o", "k", "may be printed"],
  ["fynyl", '1&‸a "a"e', "k", "may be run as code"],
  ["fynyl", "1{2&‸d}?d", "k", "before it is assigned"],
  ["fynyl", "1&‸7 :R", "k", "code that the program reads"],
  ["fynyl", "1&‸a a", "{", "keeps a part of its own meaning"],
  ["at", "‸1", "k", "no names"],
])("in %s %j, %j is refused", (language, marked, newText, reason) => {
  expect(renamed(language, marked, newText)).toMatch(/^refused: /);
  expect(renamed(language, marked, newText)).toContain(reason);
});

test("@'s number characters have their values", () => {
  expect(tokenize("+ၤ+7က", { language: "at" }).map(({ value }) => value)).toEqual([
    undefined,
    100,
    undefined,
    undefined,
    0,
  ]);
});

describe.each([
  ["algebraic", "q x y a ж F ZZ ? ! ~ ' <> . , [a;b] ?a?b? ¿"],
  ["dotat", "zz x y f k g m 1 @ ( "],
  ["fynyl", "Q a k d 7 99 .k h + T _ '&"],
])("a rename in %s keeps the output", (language, newNames) => {
  let accepted = 0;
  function holds(code, options, pick) {
    const names = listNames(code, options);
    const before = names.length > 0 && behaviourOf(code, options);
    if (!before) return;
    const { occurrences } = names[pick % names.length];
    for (const newText of newNames.split(" ").filter((_, index) => index === 0 || index % 8 === pick % 8)) {
      const result = rename(code, occurrences[0].start, newText, options);
      if (!result.ok) continue;
      accepted++;
      const after = behaviourOf(applyEdits(code, result.edits), options);
      expect(after ?? before, `${code} with ${newText} at ${occurrences[0].start}`).toEqual(before);
    }
  }

  test("on the test cases", () => {
    accepted = 0;
    for (const [index, { code, options }] of knownPrograms(language).entries()) holds(code, options, index);
    expect(accepted).toBeGreaterThan(30);
  });

  test("on random programs", () => {
    accepted = 0;
    fc.assert(
      fc.property(randomPrograms(language), fc.nat(999), (code, pick) => holds(code, { language }, pick)),
      settings,
    );
    expect(accepted).toBeGreaterThan(settings.numRuns / 10);
  });
});
