import { join } from "node:path";
import { Readable } from "node:stream";
import { build } from "rolldown";
import { expect, onTestFinished, test } from "vitest";
import { readLines } from "../../src/node/batch/lines.js";
import { JobPool } from "../../src/node/batch/pool.js";
import { root } from "../support/cases.js";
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

test("a first line is answered however short it is", async () => {
  const running = start(["batch"]);
  running.type("1\n");
  await running.see("line 1: a job is a JSON object");
});

test("each unknown field is named once, and the job still runs", () => {
  const job = { language: "at", code: "1", limit: { steps: 0 } };
  const { stdout, stderr, status } = cli(["batch"], { input: lines([job, job, { ...job, input: "" }]) });
  expect(stdout.match(/"exitCode":0/g)).toHaveLength(3);
  expect(stderr.match(/line .*;/g)).toEqual(['line 1: ignoring "limit";', 'line 3: ignoring "input";']);
  expect(status).toBe(0);
});

const jobAround = (encode, bytes) =>
  Buffer.concat([encode('{"language":"at","code":"{'), Buffer.from(bytes), encode('}"}\n')]);
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["shift_jis", Buffer.from, [0x82], [0x82, 0xa0], "あ"],
  ["iso-8859-7", Buffer.from, [0xd2], [0xe1], "α"],
  ["utf-16le", utf16, [0, 0xd8], [0x05, 0x0a, 0, 0x01], "ਅĀ"],
  ["utf-16be", (text) => utf16(text).swap16(), [0xd8, 0], [0x01, 0, 0x0a, 0x05], "Āਅ"],
])(
  "bad bytes in %s spoil their line only, however the stream is cut",
  async (encoding, encode, bad, good, text) => {
    const bytes = Buffer.concat([bad, good].map((inside) => jobAround(encode, inside)));
    for (const chunks of [[bytes], Array.from(bytes, (byte) => Buffer.of(byte))]) {
      expect(await Readable.from(readLines(Readable.from(chunks), encoding)).toArray()).toEqual([
        { number: 1, problem: expect.stringContaining(`line 1 is not valid ${encoding.toUpperCase()}`) },
        { number: 2, text: `{"language":"at","code":"{${text}}"}` },
      ]);
    }
  },
);

test("a missing job file is named", () => {
  expect(cli(["batch", "none.jsonl"])).toMatchObject({
    stderr: expect.stringContaining("none.jsonl"),
    status: 2,
  });
});

/** A pool whose workers hang, crash, wait or answer as the job's code says. */
async function poolOfMocks({ size = 1, startUp = "" } = {}) {
  const folder = folderWith({
    "mock.mjs": `import { existsSync, writeFileSync } from "node:fs";
    import { parentPort } from "node:worker_threads";
    import { serveBundles } from ${JSON.stringify(join(root, "src/node/batch/bundle.ts"))};
    const signal = new URL("signal", import.meta.url);
    ${startUp}
    serveBundles(parentPort, ({ code }) => {
      if (code === "hang") for (;;);
      if (code === "crash") throw new Error("crashed");
      if (code === "wait") while (!existsSync(signal));
      if (code === "signal") writeFileSync(signal, "");
      return '{"exitCode":0}';
    }, ({ code }) => {
      if (code === "stall") for (;;);
      return code === "brief" ? '{"exitCode":7}' : undefined;
    });`,
  });
  const file = join(folder, "worker.mjs");
  await build({ input: join(folder, "mock.mjs"), platform: "node", output: { file } });
  const pool = new JobPool(file, size);
  onTestFinished(() => pool.close());
  return async (code) => {
    const limits = { timeMs: code === "wait" ? 20_000 : 1 };
    return JSON.parse(await pool.answer({ idJson: "1", code, limits })).exitCode;
  };
}

/** Enough quick jobs for those after them to travel in bundles. */
const warmUp = Array(200).fill("fine");

test("a worker that hangs or dies costs its job only", async () => {
  const exitCodeOf = await poolOfMocks();
  const codes = [...warmUp, "hang", ...warmUp, "crash", ...warmUp];
  const expected = codes.map((code) => ({ fine: 0, hang: 124, crash: 70 })[code]);
  expect(await Promise.all(codes.map(exitCodeOf))).toEqual(expected);
});

test("a job that is cut off under a shared backstop starts again, and its neighbours are answered once", async () => {
  const exitCodeOf = await poolOfMocks();
  const brief = Array(200).fill("brief");
  const codes = [...brief, "stall", ...brief, "fine"];
  const statuses = await Promise.all(codes.map(exitCodeOf));
  expect([statuses.length, statuses[200], statuses.at(-1)]).toEqual([402, 0, 0]);
  expect(statuses.filter((status) => status === 7).length).toBeGreaterThan(300);
});

test("a job that outlasts its brief try gives what it gives alone", () => {
  const job = { language: "jagl", code: "1P0{1+}100000*P" };
  const input = [job, { ...job, limits: { steps: 50 } }].map((each) => `${JSON.stringify(each)}\n`).join("");
  const [whole, limited] = cli(["batch"], { input })
    .stdout.split("\n", 2)
    .map((line) => JSON.parse(line));
  expect(whole).toMatchObject({ stdout: "1100000", exitCode: 0 });
  expect(limited).toMatchObject({
    stdout: "1",
    error: { message: "step limit of 50 reached (--max-steps)" },
  });
});

test("an idle worker takes over the jobs that wait behind a slow one", async () => {
  const exitCodeOf = await poolOfMocks({ size: 2 });
  const codes = [...warmUp, "wait", "signal", ...warmUp];
  expect(await Promise.all(codes.map(exitCodeOf))).toEqual(codes.map(() => 0));
});

test("a worker's slow start does not count as its job's time", async () => {
  const exitCodeOf = await poolOfMocks({
    startUp: "await new Promise((resolve) => setTimeout(resolve, 2500));",
  });
  expect(await exitCodeOf("fine")).toBe(0);
});

test("nor does a wait for the reader of the answers", async () => {
  const exitCodeOf = await poolOfMocks();
  await exitCodeOf("fine");
  const exitCode = exitCodeOf("fine");
  // The job is sent by then, and the event loop will meet its timers before the worker's message.
  await new Promise(setImmediate);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
  expect(await exitCode).toBe(0);
});

test("jobs keep their time when far more workers than cores are asked for", () => {
  const job = { language: "jagl", code: "{1D}20000*1P", limits: { timeMs: 1000 } };
  const answers = batch(Array(200).fill(job), "--jobs", "200");
  expect(answers.map(({ stdout }) => stdout).join("")).toBe("1".repeat(200));
});

test.skipIf(!scriptPath)("a terminal shows progress", async () => {
  const folder = folderWith({ jobs: lines([{ language: "at", code: "1" }]) });
  const terminal = startInTerminal(["batch", join(folder, "jobs")]);
  await terminal.see("1 job done");
  expect(await terminal.status).toBe(0);
});
