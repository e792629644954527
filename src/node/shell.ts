import { type SpawnSyncOptionsWithStringEncoding, spawnSync } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import type { Allowance, ShellResult } from "../core/host.js";
import { killGroup, killGroupLater } from "./process-group.js";
import { STDIN } from "./stdio.js";
import { errorCode, reasonOf } from "./system-error.js";

/** Shells report death by a signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;
const MAX_CAPTURED_BYTES = 2 ** 28;

/** With `shareStreams` the command reads and writes the process's own streams, unless its output must be counted. */
export function runShell(
  command: string,
  { timeMs, outputBytes }: Allowance,
  shareStreams: boolean,
): ShellResult {
  const output = shareStreams && outputBytes === Infinity ? "inherit" : "pipe";
  const deadline = Date.now() + timeMs;
  // Its own process group lets a limit end all that the command starts, which would hold our streams open.
  // It would also cut the command off from the terminal and from Ctrl-C.
  const detached = timeMs < Infinity && process.platform !== "win32" && !(shareStreams && isatty(STDIN));
  const options: SpawnSyncOptionsWithStringEncoding & { detached: boolean } = {
    shell: true,
    detached,
    stdio: [shareStreams ? "inherit" : "ignore", output, output],
    encoding: "utf8",
    maxBuffer: Math.min(outputBytes + 1, MAX_CAPTURED_BYTES),
    timeout: timeMs < Infinity ? Math.max(1, Math.ceil(timeMs) + 1) : undefined,
    killSignal: "SIGKILL",
  };
  const { pid, status, signal, stdout, stderr, error } = spawnSync(command, options);
  if (detached && pid > 0) {
    if (error) killGroup(pid);
    else killGroupLater(pid, deadline - Date.now());
  }
  // The machine reports these two as the limits that they are.
  if (error && !["ETIMEDOUT", "ENOBUFS"].includes(errorCode(error) ?? "")) throw new Error(reasonOf(error));
  return { status: status ?? SIGNAL_STATUS + (signal ? constants.signals[signal] : 0), stdout, stderr };
}
