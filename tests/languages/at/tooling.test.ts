import { describe, expect, test } from "vitest";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl, run } from "../../../src/index.js";
import { language } from "../../../src/languages/at/index.js";
import { MAX_NESTING } from "../../../src/languages/at/syntax/parse.js";
import { textOf, tracerFor } from "../../support/inspect.js";

const traceOf = tracerFor("at");

describe("tokenize", () => {
  test("names each token, and what follows the expression is a comment", () => {
    const code = "#+ x*{😀}ၤ the rest \n";
    expect(language.tokenize(code).map((token) => `${token.kind} ${textOf(code, token)}`)).toEqual([
      "control #",
      "command +",
      "invalid x",
      "command *",
      "string {😀}",
      "number ၤ",
      "comment the rest",
    ]);
  });

  test("only an open string in the expression is unfinished", () => {
    expect(["ō{a{b}", "ō{a}", "+1", "1{"].map(language.isUnfinished)).toEqual([true, false, false, false]);
  });
});

describe("outline", () => {
  test("nests operands under their instruction", () => {
    expect(language.outline("#+*ၤ ")).toMatchObject([
      {
        symbol: "#",
        description: "fold the vector from the left",
        children: [
          { symbol: "+", span: { start: 1, end: 2 } },
          {
            symbol: "*",
            children: [{ description: "the number 100" }, { symbol: "Š", span: { start: 4, end: 4 } }],
          },
        ],
      },
    ]);
  });

  test.each([
    ["Σ*2?1šħ", "sum of the items"],
    ["Σ,ħ#+Š", "sum of the decimal digits of a whole number"],
    ["*#^ħ|ħ", "repeat the vector; the count is truncated"],
    ["Σ@ħ", undefined],
    ["Σ?ň1ħ", undefined],
  ])("names the overload of %s if the code decides it", (code, description) => {
    expect(language.outline(code)[0].description).toBe(description);
  });

  test.each([
    ["+12 \n", []],
    ["+123 4", ["3 4"]],
    ["#?{}", ["#"]],
    ["ō“", ["“"]],
  ])("warnings for %j", (code, places) => {
    expect(language.warnings(code).map(({ span }) => textOf(code, span))).toEqual(places);
  });
});

describe("trace", () => {
  test("reports each instruction after its operands", () => {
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

  test("nesting past the limit is refused", () => {
    const { error } = run("^".repeat(MAX_NESTING + 1), { language: "at" });
    expect(error).toMatchObject({ kind: "syntax", message: "the program is nested too deeply" });
  });
});
