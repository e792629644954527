import { describe, expect, test } from "vitest";
import { run } from "../../src/index.js";
import { getLanguage } from "../../src/languages/registry.js";
import { conformanceCases, exampleCapabilities, examplePrograms, modesOf, ownCases } from "./cases.js";
import { flatten, titleOf } from "./inspect.js";

function testCase(
  language,
  { name, code, stdin = "", stdout = "", exit = 0, limits, error, stderr, ...rest },
) {
  test(name ?? titleOf(code), () => {
    for (const original of modesOf(rest)) {
      const result = run(code, { language, stdin, original, limits, seed: 1 });
      expect({ original, stdout: result.stdout, exit: result.exitCode }).toEqual({ original, stdout, exit });
      if (error) expect(result.error).toMatchObject(error);
      if (stderr) expect(result.stderr).toContain(stderr);
    }
  });
}

function testTable(language, commands, original) {
  for (const { symbol, overloads } of commands) {
    for (const { example } of overloads) {
      const [code, output, stdin] = example;
      test(`${symbol}: ${titleOf(code)}`, () => {
        const result = run(code, { language, stdin, original, seed: 1, capabilities: exampleCapabilities() });
        expect(result.error).toBeUndefined();
        expect(result.stdout.replace(/\n$/, "")).toBe(output);
      });
    }
  }
}

/** Runs traced, and looks at the first steps as a tool would. */
function runTraced(code, options, starts) {
  let count = 0;
  const tracer = (step) => {
    if (count++ > 50) return;
    expect(starts).toContain(step.span.start);
    step.overload();
    step.value();
    expect(step.state().length).toBeGreaterThan(0);
  };
  return run(code, { ...options, tracer });
}

/** What every language must pass. */
export function describeLanguage(id) {
  const language = getLanguage(id);

  describe("conformance", () => {
    for (const item of conformanceCases(id)) testCase(id, item);
  });

  for (const { file, cases } of ownCases(id)) {
    describe(file, () => {
      for (const item of cases) testCase(id, item);
    });
  }

  describe("command table", () => {
    testTable(id, language.commands, false);
    testTable(id, language.conflicts, true);
    test("symbols and names are unique", () => {
      expect(new Set(language.commands.map(({ symbol }) => symbol)).size).toBe(language.commands.length);
      expect(new Set(language.commands.map(({ name }) => name)).size).toBe(language.commands.length);
    });
  });

  describe("tracing and optimising change nothing", () => {
    for (const item of conformanceCases(id)) {
      test(titleOf(item.code), () => {
        for (const original of modesOf(item)) {
          const options = { language: id, stdin: item.stdin, original, seed: 1 };
          const plain = run(item.code, options);
          const nodes =
            plain.error?.kind === "syntax"
              ? []
              : flatten(language.outline(item.code.replaceAll("\r\n", "\n")));
          const starts = nodes.map(({ span }) => span.start);
          expect(runTraced(item.code, options, starts)).toEqual(plain);
          expect(run(item.code, { ...options, optimize: false })).toEqual(plain);
        }
      });
    }
  });

  describe("examples", () => {
    for (const { file, code, cases } of examplePrograms(id)) {
      test(file, () => {
        expect(cases.length).toBeGreaterThan(0);
        for (const { stdin, stdout } of cases) {
          expect(run(code, { language: id, stdin })).toMatchObject({ stdout, exitCode: 0 });
          if (file.startsWith("quine")) expect(stdout.replace(/\n$/, "")).toBe(code);
        }
        if (file.startsWith("truth-machine")) {
          const endless = run(code, { language: id, stdin: "1\n", limits: { outputBytes: 100 } });
          expect(endless.exitCode).toBe(124);
          expect(endless.stdout).toMatch(/^(1\n?){50,}$/);
        }
      });
    }
  });
}
