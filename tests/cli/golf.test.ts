import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root } from "../support/cases.js";
import { cli, folderWith, start, startInTerminal } from "../support/command.js";
import { scriptPath } from "../support/programs-on-path.js";

const LAUGH = ".@ laughs @.\n0.d(ha).a(n).e(n.=(0).|(0.p(ha).&(@.ha(n.-(1))))).ha(0.g(0).2n(0))\n";
const LAUGHS = JSON.stringify([1, 2, 5, 8, 9].map((n) => ({ stdin: `${n}`, stdout: "ha".repeat(n) })));
const folder = () => folderWith({ "p.dotat": LAUGH, "p.cases.json": LAUGHS });
const BRIEFLY = ["--candidates", "600"];

test("it shortens a file, finds its cases, and leaves it as it was", () => {
  const cwd = folder();
  const { stdout, stderr, status } = cli(["golf", "p.dotat", ...BRIEFLY], { cwd });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  const [, bytes, code] = /(\d+) bytes {2}(\S+)\n\n\2\n\nShortened from 79 to \1 bytes/.exec(stdout);
  expect(code).toHaveLength(Number(bytes));
  expect(stdout).toContain("It passes the 5 cases given, and is not proven for other input.");
  expect(readFileSync(join(cwd, "p.dotat"), "utf8")).toBe(LAUGH);
  expect(cli(["test", "-l", "dotat", "-e", code, "--cases", "p.cases.json"], { cwd }).status).toBe(0);
});

test("--json prints one object", () => {
  const { stdout, status } = cli(["golf", "p.dotat", "--json", "--jobs", "1", ...BRIEFLY], { cwd: folder() });
  const result = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(result).toMatchObject({ bytes: result.code.length, startBytes: 79, exhaustiveBytes: 0 });
});

test("from cases alone, the workers together find the shortest, and stop when that is proven", () => {
  const input = [3, 4, 7, 10, 25].map((n) => `${n} -> ${n * (n + 1)}`).join("\n");
  const args = ["golf", "-l", "fynyl", "--header", ".RI", "--cases", "-", "--candidates", "1e9", "--json"];
  const { stdout, stderr, status } = cli(args, { input });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(JSON.parse(stdout)).toMatchObject({ bytes: 3, startBytes: null, ending: "shortest" });
  expect(JSON.parse(stdout).exhaustiveBytes).toBeGreaterThanOrEqual(2);
});

test("a program that fails its cases is shown failing, with status 1", () => {
  const args = ["golf", "-l", "dotat", "-e", ".p(ha)", "--cases", "p.cases.json"];
  const { stdout, stderr, status } = cli(args, { cwd: folder() });
  expect({ stdout, status }).toEqual({ stdout: "", status: 1 });
  expect(stderr).toMatch(/^FAIL case 2\n.*must pass its cases/s);
});

test("finding nothing is status 1, and null in JSON", () => {
  const { stdout, stderr, status } = cli(["golf", "-l", "dotat", "--cases", "-", "--json"], {
    input: LAUGHS,
  });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ code: null, bytes: null, startBytes: null });
  expect(stderr).toContain("give one to shorten");
});

test("too few cases get a warning", () => {
  const { stderr, status } = cli(["golf", "-l", "dotat", "--cases", "-", ...BRIEFLY], { input: "3 -> 9" });
  expect(status).toBe(0);
  expect(stderr).toContain("warning: a coincidence is likely");
});

test("characters that do not show are drawn, and come with a command that writes them", () => {
  const input = JSON.stringify({ stdout: "\x1b[2J'%\u200b" });
  const { stdout } = cli(["golf", "-l", "dotat", "--cases", "-", ...BRIEFLY], { input });
  expect(stdout).toContain("\n.p(␛[2J'%<U+200B>)\n");
  expect(stdout).not.toContain("\x1b");
  const written = execFileSync("sh", ["-c", /printf .*/.exec(stdout)[0]], { encoding: "utf8" });
  expect(written).toBe(".p(\x1b[2J'%\u200b)");
});

test.each([
  [["--cases", "-"], "give a program to shorten, or -l LANGUAGE"],
  [["-l", "jagl"], "--cases CASES is missing"],
  [["-l", "jagl", "--time", "soon"], "--time takes a number"],
  [["-l", "jagl", "--jobs", "0"], "--jobs takes a whole number, 1 or more"],
])("wrong usage is status 2: %j", (args, message) => {
  const { stderr, status } = cli(["golf", ...args]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("a signal gives the best so far, also through a pipe", async () => {
  const session = start(["golf", "p.dotat", "--time", "600"], { cwd: folder() });
  await session.see(" bytes  .d()");
  session.child.kill("SIGTERM");
  expect(await session.status).toBe(0);
  expect(session.unseen()).toContain("Shortened from 79");
  expect(session.unseen()).not.toContain("Ctrl-C");
});

test.skipIf(!scriptPath)("a terminal shows progress, and Ctrl-C gives the best so far", async () => {
  const session = startInTerminal(["golf", join(folder(), "p.dotat"), "--time", "600"]);
  await session.see(" bytes  .d()");
  await session.see("tried, Ctrl-C stops");
  session.type("\x03");
  await session.see("Shortened from 79");
  expect(await session.status).toBe(0);
});

test("on Node the library starts its own threads, and leaves none behind", () => {
  const script = `
    import { golf } from ${JSON.stringify(pathToFileURL(join(root, "dist/index.node.js")))};
    const options = { language: "dotat", jobs: Infinity, candidates: 600 };
    console.log(JSON.stringify(await golf(${JSON.stringify(LAUGH)}, ${LAUGHS}, options)));`;
  const result = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
  expect(result).toMatchObject({ ending: "candidates", warnings: [] });
  expect(result.bytes).toBeLessThan(60);
});
