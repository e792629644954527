import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { cli, folderWith, start, startInTerminal } from "../support/command.js";
import { scriptPath } from "../support/programs-on-path.js";

describe("choosing the program", () => {
  test.each([
    ["a.at", "+12", "3\n"],
    ["a.alg", "1 + 2", "3\n"],
    ["a.dotat", "0.p(3)", "3"],
    ["a.fyn", "1 2+", "3\n"],
    ["a.agl", "1 2+P", "3"],
    ["with space.FYN", "1 2+", "3\n"],
    ["call.@", "0.p(3)", "3"],
    ["no-call.@", "+12", "3\n"],
    ["not-dotat.@", "{a.b}", "a.b\n"],
  ])("the extension of %s picks its language", (name, code, stdout) => {
    expect(cli([name], { cwd: folderWith({ [name]: code }) })).toEqual({ stdout, stderr: "", status: 0 });
  });

  test("-l overrides the extension, and code may start with a dash", () => {
    expect(cli(["run", "-l", "at", "a.fyn"], { cwd: folderWith({ "a.fyn": "+12" }) }).stdout).toBe("3\n");
    expect(cli(["-l", "at", "-e", "-12"]).stdout).toBe("-1\n");
  });

  test.each([
    [["a.txt"], /at \(\.at, \.@\), algebraic \(\.alg\)/],
    [["missing.fyn"], /cannot read missing\.fyn: no such file/],
    [["-l", "cobol", "-e", "1"], /unknown language "cobol"; the choices are at, /],
    [["-e", "1"], /-e needs -l/],
    [["-l", "at", "-e", "1", "--timeout", "soon"], /--timeout takes a number/],
    [["-l", "at", "-e", "1", "--allow-read="], /needs a directory/],
    [["--constructor"], /unknown option --constructor/],
    [["-l"], /-l needs a value/],
    [["a.fyn", "b.fyn"], /unexpected argument "b.fyn"/],
    [[], /give a file/],
  ])("%j is wrong usage", (args, message) => {
    expect(cli(args)).toEqual({ stdout: "", stderr: expect.stringMatching(message), status: 2 });
  });
});

test("--help and --version", () => {
  expect(cli(["--help"])).toMatchObject({ stdout: expect.stringContaining("--allow-read[=DIR]"), status: 0 });
  expect(cli(["test", "-h"]).stdout).toContain("--cases CASES");
  expect(cli(["--version"]).stdout).toBe(`pentaglot ${manifest.version}\n`);
});

test("--seed repeats a run", () => {
  const roll = (seed) => cli(["-l", "fynyl", "-e", "1000000000?", "--seed", seed]).stdout;
  expect(roll("7")).toBe(roll("7"));
  expect(roll("7")).not.toBe(roll("8"));
});

test("an error shows its place, its line and what was expected, after the output", () => {
  const { stdout, stderr, status } = cli(["sum.fyn"], { cwd: folderWith({ "sum.fyn": '1o\n"ab" 1+' }) });
  expect({ stdout, status }).toEqual({ stdout: "1\n", status: 1 });
  expect(stderr).toMatch(/^sum\.fyn:2:7: .*\n {2}"ab" 1\+\n {8}\^ \+ takes .*\n$/);
});

describe("streams", () => {
  test("output appears as input arrives, even when a read splits a character", async () => {
    const cat = start(["-l", "at", "-e", "¤ōč"]);
    const bytes = Buffer.from("a😀");
    cat.type(bytes.subarray(0, 3));
    await cat.see("a");
    cat.type(bytes.subarray(3));
    await cat.see("😀");
    cat.child.stdin.end();
    expect(await cat.status).toBe(0);
  });

  test("a program that reads nothing does not wait for input", async () => {
    expect(await start(["-l", "at", "-e", "ħ"]).status).toBe(0);
  });

  test("output appears while a program computes", async () => {
    const endless = start(["-l", "at", "-e", ",ō{ready}¤0"]);
    await endless.see("ready");
    expect(endless.child.exitCode).toBeNull();
  });

  test("an endless program ends quietly when its reader goes", async () => {
    const endless = start(["-l", "at", "-e", "¤Ō1"]);
    await endless.see("111");
    endless.child.stdout.destroy();
    expect(await endless.status).toBe(0);
    expect(endless.unseen()).toMatch(/^1*$/);
  });

  test("--timeout also ends a wait for input", async () => {
    const waiting = start(["-l", "at", "-e", "Š", "--timeout", "0.1"]);
    expect(await waiting.status).toBe(124);
    await waiting.see("--timeout");
  });

  test.skipIf(!scriptPath)("a terminal gets prompts", async () => {
    const terminal = startInTerminal(["-l", "algebraic", "-e", "x * y"]);
    await terminal.see("x");
    terminal.type("6\n");
    await terminal.see("y");
    terminal.type("7\n");
    await terminal.see("42");
    expect(await terminal.status).toBe(0);
  });
});

test.each([
  ["--timeout", "0.1", "1o{}L"],
  ["--max-steps", "1000", "1o{}L"],
  ["--max-output", "2", "{1o}L"],
  ["--max-memory", "20", "1o{1000r}L"],
  ["--max-depth", "50", "1o{q 1}.&q q"],
])("%s gives status 124, names itself and keeps the output", (flag, value, code) => {
  const result = cli(["-l", "fynyl", "-e", code, flag, value]);
  expect(result).toEqual({ stdout: "1\n", stderr: expect.stringContaining(flag), status: 124 });
});

test.each([
  ["at", "¶,Ō1-č၁", `${"b".repeat(200)}A`],
  ["algebraic", "F(x) = x + 1\nF(2)", ""],
  ["dotat", "0.d(f).a(n).e(n.=(0).&(0.p(done)).|(@.f(n.-(1)))).f(500)", ""],
  ["fynyl", '"secret"$0 500{1+}*', ""],
  ["jagl", '0{1+"secret"D}500*P', ""],
])("--emit prints the JavaScript of a run in %s, and changes nothing else", (language, code, input) => {
  const plain = cli(["run", "-l", language, "-e", code], { input });
  const { stderr, ...emitting } = cli(["run", "--emit", "-l", language, "-e", code], { input });
  expect({ ...emitting, stderr: "" }).toEqual(plain);
  expect(stderr).toContain("return ");
  expect(stderr).not.toContain("secret");
  expect(() => new Function(stderr.split("// Generated code")[1].replace(/.*/, ""))).not.toThrow();
});
