import { type SpawnSyncOptions, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const PYTHON = process.env.PYTHON ?? "python3";

// With this set, Node reads certificates at every start, which would flatter the start-up ratio.
delete process.env.NODE_EXTRA_CA_CERTS;
// And with this, Python makes a system call of every print, which would slow the baselines.
delete process.env.PYTHONUNBUFFERED;

const scratch = mkdtempSync(join(tmpdir(), "pentaglot-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function scratchPath(name: string): string {
  return join(scratch, name);
}

export function scratchFile(name: string, content: string): string {
  writeFileSync(scratchPath(name), content);
  return scratchPath(name);
}

export interface Timed {
  readonly ms: number;
  readonly stdout: string;
  readonly stderr: string;
}

export type Finished = Timed & SpawnSyncReturns<string>;

export function tryProcess([program, ...args]: readonly string[], options: SpawnSyncOptions): Finished {
  const startedAt = performance.now();
  const result = spawnSync(program, args, { ...options, encoding: "utf8", maxBuffer: 2 ** 29 });
  return { ...result, ms: performance.now() - startedAt };
}

/** Runs a command to its end; any failure ends the benchmark. */
export function timeProcess(command: readonly string[], input = ""): Timed {
  const { ms, stdout, stderr, status, error } = tryProcess(command, { input });
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
  return { ms, stdout, stderr };
}

/** Other load only ever adds time, so the least of several tries is the best estimate. */
export function fastestOf<T extends { ms: number }>(tries: readonly T[]): T {
  return tries.reduce((best, next) => (next.ms < best.ms ? next : best));
}

export function fastest<T extends { ms: number }>(tries: number, measure: () => T): T {
  return fastestOf(Array.from({ length: tries }, measure));
}
