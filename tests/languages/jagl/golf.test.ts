import { expect, test } from "vitest";
import { checkRewrites, programsOf, rewritten } from "../../support/rewrites.js";

test.each([
  ["1 2 +\n3 * P", "1 2+3*P"],
  ["5 [ r {m} % {+} o", "5[ rm%+o"],
  ["5 3 - 2", "5 3- 2"],
  ["(1) 1 e 5", "(1)1e 5"],
  ["7 D x", "x"],
  ["d B x", "dB x"],
  ["(1 2) {r} /", "(1 2){r}/"],
  ['"a comment" D 1 H', "1"],
  ["1 P h 2 P", "1Ph"],
  ["1 {2 +} ~", "1 2+"],
  ["1000000*2500000", "1e6*25e5"],
  ["10 32", "Kk"],
  ["(10 -1000)", "(10-1e3)"],
  ["0.50 2.0", ".5 2."],
  ["4294967295", "2k^]"],
  ["(72 105)", '"Hi"'],
  ['"abababababab"', '"ab"6*'],
  ["{10 H}P", "{10H}P"],
])("%j is rewritten as %j", (code, shorter) => {
  expect(rewritten("jagl", code)).toBe(shorter);
});

test.each([false, true])("each rewrite keeps the output, with original: %s", (original) => {
  const phrases = [
    ...[
      "0",
      "1",
      "8",
      "10",
      "32",
      "1000",
      "-2000",
      "65536",
      "0.50",
      "2.0",
      "1500.0",
      "FFx",
      "17o",
      '"ab"',
      "'a\\n'",
    ],
    ...[
      '"aaaaaaaa"',
      "(72 105)",
      "d",
      "D",
      "S",
      "+",
      "-",
      "*",
      "[",
      "e",
      "x",
      "B",
      "E",
      "r",
      "/",
      "o",
      "l",
      "P",
    ],
    ...["H", "q", "h", "k", "dD", "S S", "(1 2){+}o", "(1 2){[}/", "(1 2)+o"],
  ];
  const wrappers = ["{…}", "{…}~", "{…}D", "(1 2){…}/", "(1 2){…}o", "{…}2*", "(…)", "1{…}f", "{…}l"];
  const context = { original, header: "2 3 4 5 6 7 8 9", footer: "#" };
  expect(checkRewrites("jagl", programsOf(phrases, wrappers), context)).toBeGreaterThan(300);
});
