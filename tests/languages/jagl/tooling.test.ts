import { expect, test } from "vitest";
import { language } from "../../../src/languages/jagl/index.js";
import { flatten, textOf } from "../../support/inspect.js";

test("the outline names the overload that the operands allow", () => {
  const code = "5r{2*}/+o(1 2)l";
  const lines = flatten(language.outline(code)).map(({ span, description }) => [
    textOf(code, span),
    description,
  ]);
  expect(lines).toEqual([
    ["5", "push 5"],
    ["r", "range 0..n-1"],
    ["{", "block:"],
    ["2", "push 2"],
    ["*", "multiply"],
    ["}", "end of the block"],
    ["/", "map"],
    ["+", "add"],
    ["o", "fold"],
    ["(1 2)", "push (1 2)"],
    ["l", "length"],
  ]);
});

test("tokens cover unfinished and unknown text", () => {
  const code = '8Fx-1)u?"a';
  expect(language.tokenize(code).map((token) => `${token.kind} ${textOf(code, token)}`)).toEqual([
    "number 8Fx",
    "number -1",
    "bracket )",
    "control u",
    "invalid ?",
    'string "a',
  ]);
});

test("unknown commands draw a warning unless they are data", () => {
  const warnings = language.warnings("(? {!})\u00a0");
  expect(warnings.map(({ span }) => span.start)).toEqual([4, 7]);
  expect(warnings[1].message).toContain("no-break space");
});

test("an open bracket or string is unfinished, a wrong one is not", () => {
  expect(["{(1)", "'a", "{)", '"{"'].map(language.isUnfinished)).toEqual([true, true, false, false]);
});
