import { describe, expect, test } from "vitest";
import { overloadLoops } from "../../../bench/overloads/fynyl.js";
import { run } from "../../../src/index.js";
import { commands } from "../../../src/languages/fynyl/commands/index.js";
import { Interpreter } from "../../../src/languages/fynyl/run/interpret.js";
import { exampleCapabilities } from "../../support/cases.js";
import { describeSweep } from "../../support/sweep.js";

describeSweep("fynyl", overloadLoops);

/** Runs a loop, and says whether the interpreter chose its overload. */
function runLoop({ symbol, overload, code, stdinLine = "" }, turns) {
  const command = commands.find((each) => each.symbol === symbol);
  const { perform } = Interpreter.prototype;
  let isReached = command.isSyntax;
  // A spy would keep the arguments of a million calls.
  Interpreter.prototype.perform = function (chosen) {
    isReached ||= chosen === command.overloads[overload];
    return perform.call(this, chosen);
  };
  try {
    const stdin = stdinLine.repeat(turns);
    const capabilities = exampleCapabilities();
    const { error, stderr } = run(code, {
      language: "fynyl",
      stdin,
      capabilities,
      limits: { steps: 150_000 },
    });
    return { error, stderr, isReached };
  } finally {
    delete Interpreter.prototype.perform;
  }
}

describe("the loops reach their overloads", () => {
  test("every typical loop runs to its end", () => {
    for (const loop of overloadLoops("typical", 3)) {
      expect(runLoop(loop, 3), loop.code).toEqual({ error: undefined, stderr: "", isReached: true });
    }
  });

  test("making the operands leaves the sweep most of its steps", () => {
    const setUps = new Set(
      overloadLoops("huge", 0).map(({ code }) => code.slice(0, code.lastIndexOf(" 0{") + 1)),
    );
    for (const code of setUps) {
      expect
        .soft(run(`${code}C`, { language: "fynyl", limits: { steps: 120_000 } }).error, code)
        .toBeUndefined();
    }
  });

  test("every overload has a huge loop that only a limit ends early", () => {
    const loops = overloadLoops("huge", 2);
    for (const { symbol, overloads } of commands) {
      for (const index of overloads.keys()) {
        const turns = loops
          .filter((loop) => loop.symbol === symbol && loop.overload === index)
          .some((loop) => {
            const { error, isReached } = runLoop(loop, 2);
            return isReached && (error === undefined || error.message.includes("--max-steps"));
          });
        expect.soft(turns, `${symbol} #${index}`).toBe(true);
      }
    }
  });
});
