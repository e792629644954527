import { describe, expect, test } from "vitest";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl, run } from "../../../src/index.js";
import { quote, showNumber } from "../../../src/languages/dotat/commands/examples.js";
import { FORCED_ENGINES, runInternally } from "../../support/engines.js";
import { tracerFor } from "../../support/inspect.js";

// Each adds `n` to a recursion on `n - 1`, `terms` times. The compiler cannot tell that `@.|(0)` is `@`, so those
// calls cannot move to a heap variant.
const recursions = {
  direct: (sum) => `d(f).a(n).e(n.=(0).|(@.f(n.-(1))${sum}))`,
  dynamic: (sum) => `d(f).a(n).e(n.=(0).|(@.|(0).f(n.-(1))${sum}))`,
  mutual: (sum) => `d(g).a(n).e(@.f(n.-(1))${sum}).d(f).a(n).e(n.=(0).|(@.|(0).g(n)))`,
  "through a lazy argument": (sum) =>
    `d(i).a(x).e(@.&(x)).d(f).a(n).e(n.=(0).|(@.i(@.|(0).f(n.-(1))${sum})))`,
  "after a tail call": (sum) => `d(g).a(n).e(@.|(0).f(n)).d(f).a(n).e(n.=(0).|(@.g(n.-(1))${sum}))`,
};

for (const [name, recursion] of Object.entries(recursions)) {
  test.each([1, 100, 200, 250, 285, 310])(`${name} recursion ends with %i terms in its frame`, (terms) => {
    for (const depth of [20, 60, 200]) {
      const code = showNumber(`0.${recursion(".+(n)".repeat(terms))}.f(${depth})`);
      const options = { language: "dotat", limits: { steps: 2_000_000, timeMs: 20_000 } };
      const expected = { stdout: `${(terms * depth * (depth + 1)) / 2}`, exitCode: 0 };
      expect(run(code, options)).toMatchObject(expected);
      expect(runInternally(code, options, FORCED_ENGINES.compiled)).toMatchObject(expected);
    }
  });
}

// Whether a frame just fails to fit depends on what those before it left over, so no size can stand for the rest.
test("a recursion ends with every size of frame that needs more than the least room", () => {
  for (let terms = 220; terms <= 295; terms++) {
    const code = `0.${recursions.dynamic(".+(n)".repeat(terms))}.f(60)`;
    expect(run(code, { language: "dotat", limits: { timeMs: 20_000 } }).stderr, `${terms} terms`).toBe("");
  }
});

test("the depth limit is exact for large frames", () => {
  const code = `0.${recursions.dynamic(".+(n)".repeat(285))}.f(499)`;
  expect(run(code, { language: "dotat", limits: { depth: 500 } }).exitCode).toBe(0);
  expect(run(code, { language: "dotat", limits: { depth: 499 } }).stderr).toContain("--max-depth");
});

test("a compiled body counts by its length", () => {
  const loop = (terms) => `0.d(f).a(n).e(n.=(0).|(n${".+(n)".repeat(terms)}.&(@.f(n.-(1))))).f(10000)`;
  const options = { language: "dotat", limits: { steps: 100_000 } };
  expect(run(loop(1), options).exitCode).toBe(0);
  expect(run(loop(280), options).stderr).toContain("--max-steps");
});

test("looking up a long name counts by its length", () => {
  const name = "w".repeat(100_000);
  // Compiled code has a method cache, which compares no names.
  const options = { language: "dotat", optimize: false, limits: { steps: 200_000 } };
  const loop = (turn, operand) =>
    `0.d(f).a(r).a(n).e(n.=(0).|(${turn}.|(0).&(@.f(r).a(n.-(1))))).f(${operand}).a(1000)`;
  expect(run(loop(`r.${name}(0)`, `0.d(${name}).a(x).e(x)`), options).stderr).toContain("--max-steps");
  expect(run(loop("r.m(0)", quote("x")), options).exitCode).toBe(0);
});

test("with frames on the heap, even a shallow recursion gets code that keeps its frames in an array", () => {
  const code = showNumber(`0.${recursions.direct(".+(n)")}.f(3)`);
  const hasHeapCode = (internals) => {
    const sources = [];
    const onGenerated = (source) => sources.push(source);
    expect(runInternally(code, { language: "dotat" }, { ...internals, onGenerated }).stdout).toBe("6");
    return sources.some((source) => source.includes("switch (next)"));
  };
  expect(hasHeapCode(FORCED_ENGINES.compiled)).toBe(false);
  expect(hasHeapCode(FORCED_ENGINES["compiled, on heap frames"])).toBe(true);
});

test("a session goes on from the last value and keeps the last object with methods as @", () => {
  const session = new Repl(new MemoryHost(""), { language: "dotat", limits: { steps: 10_000 } });
  const enter = (line) => {
    const { error } = session.evaluate(line);
    return error?.kind ?? session.state()[0].rows[0].value;
  };
  const lines = ["2.d(f).a(x).e(@.*(x))", ".f(4)", ".+(1)", "@.d(l).a(x).e(@.l(x)).l(0)", "@.f(5).2t(0)"];
  expect(lines.map(enter)).toEqual(["2 {f}", "8", "9", "limit", "«10»"]);
});

describe("trace", () => {
  const stepsOf = tracerFor("dotat");

  test("reports each leaf and call after it has finished", () => {
    const steps = stepsOf("1.+(2.*(3))", (step, text) => `${text} ${step.value()} ${step.depth}`);
    expect(steps).toEqual(["1 1 0", "2 2 1", "3 3 2", ".*( 6 1", ".+( 7 0"]);
  });

  test("shows an argument as pending code until it is evaluated", () => {
    const steps = stepsOf("0.d(f).a(x).e(7.+(x)).f(1.+(2))", (step, text) => [text, step.state()[0].rows]);
    const rowsAt = new Map(steps);
    const call = { label: "@.f", value: "0 {f}" };
    expect(rowsAt.get("7")).toEqual([call, { label: "x", value: "1.+(2)", indent: 1, status: "pending" }]);
    expect(rowsAt.get("x")).toEqual([call, { label: "x", value: "3", indent: 1 }]);
  });

  test("stays flat in a loop through a parameter", () => {
    const loop = "0.d(or).a(c).a(b).e(c.|(b)).d(l).a(n).e(@.or(n.=(0)).a(@.l(n.-(1)))).l(500)";
    expect(Math.max(...stepsOf(loop, ({ depth }) => depth))).toBeLessThan(10);
  });
});
