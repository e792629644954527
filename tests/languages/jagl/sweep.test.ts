import { expect, onTestFinished, test, vi } from "vitest";
import { overloadLoops } from "../../../bench/overloads/jagl.js";
import { execute } from "../../../src/core/execute.js";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { run } from "../../../src/index.js";
import { endsProgram } from "../../../src/languages/jagl/commands/define.js";
import { commandsFor } from "../../../src/languages/jagl/commands/modes.js";
import { language } from "../../../src/languages/jagl/index.js";
import { describeSweep } from "../../support/sweep.js";

describeSweep("jagl", overloadLoops);

const turningLoops = (size, turns) =>
  overloadLoops(size, turns).filter(
    ({ symbol, original }) => !endsProgram(commandsFor(original).get(symbol)),
  );

test("a typical loop applies its overload at each turn, and leaves the stack empty", () => {
  for (const { symbol, overload, original, code, stdinLine = "" } of turningLoops("typical", 3)) {
    const summary = commandsFor(original).get(symbol)?.overloads[overload].summary;
    let uses = 0;
    const tracer = (step) => {
      if (step.overload() === summary) uses++;
    };
    const host = new MemoryHost(stdinLine.repeat(3));
    expect(execute(language, `${code}"|"p xP`, host, { original, tracer }).error, code).toBeUndefined();
    expect(host.stdout, code).toMatch(/\|0$/);
    if (summary !== undefined) expect(uses, code).toBeGreaterThanOrEqual(3);
  }
});

test("every overload has a huge loop that keeps turning", { timeout: 60_000 }, () => {
  const turning = new Map();
  for (const { symbol, overload, original, code } of turningLoops("huge", 2)) {
    const key = `${symbol} ${overload} ${original}`;
    if (turning.get(key)) continue;
    const { error } = run(code, { language: "jagl", original, limits: { steps: 1_000_000 } });
    turning.set(key, error === undefined);
  }
  expect([...turning].filter(([, turns]) => !turns)).toEqual([]);
});

test("time that a tracer takes is noticed at the next instruction", () => {
  onTestFinished(() => vi.useRealTimers());
  const timeMs = 60_000;
  const tracer = vi.fn(() => vi.setSystemTime(Date.now() + timeMs));
  const { error } = execute(language, "1 2 3", new MemoryHost(""), { limits: { timeMs }, tracer });
  expect(error?.message).toContain("time limit");
  expect(tracer).toHaveBeenCalledOnce();
});
