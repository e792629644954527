import { LANGUAGE_IDS, run } from "pentaglot";
import { describe, expect, test } from "vitest";
import { Rerunner } from "../../src/tools/rerunner.js";
import { conformanceCases, modesOf, ownCases } from "../support/cases.js";

const limits = { steps: 5000, outputBytes: 10_000 };

const LOOPS = {
  at: ["¶Ōň", "2 1 0", "2100\n"],
  algebraic: ["F(n) = n & n + F(n - 1)\nF(x)", "3", "6\n"],
  dotat: ["0.d(f).a(n).e(n.=(0).|(0.p(a).&(@.f(n.-(1))))).f(3)", "", "aaa"],
  fynyl: ["3r m{d*}", "", "(1 4 9)\n"],
  jagl: ["3r{d*}/P", "", "(0 1 4)"],
};

describe.each(LANGUAGE_IDS)("%s", (language) => {
  const cases = [...conformanceCases(language), ...ownCases(language).flatMap((file) => file.cases)]
    // All that read input and a sample of the rest, to stay quick.
    .filter((item, index) => !item.limits && (item.stdin || index % 5 === 0));

  test.each([undefined, { compileAtOnce: true }])("a run is the same after others, with %j", (internals) => {
    let compared = 0;
    for (const { code, stdin = "", ...item } of cases) {
      const options = { language, original: modesOf(item)[0], seed: 1 };
      const isShort = (input) => run(code, { ...options, limits, stdin: input }).error?.kind !== "limit";
      if (!isShort(stdin)) continue;
      const program = new Rerunner(code, options, internals);
      for (const other of [...["3\n1 2\nleft over", ""].filter(isShort), stdin]) program.run(other);
      expect({ code, ...program.run(stdin) }).toEqual({ code, ...run(code, { ...options, stdin }) });
      compared++;
    }
    expect(compared).toBeGreaterThan(cases.length / 2);
  });

  test("code is generated for the first runs only", () => {
    const [code, stdin, stdout] = LOOPS[language];
    let generated = 0;
    const program = new Rerunner(code, { language }, { onGenerated: () => generated++ });
    const countOver = (runs) => {
      generated = 0;
      for (let turn = 0; turn < runs; turn++) expect(program.run(stdin).stdout).toBe(stdout);
      return generated;
    };
    expect(countOver(120)).toBeGreaterThan(0);
    expect(countOver(20)).toBe(0);
  });
});

test.each([
  ["fynyl", "x 5&x x", [""]],
  ["fynyl", "1 2+ {-}.&+ (3 m{4&y 0/}", [""]],
  ["jagl", "#Ti{D}", ["1", "2"]],
  ["algebraic", "F(x) = 1\nF(n)\nF(x) = 2\nF(1 / n)", ["0", "1"]],
  ["at", "+1@č", ["/10", "2"]],
])("nothing is left from an earlier run: %s %j", (language, code, inputs) => {
  const program = new Rerunner(code, { language });
  for (const stdin of [...inputs, ...inputs])
    expect(program.run(stdin)).toEqual(run(code, { language, stdin }));
});

test("a limit in a later run is confirmed by a fresh one", () => {
  const program = new Rerunner("Ti{1P1}w7P", { language: "jagl", limits: { outputBytes: 9 } });
  expect(program.run("0").stdout).toBe("7");
  expect(program.run("1")).toBeUndefined();
  expect(program.run("1").error.kind).toBe("limit");
  expect(program.run("0").stdout).toBe("7");
});

test("a step limit gives the verdict of a plain run, however many came before", () => {
  const code = "Tir{d*}/lP";
  for (const steps of [1, 10, 30, 60, 100]) {
    const options = { language: "jagl", limits: { steps } };
    const program = new Rerunner(code, options);
    for (let turn = 0; turn < 30; turn++) program.run("5");
    expect(program.run("50")).toEqual(run(code, { ...options, stdin: "50" }));
  }
});
