import { expect, test } from "vitest";
import { cli, folderWith } from "../support/command.js";

const files = {
  hello: "0.p(hi)",
  broken: "0.p(",
  wrap: "2147483647.+(1).<(0).&(0.p(wrapped))",
  sum: "1 2+",
  loop: "{}L",
  null: "#+{}",
};

test.each([
  ["dotatrun", ["hello"], "", "hi", 0],
  ["dotatrun", ["wrap"], "", "wrapped", 0],
  ["dotatrun", ["wrap", "--manual"], "", "", 0],
  ["dotatrun", ["broken"], "", "", 1],
  ["dotatrun", ["missing"], "", "", 1],
  ["dotatrun", [], "", "", 1],
  ["fynyl", ["sum"], "", "3\n", 0],
  ["fynyl", ["sum", "x", "y", "--", "-z"], "", "3\n", 0],
  ["fynyl", ["-e", "7", "x", "y"], "", "7\n", 0],
  ["fynyl", ["loop", "x", "--max-steps", "9"], "", "", 124],
  ["dotatrun", ["hello", "x"], "", "", 1],
  ["jagli", ["sum", "x"], "", "", 2],
  ["atlang", ["null", "x"], "", "", 2],
  ["fynyl", ["-e", "1o 3.E"], "", "1\n", 3],
  ["fynyl", ["-e", "1 0/"], "", "", 1],
  ["fynyl", ["-e", "{}L", "--max-steps", "9"], "", "", 124],
  ["fynyl", ["-e", '"sum":re', "--allow-read"], "", "3\n", 0],
  ["fynyl", ["-r"], "1 2\n+\n", "stack: 1 2\nstack: 3\n", 0],
  ["fynyl", ["missing"], "", "", 1],
  ["fynyl", ["-z"], "", "", 1],
  ["fynyl", [], "", expect.stringContaining("Usage"), 0],
  ["jagli", ["-c", "(1 2)sp"], "", "[1, 2]", 0],
  ["jagli", ["-c", "1P D"], "", "1", 255],
  ["jagli", ["-i"], "1 2+\n", "stack: 3\n", 0],
  ["jagli", ["-v"], "", expect.stringContaining("pentaglot"), 0],
  ["jagli", ["missing"], "", "", 0],
  ["jagli", ["-z"], "", "", 2],
  ["atlang", ["null"], "", "None\n", 0],
  ["atlang", ["-"], "+12", "3\n", 0],
  ["atlang", [], "+12\n", "3\n", 0],
  ["atlang", [], "x", "", 127],
  ["atlang", [], "@{x}", "", 127],
  ["atlang", [], "/10", "", 1],
  ["atlang", ["missing"], "", "", 2],
])("%s %j with input %j", (bin, args, input, stdout, status) => {
  expect(cli(args, { bin, input, cwd: folderWith(files) })).toMatchObject({ stdout, status });
});
