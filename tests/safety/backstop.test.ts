import { expect, test } from "vitest";
import { execute } from "../../src/core/execute.js";
import { MemoryHost } from "../../src/core/memory-host.js";
import { spendStep } from "../../src/core/work.js";
import { Repl, run } from "../../src/index.js";

/** An engine that prints and then does work which it never reports. */
function runUnmetered(work) {
  const language = {
    defaultDepth: 10,
    run(_source, machine) {
      machine.meter.at = 2;
      machine.output.write("so far é");
      work();
    },
  };
  const host = new MemoryHost("");
  return { ...execute(language, "a b", host, { limits: { timeMs: 20 } }), stdout: host.stdout };
}

function spin() {
  for (;;);
}

test.each([
  ["a loop", spin],
  ["a huge power", () => 7n ** 180_000_000n],
  ["a backtracking match", () => /(a+)+b/.test("a".repeat(100))],
])("%s that reports no work is stopped, with its output and its place", (_, work) => {
  expect(runUnmetered(work)).toMatchObject({
    exitCode: 124,
    stdout: "so far é",
    error: { kind: "limit", message: "time limit of 0.02 s reached (--timeout)", column: 3 },
  });
});

test("a run that was cut off leaves no meter behind", () => {
  runUnmetered(spin);
  for (let step = 0; step < 5000; step++) spendStep();
  expect(run("1 2+", { language: "fynyl", limits: { timeMs: 60_000 } }).stdout).toBe("3\n");
});

test("a session goes on after a line was cut off", () => {
  const host = new MemoryHost("", { readFile: spin });
  const repl = new Repl(host, { language: "fynyl", limits: { timeMs: 1000 } });
  repl.evaluate("7");
  expect(repl.evaluate('(1)m{"file":r}').exitCode).toBe(124);
  expect(repl.evaluate("O").exitCode).toBe(0);
  expect(host.stdout).toBe("7");
});
