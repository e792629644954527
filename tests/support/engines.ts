import { execute } from "../../src/core/execute.js";
import { platformHeap } from "../../src/core/heap.js";
import { MemoryHost } from "../../src/core/memory-host.js";
import { sourceOf } from "../../src/core/source.js";
import { getLanguage } from "../../src/languages/registry.js";

/** The paths that a short program never takes by itself. */
export const FORCED_ENGINES = {
  compiled: { compileAtOnce: true },
  "compiled, on heap frames": { compileAtOnce: true, framesOnHeap: true },
  "on heap frames": { framesOnHeap: true },
};

/** The library's `run`, with the internal switches. */
export function runInternally(code, { language, stdin = "", capabilities, ...options }, internals) {
  const host = new MemoryHost(stdin, capabilities, platformHeap);
  const { exitCode, error } = execute(getLanguage(language), sourceOf(code), host, options, internals);
  return { stdout: host.stdout, stderr: host.stderr, exitCode, error };
}
