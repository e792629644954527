import { describe, expect, test } from "vitest";
import { run } from "../../../src/index.js";
import { language } from "../../../src/languages/dotat/index.js";
import { MAX_NESTING } from "../../../src/languages/dotat/syntax/parse.js";

test("isUnfinished tells whether another line is needed", () => {
  expect(["0.p(a", "0.p", "0 .@ note", "0.p(a\\"].map(language.isUnfinished)).not.toContain(false);
  expect(["0.p(a)", "", "0.p(a b", "0.p(a))"].map(language.isUnfinished)).not.toContain(true);
});

describe("large programs", () => {
  const nested = (levels) => `${"0.&(".repeat(levels - 1)}0.p(in${")".repeat(levels)}`;

  test("nest up to the limit", () => {
    expect(run(nested(MAX_NESTING), { language: "dotat" }).stdout).toBe("in");
    expect(run(nested(MAX_NESTING), { language: "dotat", tracer: (step) => step.state() }).stdout).toBe("in");
    expect(language.outline(nested(MAX_NESTING))).toHaveLength(2);
    expect(run(nested(300_000), { language: "dotat" }).error.message).toContain("nested too deeply");
  });

  test("chain any number of calls and definitions", () => {
    const definitions = Array.from({ length: 20_000 }, (_, index) => `.d(f${index}).a(x).e(0.p(${index}))`);
    expect(run(`0${definitions.join("")}.f777(0)`, { language: "dotat" }).stdout).toBe("777");
  });
});
