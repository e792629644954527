import { describe, expect, test } from "vitest";
import { LANGUAGE_IDS } from "../../src/index.js";
import { cli, folderWith, startInTerminal } from "../support/command.js";
import { scriptPath } from "../support/programs-on-path.js";

const UP = "\x1b[A";
const CTRL_C = "\x03";
const CTRL_D = "\x04";

test.each([
  ["at", "+12\n{a\nb}\n", /3\n.*a.*b/],
  ["algebraic", "F(x) = {\n x * 2\n}\ny = 4\nF(y)\n", /8/],
  ["dotat", "2.+(\n3)\n", /5/],
  ["fynyl", "1 2\n(3\n4)\n", /stack: 1 2 \(3 4\)\n$/],
  ["jagl", "1 2\n{+\n}~\n", /stack: 3\n$/],
])("%s keeps its state and continues an open bracket", (language, input, shown) => {
  expect(cli(["repl", language], { input })).toEqual({
    stdout: expect.stringMatching(shown),
    stderr: "",
    status: 0,
  });
});

test("a file runs first, and limits apply to each line", () => {
  const result = cli(["repl", "a.fyn", "--max-steps", "50"], {
    input: "{}L\n30{]}*\n30{]}*",
    cwd: folderWith({ "a.fyn": "5" }),
  });
  expect(result.stdout).toBe("stack: 5\nstack: 35\nstack: 65\n");
  expect(result.stderr).toContain("--max-steps");
});

describe(":help", () => {
  const shown = (language, input) => cli(["repl", language], { input }).stdout;

  test.each(LANGUAGE_IDS)("in %s tells the keys, and finds commands", (language) => {
    expect(shown(language, ":help\n:help times\n")).toMatch(/Ctrl-D[\s\S]*\n\* {2}multiply/);
  });

  test("is code inside an entry, after a space, and once the session has defined it", () => {
    expect(shown("fynyl", '"a\n:help\n"s\n')).toBe("stack: 8\n");
    expect(shown("jagl", "(7)0\n :help\n1\n")).toBe("stack: (7) 0\n");
    expect(shown("fynyl", '"6"&:h 7&l\n:help\n')).toMatch(/\n7\nstack: 6 /);
  });
});

test("a header runs first, and a footer needs a program", () => {
  const repl = (...args) => cli(["repl", "fynyl", "--header", "2", ...args], { input: "]" });
  expect(repl().stdout).toBe("stack: 2\nstack: 3\n");
  expect(repl("-e", "5", "--footer", "*").stdout).toBe("stack: 10\nstack: 11\n");
  expect(repl("--footer", "*")).toMatchObject({ status: 2, stderr: expect.stringContaining("needs a FILE") });
});

describe.skipIf(!scriptPath)("in a terminal", () => {
  async function enter(terminal, prompt, keys, answer) {
    await terminal.see(prompt);
    terminal.type(keys);
    await terminal.see(answer);
  }

  test("an error or Ctrl-C ends the evaluation, not the REPL", async () => {
    const terminal = startInTerminal(["repl", "-l", "fynyl"]);
    await enter(terminal, "fynyl> ", "40\r", "stack: 40");
    await enter(terminal, "fynyl> ", "1 0/\r", "repl:2:4");
    await enter(terminal, "fynyl> ", "6 7*o{}L\r", "42");
    terminal.type(CTRL_C);
    await terminal.see("interrupted");
    await enter(terminal, "fynyl> ", "(1\r", "... ");
    terminal.type(CTRL_C);
    await enter(terminal, "fynyl> ", "]\r", "stack: 41");
    await enter(terminal, "fynyl> ", ".R\r", "\n");
    terminal.type("typed\r");
    await terminal.see('stack: 41 "typed"');
    await terminal.see("fynyl> ");
    terminal.type(CTRL_D);
    expect(await terminal.status).toBe(0);
  });

  test("history lasts from one REPL to the next", async () => {
    const env = { XDG_STATE_HOME: folderWith() };
    const first = startInTerminal(["repl", "jagl"], { env });
    await enter(first, "jagl> ", "6 7*\r", "stack: 42");
    await enter(first, "jagl> ", `${UP}\r`, "stack: 42 42");
    const second = startInTerminal(["-i"], { env, bin: "jagli" });
    await enter(second, "jagl> ", `${UP}\r`, "stack: 42");
    expect(second.child.exitCode).toBeNull();
  });

  test("Tab turns a name into its symbol", async () => {
    const terminal = startInTerminal(["repl", "at"]);
    await enter(terminal, "at> ", "sum\t", "Σ");
    terminal.type("range\t");
    await terminal.see("Σ¨");
    terminal.type("19\r");
    await terminal.see("36");
    expect(terminal.child.exitCode).toBeNull();
  });
});
