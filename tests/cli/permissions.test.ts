import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith, start } from "../support/command.js";

function sandbox() {
  const cwd = folderWith({ "box/in.txt": "inside", "boxed/near.txt": "near", "secret.txt": "secret" });
  symlinkSync("../secret.txt", join(cwd, "box/link.txt"));
  symlinkSync("..", join(cwd, "box/up"));
  symlinkSync("../created.txt", join(cwd, "box/dangling.txt"));
  symlinkSync("box", join(cwd, "alias"));
  return { cwd, fynyl: (code, ...flags) => cli([...flags, "-l", "fynyl", "-e", code], { cwd }) };
}

const denied = (flag) => ({ stdout: "", stderr: expect.stringContaining(flag), status: 1 });

test("the shell and files are denied by default, and one permission gives no other", () => {
  const { fynyl } = sandbox();
  expect(cli(["-l", "at", "-e", "${exit 3}", "--allow-read", "--allow-write"])).toEqual(
    denied("--allow-shell"),
  );
  expect(fynyl('"box/in.txt":r', "--allow-write")).toEqual(denied("--allow-read"));
  expect(fynyl('"box/in.txt".l')).toEqual(denied("--allow-read"));
  expect(fynyl('"x" "box/out.txt".w', "--allow-read")).toEqual(denied("--allow-write"));
});

test("the flags grant them", () => {
  const { cwd, fynyl } = sandbox();
  expect(fynyl('"secret.txt":rO', "--allow-read").stdout).toBe("secret");
  expect(fynyl('"box/../box/in.txt":rO', "--allow-read=boxed", "--allow-read=alias").stdout).toBe("inside");
  expect(fynyl('"x" "box/out.txt".w', "--allow-write=box").status).toBe(0);
  expect(readFileSync(join(cwd, "box/out.txt"), "utf8")).toBe("x");
  expect(fynyl('"box/none.txt":r', "--allow-read=box").stderr).toContain("no such file");
});

test.each([
  "secret.txt",
  "box/../secret.txt",
  "box/link.txt",
  "box/up/secret.txt",
  "box/up/created.txt",
  "box/dangling.txt",
  "boxed/near.txt",
])("%s is outside the directory", (path) => {
  const { cwd, fynyl } = sandbox();
  expect(fynyl(`"${path}":r`, "--allow-read=box")).toEqual(denied("--allow-read"));
  expect(fynyl(`"x" "${path}".w`, "--allow-write=box")).toEqual(denied("--allow-write"));
  expect(readFileSync(join(cwd, "secret.txt"), "utf8")).toBe("secret");
  expect(existsSync(join(cwd, "created.txt"))).toBe(false);
});

test("a shell command's output keeps its order, and the limits hold for it", () => {
  const at = (code, ...flags) => cli(["-l", "at", "-e", code, "--allow-shell", ...flags]);
  expect(at(",ō{a}${echo b; exit 3}").stdout).toBe("ab\n3\n");
  expect(at("${exit 3}", "--original").stdout).toBe("768\n");
  expect(at("${echo abcdef}", "--max-output", "3")).toMatchObject({ stdout: "abc", status: 124 });
  expect(at("${exec sleep 60}", "--timeout", "0.2").status).toBe(124);
});

test.each([
  ["waits for", "${sleep 600; echo late}", []],
  ["waits for, while output is counted", "${sleep 600; echo late}", ["--max-output", "99"]],
  ["leaves in the background", ",${sleep 600 &}¤0", []],
])("the time limit closes the output despite a child that the shell %s", async (_, code, flags) => {
  const running = start(["-l", "at", "-e", code, "--allow-shell", "--timeout", "0.5", ...flags]);
  expect(await running.status).toBe(124);
});

test("a background command goes on while the program does", () => {
  const code = ",${(sleep 0.1; echo done >file) &}${until [ -s file ]; do sleep 0.1; done; cat file}";
  const args = ["-l", "at", "-e", code, "--allow-shell", "--timeout", "30"];
  expect(cli(args, { cwd: folderWith() }).stdout).toBe("done\n0\n");
});
