import { expect, test } from "vitest";
import { language } from "../../../src/languages/algebraic/index.js";
import { textOf } from "../../support/inspect.js";

test("tokens keep the offsets of decomposed letters", () => {
  const source = "E\u0301F(e\u0301) ** 2.5~$";
  expect(language.tokenize(source).map((token) => `${token.kind} ${textOf(source, token)}`)).toEqual([
    "name E\u0301F",
    "bracket (",
    "name e\u0301",
    "bracket )",
    "command **",
    "number 2.5",
    "command ~",
    "control $",
  ]);
});

test("the outline reads from left to right", () => {
  const source = "a ~~ b = 2a - c\nn ~~ F(1)";
  const lines = (nodes, indent = "") =>
    nodes.flatMap((node) => [
      `${indent}${textOf(source, node.span)}: ${node.description}`,
      ...lines(node.children, `${indent} `),
    ]);
  expect(lines(language.outline(source))).toEqual([
    "a ~~ b =: define a ~~ b as",
    " 2: 2",
    " : times",
    "  a: a",
    " -: minus",
    "  c: the global c",
    "n: print: n, from input",
    "~~: apply a ~~ b to that and",
    " F: call F",
    "  1: with 1",
  ]);
});

test("warnings name undefined functions and wrong counts", () => {
  const source = "F(x) = G(F(x, x), H)\nF(1)";
  expect(language.warnings(source).map(({ span, message }) => [span.start, message])).toEqual([
    [7, "the function G is not defined"],
    [9, "F(x) takes 1 argument, not 2"],
    [18, "the function H is not defined"],
  ]);
});

test("an unused operator that reads like a comparison gets a warning", () => {
  expect(language.warnings("x >= 0")).toEqual([
    {
      span: { start: 2, end: 4 },
      message: "this defines the operator x >, which is never used: there are no comparisons",
    },
  ]);
  expect(language.warnings("n!=n\n5!\nx > = 0")).toEqual([]);
});
