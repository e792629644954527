import { isMainThread } from "node:worker_threads";
import { peakMegabytes } from "./peak-memory.js";

// Preloaded into the command, to print its peak memory as it exits.
if (isMainThread) process.on("exit", () => console.error(peakMegabytes()));
