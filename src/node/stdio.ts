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

/** Node's handle on a pipe, socket or terminal. A file has none, and never keeps its reader waiting. */
interface StreamHandle {
  setBlocking?(blocking: boolean): void;
}

/** Lets a read be given up. Any process that shares the input can undo this, and starting a shell does. */
function unblockStdin(): void {
  (process.stdin as { _handle?: StreamHandle })._handle?.setBlocking?.(false);
}

/** The number of bytes read, 0 at the end; undefined if none came within `timeMs`. */
export function readStdin(buffer: Uint8Array, timeMs: number): number | undefined {
  const deadline = Date.now() + timeMs;
  do {
    if (timeMs < Infinity) unblockStdin();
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
