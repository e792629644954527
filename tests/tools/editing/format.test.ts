import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format, formatEdits, LANGUAGE_IDS } from "../../../src/index.js";
import { behaviourOf, knownPrograms, randomPrograms, settings } from "../../support/tool-programs.js";

test.each([
  ["at", "+ 1\n 2", "+ 1 2"],
  ["at", "Ō +*12^3  the  rest ", "Ō+ *12 ^3  the  rest "],
  ["at", ",Ō1,Ō{a  b}?ň+*12*34{", ", Ō1\n, Ō{a  b}\n  ? ň\n    + *12 *34\n    {"],
  ["algebraic", "F(x,y)={x&$-y  2**x}F(a b,2c)", "F(x, y) = {\n  x & $-y\n  2 ** x\n}\n\nF(ab, 2c)"],
  ["algebraic", "a~b=a-b ^a^=a\n\n\n1~^2^ n=1 n", "a ~ b = a - b\n^a^ = a\n\n1 ~^2^\nn = 1\nn"],
  ["algebraic", "72  101\n108", "72 101\n108"],
  ["algebraic", "(1+2\n-3)", "(\n  1 + 2\n  - 3\n)"],
  ["dotat", "0 .d( f ).a(x).e(x . @\\ (1) ).f( )", "0.d(f).a(x).e(\n  x. @\\ (1)\n).f()"],
  ["dotat", ".@ a  b @.\n\n\n0.p(a\\\n)", ".@ a  b @.\n\n0.p(a\\\n)"],
  [
    "dotat",
    "n.%(15).=(0).&(0.p(FizzBuzz)).|(n.%(3).=(0).&(0.p(Fizz))).|(n.%(5).=(0).&(0.p(Buzz)))",
    "n.%(15).=(0).&(0.p(FizzBuzz))\n.|(n.%(3).=(0).&(0.p(Fizz)))\n.|(n.%(5).=(0).&(0.p(Buzz)))",
  ],
  ["fynyl", "5rm{d*}&a( 1 2 )f+", "5 r m{d *} &a (1 2) f+"],
  ["fynyl", "1{\n2o\n3{d*}!}?", "1 {\n  2 o\n  3 {d *} !\n} ?"],
  ["fynyl", "{d*}d!{1+}&k 2k!", "{d*} d ! {1 +} &k 2 k !"],
  ["fynyl", "5r m {d*}@ 1{. }!", "5 r m {d*} @ 1 {. } !"],
  ["jagl", "20rm%+oP5-3(1  2){d*}/", "20 r m% +o P 5 -3 (1 2) {d *} /"],
  ["jagl", "1{\ndP\n\n\n\n]}u", "1 {\n  d P\n\n  ]\n} u"],
])("%s %j is laid out as %j", (language, code, expected) => {
  expect(format(code, { language })).toBe(expected);
});

test.each([
  ["algebraic", "1+(2"],
  ["dotat", "0 .p(a b)"],
  ["jagl", "1 2{+"],
  ["at", "+  x"],
  ["fynyl", "1 2{+"],
  ["fynyl", "1& 2+3 "],
  ["fynyl", '1"& "e2+'],
  ["jagl", " \ufeff"],
])("%s %j stays as it is", (language, code) => {
  expect(formatEdits(code, { language })).toEqual([]);
});

test("a #! line, a byte-order mark, CRLF and the final line end stay", () => {
  const code = "\ufeff#!/usr/bin/env pentaglot\r\nF(x)={x 1}\r\nF(2)\r\n\r\n";
  expect(format(code, { language: "algebraic", indent: "\t" })).toBe(
    "\ufeff#!/usr/bin/env pentaglot\r\nF(x) = {\r\n\tx\r\n\t1\r\n}\r\n\r\nF(2)\r\n",
  );
});

test("a long line breaks after what it prints, and a long array fills its lines", () => {
  const lines = (code) => format(code, { language: "jagl" }).split("\n");
  expect(lines("12 34+P".repeat(9))).toEqual(Array(9).fill("12 34 + P"));
  expect(lines(`(${"123 ".repeat(30)})`).map(({ length }) => length)).toEqual([1, 77, 45, 1]);
});

test("deep nesting is indented only so far", () => {
  const code = `${"+".repeat(20_000)}${"1".repeat(20_001)}`;
  expect(format(code, { language: "at" }).length).toBeLessThan(code.length * 25);
});

test("an indent that is not white space is refused", () => {
  expect(() => format("1", { language: "jagl", indent: "x" })).toThrow(TypeError);
});

describe.each(LANGUAGE_IDS)("formatting %s keeps the output and is idempotent", (language) => {
  let changed = 0;
  function holds(code, options) {
    const formatted = format(code, options);
    if (formatted === code) return;
    changed++;
    expect(format(formatted, options), code).toBe(formatted);
    const [before, after] = [code, formatted].map((text) => behaviourOf(text, options));
    if (before && after) expect(after, code).toEqual(before);
  }

  test("on the test cases", () => {
    changed = 0;
    for (const { code, options } of knownPrograms(language)) holds(code, options);
    expect(changed).toBeGreaterThan(50);
  });

  test("on random programs", () => {
    changed = 0;
    fc.assert(
      fc.property(randomPrograms(language), (code) => holds(code, { language })),
      settings,
    );
    expect(changed).toBeGreaterThan(settings.numRuns / 4);
  });
});
