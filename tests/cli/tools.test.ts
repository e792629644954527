import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, folderWith, start, startInTerminal } from "../support/command.js";
import { scriptPath } from "../support/programs-on-path.js";

const fynyl = (tool, code, ...flags) => cli([tool, "-l", "fynyl", "-e", code, ...flags]);

test("every tool but the REPL speaks JSON", () => {
  const json = (...args) => JSON.parse(fynyl(...args, "--json").stdout);
  expect(json("explain", "1 2+").commands.map(({ code }) => code)).toEqual(["1", "2", "+"]);
  expect(json("check", '"é"')).toEqual({ ok: true, bytes: 4, characters: 3, findings: [] });
  expect(json("trace", "1 2+")).toMatchObject({
    steps: { length: 3 },
    stdout: "3\n",
    exitCode: 0,
    error: null,
  });
  const cases = join(folderWith({ cases: '{"stdout":"3\\n"}' }), "cases");
  expect(json("test", "1 2+", "--cases", cases)).toMatchObject({ passed: 1, failed: 0, bytes: 4 });
  expect(JSON.parse(cli(["doc", "jagl", "-", "--json"]).stdout)).toMatchObject([{ symbol: "-" }]);
});

test("check and explain exit 1 on a syntax error only", () => {
  const algebraic = (tool, code) => cli([tool, "-l", "algebraic", "-e", code]).status;
  expect([algebraic("check", "(1"), algebraic("explain", "(1")]).toEqual([1, 1]);
  expect([algebraic("check", "F(1)"), algebraic("explain", "1 / 0")]).toEqual([0, 0]);
});

test("check shows a fix and the line that it makes, in the part that has it", () => {
  const { stdout } = cli(["check", "-l", "jagl", "-e", "P", "--header", "Tirb"]);
  expect(stdout).toMatch(/^<header>:1:2: warning: ir is shorthand/);
  expect(stdout).toContain("  fix: Put a space between i and r\n  Ti rb\n");
});

test("trace leaves standard output and the exit status to the program", () => {
  const { stdout, stderr, status } = fynyl("trace", "1 2+o 5.E");
  expect({ stdout, status }).toEqual({ stdout: "3\n", status: 5 });
  expect(stderr).toMatch(/1:4 +\+ +stack: 3\n/);
});

test("doc finds by words, and says when it cannot", () => {
  expect(cli(["doc", "jagl", "sort"]).stdout).toMatch(/^J {2}sort/);
  expect(cli(["doc", "jagl", "teleport"])).toMatchObject({
    stderr: expect.stringContaining("teleport"),
    status: 1,
  });
});

describe("test", () => {
  const files = {
    "a.fyn": ".RI d*",
    "cases.json": '[{"stdin":"2","stdout":"4\\n"},{"stdin":"3","stdout":"10\\n"}]',
  };

  test("shows a diff and the size, and exits 1", () => {
    const { stdout, status } = cli(["test", "a.fyn", "--cases", "cases.json"], { cwd: folderWith(files) });
    expect(stdout).toMatch(/pass case 1\nFAIL case 2\n[\s\S]* -10\n +\+9\n1 passed, 1 failed; 6 bytes/);
    expect(status).toBe(1);
  });

  test("names the fault in a case file", () => {
    const cwd = folderWith({ ...files, bad: '{"stdout":""}\n{"stdout":4}' });
    const { stderr, status } = cli(["test", "a.fyn", "--cases", "bad"], { cwd });
    expect({ stderr, status }).toEqual({
      stderr: 'pentaglot: cannot read bad: line 2: "stdout" must be a string\n',
      status: 2,
    });
  });

  test("--watch runs again after an edit, even a bad one", async () => {
    const cwd = folderWith(files);
    const watcher = start(["test", "a.fyn", "--cases", "cases.json", "--watch"], { cwd });
    await watcher.see("1 passed, 1 failed");
    await watcher.see("Watching");
    writeFileSync(join(cwd, "cases.json"), "[");
    await watcher.see("not valid JSON");
    writeFileSync(join(cwd, "cases.json"), '{"stdin":"3","stdout":"9\\n"}');
    await watcher.see("1 passed, 0 failed");
    expect(watcher.child.exitCode).toBeNull();
  });
});

test.skipIf(!scriptPath)("colour appears on a terminal only, unless NO_COLOR is set", async () => {
  const args = ["doc", "at", "sum"];
  const shownWith = async (NO_COLOR) => {
    const terminal = startInTerminal(args, { env: { NO_COLOR } });
    await terminal.status;
    return terminal.unseen();
  };
  expect(await shownWith("")).toContain("\x1b[");
  expect(await shownWith("1")).not.toContain("\x1b[");
  expect(cli(args).stdout).not.toContain("\x1b[");
});
