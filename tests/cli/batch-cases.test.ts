import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { getLanguage } from "../../src/languages/registry.js";
import { judgeJob } from "../../src/node/batch/judge-job.js";
import "../../src/node/library.js";
import { root } from "../support/cases.js";
import { binPath, cli, folderWith } from "../support/command.js";
import { pythonPath } from "../support/programs-on-path.js";

function answersTo(jobs, ...flags) {
  const { stdout, stderr } = cli(["batch", ...flags], {
    input: jobs.map((job) => JSON.stringify(job)).join("\n"),
  });
  expect(stderr).toBe("");
  return stdout.trim().split("\n").map(JSON.parse);
}

test("each case has its verdict, its output and its time, and a plain job is as it was", () => {
  const cases = [
    { name: "three", input: "3", output: "9\n" },
    { stdin: "4", stdout: "16" },
    { stdin: "x", stdout: "1" },
  ];
  const job = { language: "algebraic", code: "n * n" };
  const [exact, trimmed, arrows, plain] = answersTo([
    { ...job, cases },
    { ...job, cases, trim: true },
    { ...job, cases: "Squares\n3 -> 9" },
    { ...job, stdin: "3" },
  ]);
  expect(exact).toMatchObject({ exitCode: 1, error: null, passed: 1, failed: 2, bytes: 5 });
  expect(exact.cases).toMatchObject([
    {
      name: "three",
      passed: true,
      stdout: "9\n",
      stderr: "",
      exitCode: 0,
      error: null,
      timeMs: expect.any(Number),
    },
    { passed: false, stdout: "16\n" },
    { passed: false, exitCode: 1, error: { kind: "runtime" } },
  ]);
  expect([trimmed.passed, arrows.passed, arrows.exitCode]).toEqual([2, 1, 0]);
  expect(plain).toEqual({ id: null, stdout: "9\n", stderr: "", exitCode: 0, error: null });
});

test("a header and a footer come from the job, or else from the flags", () => {
  const [judged, plain, faulty] = answersTo(
    [
      { code: "2*", cases: "3 -> 6" },
      { code: "2*", header: "5" },
      { code: "1", footer: "{", cases: "1 -> 1\n2 -> 2" },
    ],
    ...["-l", "jagl", "--header", "Ti", "--footer", "P"],
  );
  expect([judged.passed, judged.bytes, plain.stdout]).toEqual([1, 2, "10"]);
  const error = { kind: "syntax", part: "footer", line: 1 };
  expect(faulty).toMatchObject({ error, failed: 2, cases: [{ error }, { error }] });
});

test("each case has the limits anew, also where together they outlast the watchdog", () => {
  const endless = Array(5).fill({ stdin: "1", stdout: "" });
  const [{ cases }] = answersTo([
    {
      language: "jagl",
      code: "Ti{1}w7P",
      limits: { timeMs: 500, outputBytes: 1 },
      cases: [...endless, { input: "0", output: "7" }, { input: "0", output: "7" }],
    },
  ]);
  expect(cases.map(({ exitCode }) => exitCode)).toEqual([124, 124, 124, 124, 124, 0, 0]);
  expect(cases.at(-1).passed).toBe(true);
});

test("a case that reports no work is cut off, with its output, and the next still runs", () => {
  const load = vi.spyOn(getLanguage("jagl"), "load").mockImplementationOnce((_, { output }) => () => {
    output.write("so far");
    for (;;);
  });
  onTestFinished(() => load.mockRestore());
  const job = { idJson: "1", language: "jagl", code: "7P", limits: { timeMs: 500 } };
  const { cases } = JSON.parse(judgeJob(job, Array(2).fill({ stdin: "", stdout: "7" }), () => {}));
  expect(cases).toMatchObject([{ passed: false, stdout: "so far", exitCode: 124 }, { passed: true }]);
});

test("an answer does not grow without bound", () => {
  const [{ cases, passed }] = answersTo([
    { language: "fynyl", code: '" "1000000*O', trim: true, cases: Array(20).fill({ stdout: "" }) },
  ]);
  expect(passed).toBe(20);
  expect([cases[0].stdout.length > 999_999, cases[19].stdout.length, cases[19].truncated]).toEqual([
    true,
    1000,
    true,
  ]);
});

test("faulty cases cost their job only", () => {
  const faults = [
    { cases: 3 },
    { cases: [{ input: "1" }] },
    { cases: "1 -> 1\n2" },
    { header: 1 },
    { trim: "yes" },
  ];
  const answers = answersTo(
    [...faults, { cases: [] }].map((fields) => ({ language: "jagl", code: "1P", ...fields })),
  );
  expect(answers.map(({ error }) => error?.message)).toEqual([
    expect.stringContaining('line 1: "cases" must be an array'),
    expect.stringContaining('line 2: in "cases", case 1: "stdout" must be a string'),
    expect.stringContaining('line 3: in "cases", line 2 has no arrow'),
    'line 4: "header" must be a string',
    'line 5: "trim" must be true or false',
    undefined,
  ]);
});

test.skipIf(!pythonPath)("the judge in the docs prints what they say", () => {
  const page = readFileSync(join(root, "docs/batch.md"), "utf8");
  const [, program, output] = /```python\n(.*?)```\n\n```text\n(.*?)```/s.exec(page);
  const folder = folderWith();
  symlinkSync(binPath(), join(folder, "pentaglot"));
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  expect(execFileSync(pythonPath, ["-c", program], { env, encoding: "utf8", timeout: 60_000 })).toBe(output);
});
