import { describe, expect, test } from "vitest";
import { execute } from "../../../src/core/execute.js";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl } from "../../../src/index.js";
import { language } from "../../../src/languages/algebraic/index.js";
import { textOf, tracerFor } from "../../support/inspect.js";

test("a terminal is prompted with each variable's name", () => {
  const prompts = [];
  const host = Object.assign(new MemoryHost("1 2"), { prompt: (text) => prompts.push(text) });
  execute(language, "b + a + b", host, {});
  expect([prompts, host.stdout]).toEqual([["b: ", "a: "], "4\n"]);
});

test("a session keeps definitions and globals, also after an error", () => {
  const host = new MemoryHost("");
  const session = new Repl(host, { language: "algebraic" });
  const enter = (line) => {
    const { error } = session.evaluate(line);
    return error?.message ?? session.state()[0].rows.map(({ value }) => value);
  };
  expect(enter("n = 5 a~b = G(a) + b")).toEqual([]);
  expect(enter("1~2")).toBe("the function G is not defined");
  expect(enter("G(x) = nx 1~2 G")).toEqual(["7", "G(x)"]);
  expect(enter("G(x) = { 9 0 } 1~2")).toEqual(["2"]);
  expect(host.stdout).toBe("9\n");
});

describe("trace", () => {
  const trace = tracerFor("algebraic");

  test("steps follow their commands, and a tail call adds no depth", () => {
    const code = "G(y) = -y\nF(x) = G(x / 2)\nF(3)";
    expect(trace(code, (step) => `${step.depth} ${textOf(code, step.span)} ${step.value()}`)).toEqual([
      "0 3 3",
      "1 x 3",
      "1 2 2",
      "1 / 1.5",
      "1 G undefined",
      "1 y 1.5",
      "1 - -1.5",
      "0 F -1.5",
    ]);
  });

  test("the overload is the one that ran", () => {
    const seen = trace("F(x) = x + 1\nF(1) + F(0.5)", (step) => step.overload());
    expect(seen.filter((summary) => summary.includes("sum"))).toEqual([
      "the exact sum",
      "the sum, as a double",
      "the sum, as a double",
    ]);
  });

  test("the state holds frames with their arguments, and globals", () => {
    const states = trace(
      "g = 7\nG(y) = y = 4\nF(x) = 1 + G(x)\nF(2)",
      (step) => step.depth === 2 && step.state(),
    );
    const rows = states
      .findLast(Boolean)
      .map(({ rows }) => rows.map(({ label, value }) => `${label}:${value}`));
    expect(rows).toEqual([["F(x):", "x:2", "G(y):", "y:4"], [":4"], ["g:7"]]);
  });

  test("a deep stack shows its innermost frames", () => {
    const states = trace("S(n) = n & 1 + S(n - 1)\nS(5000)", (step) => step.depth === 5001 && step.state());
    const [frames] = states.find(Boolean);
    expect([frames.omitted, frames.rows.at(-1).value]).toEqual([4981, "0"]);
  });
});
