import { describe, expect, test } from "vitest";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl, run } from "../../../src/index.js";
import { language } from "../../../src/languages/fynyl/index.js";
import { textOf } from "../../support/inspect.js";

const valuesOf = ({ rows }) =>
  rows.map(({ label, value }) => (label ? `${label}=${value}` : value)).join(" ");

function outlineOf(source, nodes = language.outline(source), indent = "") {
  return nodes.flatMap(({ span, description, children = [] }) => [
    `${indent}${textOf(source, span)} ${description}`,
    ...outlineOf(source, children, `${indent}  `),
  ]);
}

describe("outline", () => {
  test("nests blocks under their metas, and names the overloads that it can tell", () => {
    expect(outlineOf('5r m{d*}"-"*&a')).toEqual([
      "5 push 5",
      "r range 1..n",
      "m map",
      "  { block:",
      "    d duplicate",
      "    * multiply",
      "  } end of the block",
      '"-" push "-"',
      "* join by",
      "&a store in a",
    ]);
  });

  test("knows the program's names", () => {
    expect(outlineOf("{}.&q q B").slice(3)).toEqual(["q call q", 'B unknown command "B"']);
  });

  test("takes the deepest nesting that runs, and refuses more as a run does", () => {
    const nested = (depth) => `${"{".repeat(depth)}1${"}!".repeat(depth)}`;
    expect(language.outline(nested(1000))).toHaveLength(3);
    expect(run(nested(1000), { language: "fynyl", tracer: () => {} }).stdout).toBe("1\n");
    expect(() => language.outline(nested(1001))).toThrow("nested too deeply");
    expect(run(nested(300_000), { language: "fynyl" }).error).toMatchObject({ kind: "syntax", column: 1001 });
  });
});

test("tokens tell names, control and unknown commands apart", () => {
  const kinds = language.tokenize("_1 'a &x x m+ (B").map(({ kind }) => kind);
  expect(kinds.join(" ")).toBe("number string control name name control command bracket invalid");
});

test.each([
  ["5&a a m+ A", []],
  ["1 B{.k}", ['unknown command "B"', 'unknown command ".k"']],
  ["1{2", ["{ is never closed, so the code from here on is ignored"]],
  ['"a', ['unknown command "\\"" (hint: the string is never closed)', 'unknown command "a"']],
  ["){m}", [") has no ( before it", "the meta m has no token or block after it"]],
])("warnings of %s", (source, messages) => {
  expect(language.warnings(source).map(({ message }) => message)).toEqual(messages);
});

test("an open bracket or string continues on the next line", () => {
  expect(["{1", "(1", '"a', "{(})("].filter((source) => !language.isUnfinished(source))).toEqual([]);
  expect(["{1}", "'{", '"("', "&(", "1}"].filter(language.isUnfinished)).toEqual([]);
});

test("a session keeps its stack and names, and a failed line leaves the stack alone", () => {
  const session = new Repl(new MemoryHost(""), { language: "fynyl" });
  const enter = (line) => {
    const { error } = session.evaluate(line);
    return [error?.line, ...session.state().map(valuesOf)];
  };
  expect(enter("1 2 3&a{0/}.&q")).toEqual([undefined, "1 2", "a=3 q (function)={0/}"]);
  expect(enter("$(3r m{9&a 1q})")).toEqual([1, "1 2", "a=3 q (function)={0/}"]);
  expect(enter("+a*")[1]).toBe("9");
});

test("a trace shows each command after it ran, with the stack that it ran on", () => {
  const source = '7&a 1r m{a+}"2"e';
  const steps: string[] = [];
  run(source, {
    language: "fynyl",
    tracer: (step) =>
      steps.push(`${step.depth} ${textOf(source, step.span)}: ${step.state().map(valuesOf).join("|")}`),
  });
  expect(steps).toEqual([
    "0 7: 7|",
    "0 &a: |a=7",
    "0 1: 1|a=7",
    "0 r: (1)|a=7",
    "1 a: 1 7|a=7",
    "1 +: 8|a=7",
    "0 m: (8)|a=7",
    '0 "2": (8) "2"|a=7',
    "1 e: (8) 2|a=7",
    "0 e: (8) 2|a=7",
  ]);
});

test("a trace cuts a huge value short", () => {
  let last = "";
  const tracer = (step) => {
    last = valuesOf(step.state()[0]);
  };
  run("(1)60{d,}*E", { language: "fynyl", tracer });
  expect(last).toMatch(/^\({59}…$/);
});

test("files need their permissions", () => {
  for (const [code, flag] of [
    ["'f:r", "--allow-read"],
    ["'f.l", "--allow-read"],
    ["1'f.w", "--allow-write"],
  ]) {
    const { error } = run(code, { language: "fynyl" });
    expect(error).toMatchObject({ kind: "permission", message: expect.stringContaining(flag) });
  }
});
