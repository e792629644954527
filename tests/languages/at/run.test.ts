import { describe, expect, test } from "vitest";
import { execute } from "../../../src/core/execute.js";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl, run } from "../../../src/index.js";
import { language } from "../../../src/languages/at/index.js";
import { textOf, tracerFor } from "../../support/inspect.js";

const traceOf = tracerFor("at");

describe("trace", () => {
  test("reports each command after its operands", () => {
    const code = "?0č#^¨13";
    expect(traceOf(code, (step) => `${textOf(code, step.span)} ${step.depth} ${step.value()}`)).toEqual([
      "0 1 0",
      "1 3 1",
      "3 3 3",
      "¨ 2 [1 2]",
      "^ 2 2",
      "^ 2 3",
      "# 1 [2 3]",
      "? 0 [2 3]",
    ]);
  });

  test("names the overload that ran", () => {
    expect(traceOf("ΣΣ{a}", (step) => step.overload()).slice(1)).toEqual([
      "sum of the items",
      "sum of the decimal digits of a whole number",
    ]);
  });

  test("shows the tree with the values so far", () => {
    expect(traceOf("?1^2ħ", (step) => step.state()[0].rows)[2]).toEqual([
      { label: "?1^2ħ", value: "", indent: 0 },
      { label: "1", value: "1", indent: 1 },
      { label: "^2", value: "3", indent: 1, status: "current" },
      { label: "2", value: "2", indent: 2 },
      { label: "ħ", value: "", indent: 1, status: "pending" },
    ]);
  });

  test("places the steps of evaluated code at its @", () => {
    const places = traceOf("+@{@{1}}2", ({ span, depth }) => [span.start, depth]);
    expect(places).toEqual([
      [2, 2],
      [1, 3],
      [1, 3],
      [1, 2],
      [1, 1],
      [8, 1],
      [0, 0],
    ]);
  });
});

test("a session keeps its place in the input, and survives an error", () => {
  const host = new MemoryHost("6 7");
  const session = new Repl(host, { language: "at" });
  const enter = (line) => {
    const { error } = session.evaluate(line);
    return error ? `${error.line}:${error.column}` : session.state()[0].rows[0]?.value;
  };
  expect(["ň", "^@{/10}", " ", "*ň{\u0010}", "¨0Ꮸ"].map(enter)).toEqual([
    "6",
    "2:2",
    undefined,
    "{p}",
    expect.stringMatching(/^\[0 1 2 .*…$/),
  ]);
  expect(host.stdout).toBe("");
});

describe("deep programs", () => {
  const code = `${",Ō1".repeat(30_000)}0`;

  test("run, outline and trace", () => {
    expect(run(code, { language: "at" }).stdout).toBe(`${"1".repeat(30_000)}0\n`);
    expect(language.outline(code)).toHaveLength(1);
    expect(language.warnings(code)).toEqual([]);
    const panels = traceOf(code, (step) => step.depth === 30_001 && step.state()[0]).filter(Boolean);
    expect(panels).toMatchObject([{ omitted: 29_989 }]);
  });

  test("recursion from a compiled loop continues on the heap", () => {
    const stdin = `${"0\n".repeat(300)}${"§^@š\n".repeat(30_000)}0\n`;
    expect(run("§@š", { language: "at", stdin }).stdout).toBe("30000\n");
  });
});

describe("the reason of an error", () => {
  test.each([
    ["x", "unknownCommand"],
    ["@{x}", "unknownCommand"],
    ["@{@*{^x}1}", "unknownCommand"],
    ["#{", undefined],
    ["@{#{}}", undefined],
    ["/10", undefined],
  ])("of %s is %s, interpreted or compiled", (code, reason) => {
    for (const compileAtOnce of [false, true]) {
      const outcome = execute(language, code, new MemoryHost(""), {}, { compileAtOnce });
      expect([outcome.exitCode, outcome.reason]).toEqual([1, reason]);
    }
  });

  test("is not shown to the library's users", () => {
    const outcome = new Repl(new MemoryHost(""), { language: "at" }).evaluate("x");
    expect(Object.keys(outcome)).toEqual(["exitCode", "error", "halted"]);
    expect(run("x", { language: "at" }).error).not.toHaveProperty("reason");
  });
});
