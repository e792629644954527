import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "../../../src/index.js";
import { showNumber } from "../../../src/languages/dotat/commands/examples.js";
import { FORCED_ENGINES, runInternally } from "../../support/engines.js";
import { programs } from "./programs.js";

test("generated programs give the same results interpreted, traced and compiled", () => {
  const property = fc.property(programs, fc.boolean(), (code, original) => {
    const options = { language: "dotat", stdin: "31x4", original };
    const plain = run(code, { ...options, optimize: false, limits: { steps: 200_000 } });
    fc.pre(plain.exitCode === 0);
    expect(run(code, options)).toEqual(plain);
    expect(run(code, { ...options, tracer: () => {} })).toEqual(plain);
    for (const internals of Object.values(FORCED_ENGINES)) {
      expect(runInternally(code, options, internals)).toEqual(plain);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

function generatedBy(code) {
  const sources = [];
  const onGenerated = (source) => sources.push(source);
  expect(runInternally(code, { language: "dotat" }, { onGenerated }).exitCode).toBe(0);
  return sources;
}

test("methods that are defined and removed in turn lead back to tables that have code", () => {
  const turn = "@.d(y).a(x).e(x).u(z).d(z).a(x).e(x).u(y)";
  const loop = (turns) => generatedBy(`0.d(l).a(n).e(n.=(0).|(${turn}.l(n.-(1)))).l(${turns})`);
  expect(loop(200).length).toBeGreaterThan(0);
  expect(loop(20_000).length).toBe(loop(200).length);
});

test("a cheap argument is emitted twice at most, however it is nested", () => {
  const nested = `${"t.ss(".repeat(15)}0${")".repeat(15)}`;
  const code = `0.d(f).a(n).a(t).a(v).e(n.=(0).|(t.&(@.f(n.-(1)).a(t).a(${nested})))).f(100).a(1.2t(0)).a(0)`;
  expect(generatedBy(code).join("").length).toBeLessThan(30_000);
});

describe("the strictness analysis", () => {
  function compile(body) {
    const source = generatedBy(`0.d(f).a(n).a(t).e(${body}).f(100).a(0)`).join("");
    expect(source).toContain("function method");
    return source;
  }

  test("spares a sum its thunks", () => {
    expect(compile("n.=(0).&(t).|(@.f(n.-(1)).a(t.+(n)))")).not.toMatch(/thunk|delay/i);
  });

  test("spares a method with effects the thunk of the argument that it begins with", () => {
    expect(compile("n.=(0).|(@.f(0.p(a).+(n).-(1)).a(t))")).not.toMatch(/thunk|delay/i);
  });

  test("leaves an argument lazy that one branch does not need", () => {
    expect(compile("n.=(0).&(1).|(@.f(n.-(1)).a(t.+(n)))")).toMatch(/thunk|delay/i);
  });
});

test.each(Object.entries(FORCED_ENGINES))("%s: arguments that swap places survive a call", (_, internals) => {
  const body = "n.=(0).&(x).|(x.*(y).-(@.f(n.-(1)).a(y).a(x)).+(x))";
  const code = showNumber(`0.d(f).a(n).a(x).a(y).e(${body}).f(101).a(2).a(7)`);
  const f = (n, x, y) => (n === 0 ? x : x * y - f(n - 1, y, x) + x);
  expect(runInternally(code, { language: "dotat" }, internals).stdout).toBe(`${f(101, 2, 7)}`);
});
