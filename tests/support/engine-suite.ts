import { describe, expect, test } from "vitest";
import { getLanguage } from "../../src/languages/registry.js";
import { conformanceCases, exampleCapabilities, modesOf, ownCases } from "./cases.js";
import { FORCED_ENGINES, runInternally } from "./engines.js";
import { titleOf } from "./inspect.js";

/** Of the programs that end well, the share that must reach a compiler when compiling is forced. */
const LEAST_SHARE_COMPILED = 0.9;

function tableExamples(id) {
  const { commands, conflicts } = getLanguage(id);
  const examplesOf = (table, mode) =>
    table.flatMap(({ overloads }) =>
      overloads.map(({ example: [code, , stdin] }) => ({ code, stdin, mode })),
    );
  return [...examplesOf(commands, "manual"), ...examplesOf(conflicts, "original")];
}

function runCase(language, { code, stdin, limits }, original, internals) {
  const capabilities = exampleCapabilities();
  return runInternally(code, { language, stdin, original, limits, capabilities, seed: 1 }, internals);
}

/** Engines count steps and bytes differently, so at such a limit only the verdict must agree. */
function comparable(result) {
  const isCutShort = /--(timeout|max-steps|max-memory)/.test(result.error?.message ?? "");
  return isCutShort ? { exitCode: result.exitCode } : result;
}

/** Every case and table example gives the same with compiling forced, and again with its frames on the heap. */
export function describeEngines(id) {
  const cases = [
    ...conformanceCases(id),
    ...ownCases(id).flatMap((file) => file.cases),
    ...tableExamples(id),
  ];

  describe("forced compiling and heap frames change nothing", () => {
    for (const item of cases) {
      test(item.name ?? titleOf(item.code), () => {
        for (const original of modesOf(item)) {
          const plain = comparable(runCase(id, item, original));
          for (const [engine, internals] of Object.entries(FORCED_ENGINES)) {
            const forced = comparable(runCase(id, item, original, internals));
            expect({ engine, original, ...forced }).toEqual({ engine, original, ...plain });
          }
        }
      });
    }
  });

  test.each(["compiled", "compiled, on heap frames"])("%s: the cases do reach a compiler", (engine) => {
    const runs = [...conformanceCases(id), ...tableExamples(id)].map((item) => {
      let isCompiled = false;
      const onGenerated = () => {
        isCompiled = true;
      };
      const { error } = runCase(id, item, modesOf(item)[0], { ...FORCED_ENGINES[engine], onGenerated });
      return { isCompiled, error };
    });
    const good = runs.filter(({ error }) => !error);
    expect(good.filter(({ isCompiled }) => isCompiled).length / good.length).toBeGreaterThan(
      LEAST_SHARE_COMPILED,
    );
  });
}
