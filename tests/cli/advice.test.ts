import { expect, test } from "vitest";
import { cli, folderWith } from "../support/command.js";

const files = { "p.fyn": "1", "c.txt": "1 -> 1" };

test.each([
  [["explian", "p.fyn", "--markdown"], 'no command or file named "explian"; did you mean explain?'],
  [["lint", "p.fyn"], "did you mean check?"],
  [["version"], "did you mean --version?"],
  [["frobnicate"], 'no command or file named "frobnicate"\n'],
  [["help", "tarce"], "did you mean: pentaglot help trace\n"],
  [["help", "jagl"], "did you mean: pentaglot doc jagl\n"],
  [["explain", "fynyl", "-e", "1"], "did you mean: pentaglot explain -l fynyl -e 1\n"],
  [["check", "jagle", "1'a"], "did you mean: pentaglot check -l jagl -e '1'\\''a'\n"],
  [["fynyl", "p.fyn"], "did you mean: pentaglot -l fynyl p.fyn\n"],
  [["fynyl"], "did you mean: pentaglot repl fynyl\n"],
  [["-l", "fynyl", "1 2+"], "did you mean: pentaglot -l fynyl -e '1 2+'\n"],
  [["-l", "fynyl", "-e", "1", "2+"], "put the code in quotes"],
  [["p.fyn", "explain"], "did you mean: pentaglot explain p.fyn\n"],
  [["test", "p.fyn", "c.txt"], "did you mean: pentaglot test p.fyn --cases c.txt\n"],
  [["p.fyn", "5"], "did you mean: pentaglot p.fyn --input 5\n"],
  [["p.fyn", "--orignal"], "unknown option --orignal; did you mean --original?"],
  [["p.fyn", "--stdin=3"], "did you mean --input?"],
  [["check", "p.fyn", "-json"], "unknown option -json; did you mean --json?"],
  [["p.fyn", "--markdown"], "--markdown is an option of explain"],
  [["-l", "fynly", "-e", "1"], "did you mean fynyl?"],
  [["doc", "agl"], "did you mean jagl?"],
  [["jagl", "explain", "-e", "1"], "did you mean: pentaglot explain -l jagl -e 1\n"],
  [["-language", "jagl", "p.fyn"], "did you mean: pentaglot --language jagl p.fyn\n"],
  [["p.fyn", "--case", "c.txt"], "--cases is an option of test and golf"],
  [["explain", "notes"], 'there is no file named "notes"'],
  [["repl", "fynyl", "--timeout", "x"], "--timeout takes a number"],
  [["missing.fyn"], "cannot read missing.fyn"],
])("%j gets advice", (args, advice) => {
  const { status, stderr } = cli(args, { cwd: folderWith(files) });
  expect([status, stderr]).toEqual([2, expect.stringContaining(advice)]);
});

test("help shows what --help does, unless a script has that name", () => {
  expect(cli(["help"])).toEqual(cli(["--help"]));
  expect(cli(["help", "explain"])).toEqual(cli(["explain", "--help"]));
  expect(cli(["help"], { cwd: folderWith({ help: "#!/usr/bin/env fynyl\n7" }) }).stdout).toBe("7\n");
});

test("a negative number is no option", () => {
  expect(cli(["doc", "fynyl", "-3"]).stderr).not.toContain("unknown option");
});

test("a failed run mentions --original where that changes it", () => {
  const args = ["-l", "jagl", "-e", "3{dP]}w"];
  expect(cli(args)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/\nhint: w differs under --original/),
  });
  expect(cli([...args, "--original"])).toEqual({ status: 0, stdout: "321", stderr: "" });
});
