import { expect, test } from "vitest";
import { runWithHost } from "../../../src/index.js";

// Like a browser, this host cannot measure the heap.
const host = { read: () => undefined, write: () => {}, writeError: () => {} };

function errorOf(code) {
  return runWithHost(code, host, { language: "fynyl", limits: { memoryMb: 16, steps: 20_000_000 } }).error;
}

test.each([
  ["on the stack", "{9999r m]}L"],
  ["in an unfinished map", "9999r m{9999r_}"],
  ["in an unfinished vectorisation", "9999r V{9999r_}"],
  ["on stacks that a meta has set aside", "{9999r_ (1).m{q}}.&q q"],
  ["on stacks that a meta has set aside for a meta in its block", "{9999r_ (1).m{(1).m{&a}q}}.&q q"],
  ["in the operands of a meta", "{9999r_ .m{q}}.&q q"],
])("counts the arrays %s without a heap probe", (_, code) => {
  expect(errorOf(code)?.message).toContain("--max-memory");
});

test("does not count what finished metas held", () => {
  expect(errorOf("500{9999r_ 1.,m{()$}V]$}*")).toBeUndefined();
});
