import { expect, test } from "vitest";
import { golfing } from "../../../src/languages/fynyl/tooling/golf/index.js";
import { checkRewrites, programsOf, rewritten } from "../../support/rewrites.js";

test.each([
  ["1 2 +\n3 *", "1 2+3*"],
  ['"a" "b" _ 5', "'a'b_ 5"],
  ["3r m ", "3rm "],
  ['"a comment"$ 1 {another}$', "1"],
  ["1o E 2o", "1oE"],
  ["1 {never closed", "1"],
  ["5r m{!} f{+}", "5rm!f+"],
  ["5r m{d *}", "5rm#d*"],
  ["5r m{~}", "5rm@~"],
  ["5r {]} m~", "5rm]"],
  ["1 {2 3 +} !", "1 2 3+"],
  ["7 &x x x *", "7d*"],
  [".R &x", ".R$"],
  ["{d * 1 +} .&f 3 f", "3d*1+"],
  [".R &:a 1 :a 2 :a", ".R&a1a2a"],
  ["{d*3+7%}.&f 1 f f f f", "{d*3+7%}.&f1ffff"],
  ["1]3*7%]3*7%]3*7%]3*7%", "{]3*7%}.&a1aaaa"],
  ['1000 100 "" " "', "`Ϩ`dhH"],
  ["3628800", "10!"],
  ["4294967295", "2 32^["],
  ['"abababababab"', '"ab"6*'],
  ["{1 + 2}", "{1 + 2}"],
])("%j is rewritten as %j", (code, shorter) => {
  expect(rewritten("fynyl", code)).toBe(shorter);
});

test("a name that the header or footer uses stays, and so does their text", () => {
  expect(rewritten("fynyl", " 7 &x x ", { header: "1 2", footer: "x +" })).toBe("7&xx");
  expect(rewritten("fynyl", '" " H', { header: "5&H" })).toBe("' H");
});

test("white space in a block that may be printed is only a guess", () => {
  const guesses = golfing.guesses("{1 + 2}d", { original: false, header: "", footer: "" });
  expect(guesses.map((guess) => guess())).toContain("{1+2}d");
});

test("each rewrite keeps the output", () => {
  const phrases = [
    ...[
      "0",
      "1",
      "7",
      "007",
      "100",
      "1000",
      "65536",
      "_5",
      "_1024",
      '"a"',
      '""',
      '" "',
      '"aaaaaaaa"',
      "'b",
      "`c",
    ],
    ...[
      "d",
      "y",
      "~",
      "$",
      "+",
      "*",
      "_",
      "]",
      ",",
      "o",
      "p",
      ";",
      "s",
      "E",
      "k",
      "H",
      "3r",
      "3r m ",
      "3r f+",
    ],
    ...["&x", "x", "5&x", "&:y", ":y", "&f", "f", "&H", "q", "@]!", "#d*!", "(", "d$"],
  ];
  const wrappers = [
    "{…}",
    "{…}!",
    "{…}$",
    "3r m{…}",
    "3r f{…}",
    "3r{…}m~",
    "{…}.&q",
    "2{…}*",
    "(…)",
    "1{…}?",
  ];
  expect(
    checkRewrites("fynyl", programsOf(phrases, wrappers), { header: "2 3 4 5 6 7 8 9" }),
  ).toBeGreaterThan(300);
});
