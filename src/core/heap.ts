import type { HeapProbe } from "./host.js";

/** Node 20.16 and later hand out their modules without an import, so this file also loads in a browser. */
const node: Partial<NodeJS.Process> | undefined = globalThis.process;

/** Assumed where the engine does not tell. */
const FALLBACK_CAPACITY = 2 ** 31;

let collector: (() => void) | undefined;

function findCollector(): (() => void) | undefined {
  const v8 = node?.getBuiltinModule?.("node:v8");
  v8?.setFlagsFromString("--expose-gc");
  // The flag is left on: it is shared by all threads, and another may be about to rely on it.
  return node?.getBuiltinModule?.("node:vm").runInNewContext("gc");
}

function probeWith(memoryUsage: () => NodeJS.MemoryUsage): HeapProbe {
  return {
    used: () => memoryUsage().heapUsed,
    collect: () => {
      collector ??= findCollector();
      collector?.();
    },
    capacity: () =>
      node?.getBuiltinModule?.("node:v8").getHeapStatistics().heap_size_limit ?? FALLBACK_CAPACITY,
  };
}

/** Undefined in a browser, where only single allocations can be held to the memory limit. */
export const platformHeap: HeapProbe | undefined = node?.memoryUsage && probeWith(node.memoryUsage);
