import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { getLanguage } from "../../src/languages/registry.js";
import { exampleCapabilities } from "./cases.js";

const TURNS = 2;

/** Whether a traced run of the loop ends well, having reported its overload at each turn. */
function keepsTurning(language, { symbol, overload, original, code, stdinLine = "" }, isReported) {
  const { commands, conflicts } = getLanguage(language);
  const { summary } = (original ? conflicts : commands).find((entry) => entry.symbol === symbol).overloads[
    overload
  ];
  let reached = 0;
  const tracer = (step) => {
    if (step.overload() === summary) reached++;
  };
  const stdin = stdinLine.repeat(TURNS);
  const { error } = run(code, { language, original, stdin, tracer, capabilities: exampleCapabilities() });
  return !error && (reached >= TURNS || !isReported);
}

/**
 * A loop that dies at its first turn would pass the sweep and check nothing. Some huge operands can only be refused,
 * so one loop of an overload is enough. `unreported` are the overloads, as "symbol index", that a trace cannot
 * show at each turn.
 */
export function describeReach(language, overloadLoops, unreported) {
  test.each(["typical", "huge"])(
    "the %s loops reach their overloads, turn after turn",
    (size) => {
      const missed = new Set();
      const reached = new Set();
      for (const loop of overloadLoops(size, TURNS)) {
        const name = `${loop.symbol} ${loop.overload}`;
        const key = loop.original ? `${name} --original` : name;
        if (reached.has(key)) continue;
        (keepsTurning(language, loop, !unreported.includes(name)) ? reached : missed).add(key);
      }
      expect([...missed].filter((key) => !reached.has(key))).toEqual([]);
    },
    120_000,
  );
}
