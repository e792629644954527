import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root } from "../support/cases.js";
import { binPath, cli } from "../support/command.js";

const library = JSON.stringify(pathToFileURL(join(root, "dist/index.js")).href);

/** Runs a script that has the built library's `run` in a process of its own, and gives what it printed as JSON. */
function inProcess(script, shellSetUp = ":") {
  const source = `import { run } from ${library}; import fs from "node:fs";
    const answer = (value) => fs.writeSync(1, JSON.stringify(value)); ${script}`;
  const words = ["-c", `${shellSetUp}; exec "$0" --input-type=module -e "$1"`, process.execPath, source];
  const { stdout, stderr, status } = spawnSync("sh", words, { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

const LONG_RUN_AND_HOARD = `answer([
  run("0{1+}3000000*P", { language: "jagl", limits: { timeMs: 60000 } }).stdout,
  run("{1000r}50000*", { language: "jagl", limits: { timeMs: 60000, memoryMb: 50 } }).error.message,
]);`;
const BOTH_WORK = ["3000000", "memory limit of 50 MB reached (--max-memory)"];

test.each([0, 1, 3, 4, 5, 6])("runs and limits work with %i free descriptors", (free) => {
  const exhaust = `const held = []; try { for (;;) held.push(fs.openSync("/", "r")); } catch {}
    for (const descriptor of held.slice(0, ${free})) fs.closeSync(descriptor);`;
  expect(inProcess(exhaust + LONG_RUN_AND_HOARD, "ulimit -n 64")).toEqual(BOTH_WORK);
});

test("runs and limits work where the process cannot read its own size", () => {
  const withoutProc = 'process.memoryUsage = () => { throw new Error("ENOENT: uv_resident_set_memory"); };';
  expect(inProcess(withoutProc + LONG_RUN_AND_HOARD)).toEqual(BOTH_WORK);
});

test("the garbage of earlier runs gives a run neither more room nor less", () => {
  const statuses = inProcess(`
    const status = (arrays) => run("{1000r}" + arrays + "*xP", { language: "jagl", limits: { memoryMb: 64 } }).exitCode;
    answer([12000, 12000, 6000, 12000, 6000, 6000, 12000].map(status));`);
  expect(statuses).toEqual([124, 124, 0, 124, 0, 0, 124]);
});

test.each([
  ["algebraic", "1\nF(x) = x\nF(2)"],
  ["fynyl", "1o 0 1000{1+}*"],
  ["jagl", "1P0{1+}1000*"],
  ["at", ",Ō1¤1"],
  ["dotat", "0.p(1).d(f).a(x).e(@.f(x)).f(0)"],
])("%s says so where code generation is forbidden", (language, code) => {
  const words = ["--disallow-code-generation-from-strings", binPath(), "-l", language, "-e", code];
  const { stderr, status } = spawnSync(process.execPath, [...words, "--timeout", "20"], { encoding: "utf8" });
  expect(stderr).toContain("generating JavaScript is forbidden here");
  expect(status).toBe(1);
});

test("a batch gives the same job the same verdict each time", () => {
  const input = `${JSON.stringify({ language: "jagl", code: "{1000r}50000*xP" })}\n`.repeat(5);
  const { stdout } = cli(["batch", "-j1", "--timeout", "60"], { input });
  const messages = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line).error?.message);
  expect(messages).toEqual(Array(5).fill("memory limit of 256 MB reached (--max-memory)"));
});
