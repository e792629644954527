import { spawnSync } from "node:child_process";
import { chmodSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { binPath, cli, folderWith } from "../support/command.js";

test.each([
  ["script", "/usr/bin/env fynyl", "1 2+"],
  ["script", "/usr/bin/env jagli", "1 2+P"],
  ["script", "/usr/bin/env atlang", "+12"],
  ["script", "/usr/bin/env dotatrun", "0.p(3)"],
  ["script", "/usr/bin/env -S pentaglot -l algebraic", "1 + 2"],
  ["script", "/usr/bin/env -S pentaglot run --timeout 60 --language=fynyl", "1 2+"],
  ["script", `${binPath()} -l fynyl`, "1 2+"],
  ["a.alg", "/usr/bin/env pentaglot", "1 + 2"],
  ["a.@", "/usr/bin/env pentaglot", "0.p(3)"],
  ["a.@", "/usr/bin/env pentaglot", "+12"],
])("%s with #!%s runs by itself, and by name", (name, interpreter, code) => {
  const cwd = folderWith({ [name]: `#!${interpreter}\n${code}\n` });
  for (const bin of ["pentaglot", "fynyl", "jagli", "atlang", "dotatrun"])
    symlinkSync(binPath(bin), join(cwd, bin));
  chmodSync(join(cwd, name), 0o755);
  const env = { ...process.env, PATH: `${cwd}${delimiter}${process.env.PATH}` };
  const three = { stdout: expect.stringMatching(/^3\n?$/), stderr: "", status: 0 };
  expect(spawnSync(`./${name}`, { cwd, env, encoding: "utf8" })).toMatchObject(three);
  expect(cli([name], { cwd })).toEqual(three);
});

test("a line that names no language needs an extension", () => {
  const cwd = folderWith({ script: "#!/usr/bin/env pentaglot\n1" });
  expect(cli(["script"], { cwd })).toMatchObject({ stderr: expect.stringContaining("use -l"), status: 2 });
});

test("the tools skip the line too", () => {
  const cwd = folderWith({ script: "#!/usr/bin/env fynyl\r\n1 2+\r\n", cases: '{"stdout":"3\\n"}' });
  const tool = (name, ...flags) => cli([name, "script", ...flags], { cwd });
  expect(tool("check").stdout).toBe("script: ok; 4 bytes, 4 characters\n");
  expect(tool("test", "--cases", "cases").stdout).toContain("1 passed, 0 failed; 4 bytes");
  expect(tool("trace").stderr).toMatch(/^ +1 +2:1 +1 /);
  expect(tool("explain", "--markdown").stdout).toContain("4 bytes");
  expect(tool("repl").stdout).toBe("stack: 3\n");
});

test("line ends are normalised once", () => {
  const args = ["-l", "fynyl", "-e", '"\r\r\n"s'];
  expect(cli(args).stdout).toBe("2\n");
  expect(cli(["trace", ...args]).stdout).toBe("2\n");
  expect(cli(["check", ...args]).stdout).toContain("5 bytes");
});
