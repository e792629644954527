import fc from "fast-check";
import { expect, test } from "vitest";
import { check, explain, LANGUAGE_IDS, run, tokenize } from "../../src/index.js";
import { programsOf } from "../support/random-programs.js";

// A long fuzz is the same test with other settings: FUZZ_RUNS=200000 FUZZ_SEED=2 npx vitest run fuzz
const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 1000), seed: Number(process.env.FUZZ_SEED ?? 1) };
const limits = { timeMs: 1000, steps: 20_000, outputBytes: 10_000, memoryMb: 64, depth: 3000 };

test.each(LANGUAGE_IDS)(
  "any text as a program in %s gives a result, in every tool",
  (language) => {
    const inputs = fc.oneof(fc.string(), fc.constantFrom("3 4\n-5\n1.5\n", "é😀\r\n"));
    const property = fc.property(programsOf(language), inputs, fc.boolean(), (code, stdin, original) => {
      const options = { language, original, seed: 1, limits };
      const plain = run(code, { ...options, stdin });
      if (plain.error) expect(plain.exitCode).toBe(plain.error.kind === "limit" ? 124 : 1);
      expect(check(code, options).ok).toBe(plain.error?.kind !== "syntax");
      for (const { start, end } of tokenize(code, options))
        expect(start < end && end <= code.length).toBe(true);
      const traced = explain(code, { ...options, input: stdin }).result;
      if (traced && ![plain, traced].some(({ error }) => error?.kind === "limit"))
        expect(traced).toEqual(plain);
    });
    fc.assert(property, settings);
  },
  Math.max(120_000, settings.numRuns * 50),
);
