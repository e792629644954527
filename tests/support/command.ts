import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { root } from "./cases.js";
import { scriptPath } from "./programs-on-path.js";

export const binPath = (name = "pentaglot") => join(root, "dist/cli", `${name}.cjs`);

/** Runs a built command to its end. */
export function cli(args, { input = "", cwd = root, bin = "pentaglot" } = {}) {
  const options = { input, cwd, encoding: "utf8", timeout: 100_000, maxBuffer: 2 ** 28 };
  const { stdout, stderr, status } = spawnSync(process.execPath, [binPath(bin), ...args], options);
  return { stdout, stderr, status };
}

/** A folder with these files, which lasts for the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pentaglot test "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function converseWith(child) {
  let unseen = "";
  const record = (text) => {
    unseen += text;
  };
  child.stdout.setEncoding("utf8").on("data", record);
  child.stderr.setEncoding("utf8").on("data", record);
  onTestFinished(() => void child.kill("SIGKILL"));
  return {
    child,
    status: once(child, "close").then(([status]) => status),
    type: (text) => child.stdin.write(text),
    unseen: () => unseen,
    /** Waits for the text, and forgets all up to its end. */
    async see(text) {
      await expect.poll(() => unseen, { interval: 10 }).toContain(text);
      unseen = unseen.slice(unseen.indexOf(text) + text.length);
    },
  };
}

/** Starts the command on pipes that stay open. */
export function start(args, options = {}) {
  return converseWith(spawn(process.execPath, [binPath(), ...args], options));
}

/** Starts a command in a real pseudo-terminal. */
export function startInTerminal(args, { bin = "pentaglot", env = {} } = {}) {
  const quoted = [process.execPath, binPath(bin), ...args].map(
    (word) => `'${word.replaceAll("'", "'\\''")}'`,
  );
  const line = `stty cols 120 rows 40; exec ${quoted.join(" ")}`;
  const settings = { SHELL: "/bin/sh", TERM: "xterm", NO_COLOR: "1", XDG_STATE_HOME: folderWith(), ...env };
  return converseWith(
    spawn(scriptPath, ["-qefc", line, "/dev/null"], { env: { ...process.env, ...settings } }),
  );
}
