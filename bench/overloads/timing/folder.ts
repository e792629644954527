import type { SpawnSyncOptions } from "node:child_process";
import { scratchFile, scratchPath } from "../../process.js";

// The files that loops read.
scratchFile("hello.txt", "Hello");
scratchFile("square.fyn", "d*");

/** Loops may write files, and may never end. */
export const IN_SCRATCH_FOLDER: SpawnSyncOptions = {
  cwd: scratchPath("."),
  timeout: 10_000,
  killSignal: "SIGKILL",
};
