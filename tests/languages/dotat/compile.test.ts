import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../../src/index.js";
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
