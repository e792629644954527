import { expect, test } from "vitest";
import { cli, folderWith } from "../support/command.js";

const inFolder = (files, ...args) => cli(args, { cwd: folderWith(files) });

test.each([
  ["p.cases.json", '[{"input": "3", "output": "9\\n"}]'],
  ["p.cases.txt", "Squares\r\n3 -> 9\r\n"],
])("test finds %s beside the program", (name, cases) => {
  const result = inFolder({ "a/p.alg": "n * n\n", [`a/${name}`]: cases }, "test", "a/p.alg");
  expect([result.status, result.stdout]).toEqual([
    0,
    "pass case 1\n1 passed, 0 failed; 5 bytes, 5 characters\n",
  ]);
});

test("without cases, test names the file that it looked for", () => {
  expect(inFolder({ "p.fyn": "1" }, "test", "p.fyn").stderr).toContain("there is no p.cases.json");
  expect(inFolder({}, "test", "p.fyn").stderr).toContain("cannot read p.fyn");
});

test.each([
  ["9", true],
  ["8", false],
])("--trim is suggested only if it would help: %j", (output, isSuggested) => {
  const { stdout, status } = inFolder(
    { "p.alg": "9", "p.cases.json": JSON.stringify({ output }) },
    "test",
    "p.alg",
  );
  expect([status, stdout.includes("--trim")]).toEqual([1, isSuggested]);
});

test("--original is suggested for wrong output that it mends", () => {
  const test = (cases) => inFolder({ "p.agl": "(1 5)MP", "p.cases.txt": cases }, "test", "p.agl").stdout;
  expect(test("-> 5")).toContain("passes under --original");
  expect(test("-> 6")).not.toContain("--original");
});

test("a failed case shows the part that has the error", () => {
  const files = { "p.fyn": "1", "p.cases.txt": "-> 1" };
  expect(inFolder(files, "test", "p.fyn", "--footer", "0/").stdout).toMatch(/<footer>:1:2: .*\n +0\/\n +\^/);
});

test("a plain run and a trace take a header, a footer and input", () => {
  const args = ["-l", "jagl", "--header", "Ti", "-e", "2*", "--footer", "P", "--input", "21"];
  expect(cli(args, { input: "1" })).toEqual({ status: 0, stdout: "42", stderr: "" });
  const { steps, stdout } = JSON.parse(cli(["trace", "--json", ...args]).stdout);
  expect([stdout, ...steps.map(({ line, command }) => `${line} ${command}`)]).toEqual(["42", "1 2", "1 *"]);
});
