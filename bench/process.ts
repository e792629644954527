import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const LIBRARY = resolve("dist/index.js");
export const PYTHON = process.env.PYTHON ?? "python3";
export const COMMAND = resolve("dist/cli/pentaglot.cjs");

// With this set, Node reads certificates at every start, which would flatter the start-up ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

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

/** Runs a command to its end; any failure ends the benchmark. */
export function timeProcess([program, ...args]: readonly string[], input = ""): Timed {
  const startedAt = performance.now();
  const { stdout, stderr, status, error } = spawnSync(program, args, {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const ms = performance.now() - startedAt;
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} failed: ${error?.message ?? stderr}`);
  return { ms, stdout, stderr };
}

/** Other load only ever adds time, so the least of several tries is the best estimate. */
export function fastest<T extends { ms: number }>(tries: number, measure: () => T): T {
  return Array.from({ length: tries }, measure).reduce((best, next) => (next.ms < best.ms ? next : best));
}
