import { expect, test } from "vitest";
import { run } from "../../../src/index.js";
import { language } from "../../../src/languages/algebraic/index.js";
import { MAX_NESTING } from "../../../src/languages/algebraic/syntax/bounds.js";

const nested = {
  brackets: (levels) => `${"(".repeat(levels)}1${")".repeat(levels)}`,
  calls: (levels) => `I(x) = x\nF() = ${"I(".repeat(levels)}1${")".repeat(levels)}\nF()`,
  "prefix operators": (levels) => `!x = x\n${"!".repeat(levels)}1`,
  negations: (levels) => `${"-".repeat(levels)}1`,
  powers: (levels) => `${"1**".repeat(levels)}1`,
  "every precedence": (levels) => `a~b = b\nF() = ${"0|1&0+1*1~(".repeat(levels)}1${")".repeat(levels)}\nF()`,
};

test.each(Object.entries(nested))("%s nest up to the limit and no further", (_, program) => {
  const code = program(MAX_NESTING);
  expect(run(code, { language: "algebraic" }).stdout).toBe("1\n");
  expect(run(code, { language: "algebraic", tracer: () => {} }).stdout).toBe("1\n");
  expect(language.outline(code).length).toBeGreaterThan(0);
  expect(run(program(MAX_NESTING + 1), { language: "algebraic" }).error?.message).toMatch(
    /nested too deeply/,
  );
});

test("a deep condition skips just its own right side", () => {
  const code = `F(x) = ${"1 + (1 & ".repeat(200)}(x & 5) + (x | 7)${")".repeat(200)}\nF(0)\nF(1)`;
  expect(run(code, { language: "algebraic" }).stdout).toBe("207\n206\n");
});

test("long chains are not nesting", () => {
  const chain = `${"@".repeat(10_000)}${"+1".repeat(10_000)}`;
  const code = `a@ = a + 1\nF(x) = x${chain}\nF(0)${chain}`;
  expect(run(code, { language: "algebraic" }).stdout).toBe("40000\n");
  expect(language.outline(code)).toHaveLength(20_003);
});

test("an open bracket or body is unfinished", () => {
  expect(["F() = {", "(1 +", "F() = { 1 }", ") (", "1 +"].map(language.isUnfinished)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
