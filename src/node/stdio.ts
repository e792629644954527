import { fstatSync, readSync, writeSync } from "node:fs";
import { Halt, runtimeError } from "../core/errors.js";
import { errorCode, reasonOf } from "./system-error.js";

// Programs run synchronously, so their streams are read and written by descriptor.

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const POLL_MS = 2;

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
}

export function isTerminal(descriptor: number): boolean {
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  // Loaded late, since it would add milliseconds to every start; the commands are built as CommonJS.
  const tty: typeof import("node:tty") = require("node:tty");
  return tty.isatty(descriptor);
}

/** Writes everything before it returns. When the reader has gone, as `head` does, the program ends quietly. */
export function writeFully(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EPIPE" || code === "ECONNRESET") throw new Halt(0);
      if (code !== "EAGAIN") throw runtimeError(`cannot write the output: ${reasonOf(error)}`);
      pause();
    }
  }
}

/** The number of bytes read, 0 at the end; undefined if none came within `timeMs`. */
export function readStdin(buffer: Uint8Array, timeMs: number): number | undefined {
  // Opening the stream makes a pipe or terminal non-blocking, so that waiting can be given up.
  if (timeMs < Infinity) void process.stdin;
  const deadline = Date.now() + timeMs;
  do {
    try {
      return readSync(STDIN, buffer);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR")
        throw runtimeError(`cannot read the input: ${reasonOf(error)}`);
      pause();
    }
  } while (Date.now() < deadline);
  return undefined;
}
