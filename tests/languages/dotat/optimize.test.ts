import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../../src/index.js";
import { conformanceCases, modesOf, ownCases } from "../../support/cases.js";
import { runCompilingAfter } from "./engines.js";
import { programs } from "./programs.js";

test("generated programs give the same results interpreted, traced and compiled", () => {
  const property = fc.property(programs, fc.boolean(), (code, original) => {
    const options = { language: "dotat", stdin: "31x4", original };
    const plain = run(code, { ...options, optimize: false, limits: { steps: 200_000 } });
    fc.pre(plain.exitCode === 0);
    expect(run(code, options)).toEqual(plain);
    expect(run(code, { ...options, tracer: () => {} })).toEqual(plain);
    expect(runCompilingAfter(0, code, options)).toEqual(plain);
    expect(runCompilingAfter(1, code, options)).toEqual(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("the cases pass with every method compiled at its first call", () => {
  const cases = [...conformanceCases("dotat"), ...ownCases("dotat").flatMap(({ cases }) => cases)];
  for (const { code, stdin, stdout = "", ...rest } of cases.filter(({ limits, exit }) => !limits && !exit)) {
    for (const original of modesOf(rest)) {
      expect(runCompilingAfter(0, code, { stdin, original }).stdout, code).toBe(stdout);
    }
  }
});
