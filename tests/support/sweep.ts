import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { getLanguage } from "../../src/languages/registry.js";
import { exampleCapabilities } from "./cases.js";

const TURNS = 1_000_000;
const INPUT_CHARACTERS = 2_000_000;

// A metered loop uses these steps up in a fraction of a second. One that hides a millisecond in each turn would
// need minutes, so the time limit tells the two apart on a machine of any speed.
const limits = { steps: 250_000, timeMs: 20_000, outputBytes: 2 ** 22 };

/** Loops every overload on huge operands: its work must count as steps. */
export function describeSweep(language, overloadLoops) {
  const loops = overloadLoops("huge", TURNS);

  test("every overload has a loop", () => {
    const { commands, conflicts } = getLanguage(language);
    const key = (symbol, overload, original) => `${symbol} ${overload}${original ? " --original" : ""}`;
    const covered = new Set(loops.map(({ symbol, overload, original }) => key(symbol, overload, original)));
    const keysOf = (table, original) =>
      table.flatMap(({ symbol, overloads }) => overloads.map((_, index) => key(symbol, index, original)));
    const wanted = [...keysOf(commands, false), ...keysOf(conflicts, true)];
    expect(wanted.filter((name) => !covered.has(name))).toEqual([]);
  });

  for (const { symbol, overload, operands, original, code, stdinLine = "" } of loops) {
    test(`${symbol} #${overload} on ${operands || "nothing"}${original ? ", --original" : ""}`, () => {
      const stdin = "".padEnd(INPUT_CHARACTERS, stdinLine);
      const capabilities = exampleCapabilities();
      const { error } = run(code, { language, original, stdin, limits, capabilities, seed: 1 });
      expect(error?.kind).not.toBe("syntax");
      expect(error?.message ?? "").not.toContain("time limit of");
    });
  }
}
