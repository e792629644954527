import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import type { Allowance, ShellResult } from "../core/host.js";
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
  const { status, signal, stdout, stderr, error } = spawnSync(command, {
    shell: true,
    stdio: [shareStreams ? "inherit" : "ignore", output, output],
    encoding: "utf8",
    maxBuffer: Math.min(outputBytes + 1, MAX_CAPTURED_BYTES),
    timeout: timeMs < Infinity ? Math.max(1, Math.ceil(timeMs) + 1) : undefined,
    killSignal: "SIGKILL",
  });
  // The machine reports these two as the limits that they are.
  if (error && !["ETIMEDOUT", "ENOBUFS"].includes(errorCode(error) ?? "")) throw new Error(reasonOf(error));
  return { status: status ?? SIGNAL_STATUS + (signal ? constants.signals[signal] : 0), stdout, stderr };
}
