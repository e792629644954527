import fc from "fast-check";
import { expect } from "vitest";
import { bytesOf } from "../../src/core/golfing/bytes.js";
import { run } from "../../src/index.js";
import { getGolfing } from "../../src/languages/golfing.js";

const BARE = { original: false, header: "", footer: "" };

export function rewritesOf(language, code, context) {
  return [...getGolfing(language).rewrites(code, { ...BARE, ...context })];
}

/** Takes the first rewrite until there is none. */
export function rewritten(language, code, context) {
  const [first] = rewritesOf(language, code, context);
  return first === undefined ? code : rewritten(language, first, context);
}

/** Programs of these phrases, with white space between some, and `wrappers` around others in place of their `…`. */
export function programsOf(phrases, wrappers) {
  return fc.letrec((tie) => ({
    program: fc
      .array(fc.tuple(tie("phrase"), fc.constantFrom("", " ", " ", "\n ")), { maxLength: 6 })
      .map((parts) => parts.flat().join("")),
    phrase: fc.oneof(
      { maxDepth: 2 },
      { weight: 5, arbitrary: fc.constantFrom(...phrases) },
      fc
        .tuple(fc.constantFrom(...wrappers), tie("program"))
        .map(([wrapper, inner]) => wrapper.replace("…", () => inner)),
    ),
  })).program;
}

/** Checks that each rewrite of a program that runs is shorter and prints the same. Gives how many there were. */
export function checkRewrites(language, programs, context) {
  const options = { language, ...context, seed: 1, limits: { steps: 20_000 } };
  let count = 0;
  fc.assert(
    fc.property(programs, (code) => {
      const { stdout, error } = run(code, options);
      for (const other of error ? [] : rewritesOf(language, code, context)) {
        count++;
        expect(bytesOf(other)).toBeLessThan(bytesOf(code));
        expect(run(other, options), other).toMatchObject({ stdout, error });
      }
    }),
    { seed: 13, numRuns: Number(process.env.REWRITE_RUNS ?? 500) },
  );
  return count;
}
