import { join } from "node:path";
import { expect, test } from "vitest";
import { JobPool } from "../../src/node/batch/pool.js";
import { cli, folderWith, start, startInTerminal } from "../support/command.js";
import { scriptPath } from "../support/programs-on-path.js";

const lines = (jobs) =>
  jobs.map((job) => `${typeof job === "string" ? job : JSON.stringify(job)}\n`).join("");

function batch(jobs, ...flags) {
  const { stdout, stderr, status } = cli(["batch", ...flags], { input: lines(jobs) });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test("answers come in order, also behind a slow job", () => {
  const slow = { id: "slow", language: "at", code: "¤0", limits: { timeMs: 300 } };
  const quick = Array.from({ length: 1000 }, (_, id) => ({
    id,
    language: "algebraic",
    code: "2n",
    stdin: `${id}`,
  }));
  const [first, ...rest] = batch([slow, ...quick], "--jobs", "2");
  expect(first).toMatchObject({ id: "slow", exitCode: 124, error: { kind: "limit" } });
  expect(rest).toEqual(
    quick.map(({ id }) => ({ id, stdout: `${2 * id}\n`, stderr: "", exitCode: 0, error: null })),
  );
});

test("a bad line costs that job only", () => {
  const answers = batch([
    "{oops",
    "[]",
    "",
    { id: 1, language: "cobol", code: "" },
    { id: 2, language: "at" },
    { id: 3, language: "at", code: "1", limits: { timeout: 1 } },
    { id: { any: "value" }, language: "at", code: "1", stdin: null },
  ]);
  expect(answers.map(({ id, exitCode, error }) => [id, exitCode, error?.message])).toEqual([
    [null, 2, expect.stringContaining("line 1: not valid JSON")],
    [null, 2, "line 2: a job is a JSON object"],
    [1, 2, expect.stringContaining('line 4: unknown language "cobol"')],
    [2, 2, 'line 5: "code" must be a string'],
    [3, 2, expect.stringContaining('unknown limit "timeout"')],
    [{ any: "value" }, 0, undefined],
  ]);
});

test("limits and denials hold by default, and flags set what a job leaves out", () => {
  const [printer, shell] = batch([{ code: "¤Ō1" }, { code: "${exit 0}" }], "-l", "at");
  expect([printer.exitCode, printer.stdout.length, shell.error.kind]).toEqual([124, 2 ** 20, "permission"]);
  const jobs = [
    { code: "¤Ō1" },
    { code: "¤Ō1", limits: { outputBytes: 5 } },
    { code: "#+{}", original: true, limits: { outputBytes: 9 } },
  ];
  expect(batch(jobs, "-l", "at", "--max-output", "2").map(({ stdout }) => stdout)).toEqual([
    "11",
    "11111",
    "None\n",
  ]);
});

test("an answer comes before the input ends", async () => {
  const running = start(["batch"]);
  running.type(lines([{ id: 1, language: "at", code: "ħ" }]));
  await running.see("Hello, World!");
  running.child.stdin.end();
  expect(await running.status).toBe(0);
});

test("a missing job file is named", () => {
  expect(cli(["batch", "none.jsonl"])).toMatchObject({
    stderr: expect.stringContaining("none.jsonl"),
    status: 2,
  });
});

test("a worker that hangs or dies costs its job only", async () => {
  const folder = folderWith({
    "worker.mjs": `export function answerJob({ code }) {
      if (code === "hang") for (;;);
      if (code === "crash") return new Promise(() => setTimeout(() => { throw new Error("crashed"); }));
      return '{"exitCode":0}';
    }`,
  });
  const pool = await JobPool.start(join(folder, "worker.mjs"), 1);
  const codes = ["hang", "fine", "crash", "fine"];
  const answers = await Promise.all(
    codes.map((code) => pool.answer({ code, limits: { timeMs: code === "hang" ? 1 : 20_000 } })),
  );
  await pool.close();
  expect(answers.map((answer) => JSON.parse(answer).exitCode)).toEqual([124, 0, 70, 0]);
});

test.skipIf(!scriptPath)("a terminal shows progress", async () => {
  const folder = folderWith({ jobs: lines([{ language: "at", code: "1" }]) });
  const terminal = startInTerminal(["batch", join(folder, "jobs")]);
  await terminal.see("1 job done");
  expect(await terminal.status).toBe(0);
});
