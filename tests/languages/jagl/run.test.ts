import { expect, test } from "vitest";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl } from "../../../src/index.js";
import { textOf, tracerFor } from "../../support/inspect.js";

const rowsOf = ([panel]) => panel.rows.map(({ value }) => value);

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
