import type { HeapProbe } from "./host.js";
import { builtin } from "./platform.js";

/** Assumed where the engine does not tell. */
const FALLBACK_CAPACITY = 2 ** 31;

let collector: (() => void) | undefined;
let isMemoryUsageBroken = false;

function findCollector(): (() => void) | undefined {
  builtin("node:v8")?.setFlagsFromString("--expose-gc");
  // The flag is left on: it is shared by all threads, and another may be about to rely on it.
  return builtin("node:vm")?.runInNewContext("globalThis.gc");
}

/** `memoryUsage` spares the 4 ms that node:v8 takes to load, but needs `/proc` and a free descriptor. */
function used(): number {
  if (!isMemoryUsageBroken) {
    try {
      return process.memoryUsage().heapUsed;
    } catch {
      isMemoryUsageBroken = true;
    }
  }
  return builtin("node:v8")?.getHeapStatistics().used_heap_size ?? 0;
}

function collect(): void {
  collector ??= findCollector();
  // The engine keeps the subject of the last match alive, however long it is.
  /^/.test("");
  collector?.();
}

function capacity(): number {
  return builtin("node:v8")?.getHeapStatistics().heap_size_limit ?? FALLBACK_CAPACITY;
}

/** Undefined in a browser, where the heap cannot be measured. */
export const platformHeap: HeapProbe | undefined =
  typeof globalThis.process?.memoryUsage === "function" ? { used, collect, capacity } : undefined;
