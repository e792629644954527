import { expect, test } from "vitest";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl } from "../../../src/index.js";
import { language } from "../../../src/languages/jagl/index.js";
import { flatten, textOf, tracerFor } from "../../support/inspect.js";

const rowsOf = ([panel]) => panel.rows.map(({ value }) => value);

test("the outline names the overload that the operands allow", () => {
  const code = "5r{2*}/+o(1 2)l";
  const lines = flatten(language.outline(code)).map(({ span, description }) => [
    textOf(code, span),
    description,
  ]);
  expect(lines).toEqual([
    ["5", "push 5"],
    ["r", "the integers from 0 up to, not including, the number"],
    ["{", "push a block:"],
    ["2", "push 2"],
    ["*", "multiply / repeat the items / run the block that many times"],
    ["}", "end of the block"],
    ["/", "map the block over the array"],
    ["+", "as a block: add / concatenate / append / prepend"],
    ["o", "fold from the first item"],
    ["(1 2)", "push an array of 2 items"],
    ["l", undefined],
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

test("unknown functions draw a warning unless they are data", () => {
  const warnings = language.warnings("(? {!})\u00a0");
  expect(warnings.map(({ span }) => span.start)).toEqual([4, 7]);
  expect(warnings[1].message).toContain("no-break space");
});

test("an open bracket or string is unfinished, a wrong one is not", () => {
  expect(["{(1)", "'a", "{)", '"{"'].map(language.isUnfinished)).toEqual([true, true, false, false]);
});

test("a session keeps its stack, and a failed line changes nothing", () => {
  const session = new Repl(new MemoryHost(""), { language: "jagl" });
  const stacks = ["1{2+}", "~", "D(1)(0){/}z", "d"].map((line) => {
    session.evaluate(line);
    return rowsOf(session.state());
  });
  expect(stacks).toEqual([["1", "{2+}"], ["3"], ["3"], ["3", "3"]]);
});

const traceOf = tracerFor("jagl");

test("a trace shows the stack after each step", () => {
  const code = "(1){[}/";
  expect(traceOf(code, (step) => [textOf(code, step.span), step.depth, ...rowsOf(step.state())])).toEqual([
    ["(1)", 0, "(1)"],
    ["{[}", 0, "(1)", "{[}"],
    ["[", 1, "2"],
    ["/", 0, "(2)"],
  ]);
});

test("a trace cuts huge values and stacks short", () => {
  expect(traceOf("(1){d2G}60*", (step) => step.value()).at(-1)).toMatch(/^\(+…$/);
  const panels = traceOf("50rU{c}24*", (step) => step.state()).at(-1);
  expect(panels[0].omitted).toBe(10);
  expect(rowsOf(panels)).toEqual(Array.from({ length: 40 }, (_, index) => `${(36 + index) % 50}`));
});
