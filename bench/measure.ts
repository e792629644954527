import { basename } from "node:path";
import { build } from "rolldown";
import type { Measurement, Subject } from "./cold-run.js";
import { fastest, scratchFile, scratchPath, timeProcess } from "./process.js";

/** Compiles a script of the benchmark, so that the process that runs it has no loader in its memory. */
export async function compiled(path: string): Promise<string> {
  const file = scratchPath(basename(path).replace(/\.ts$/, ".mjs"));
  await build({ input: path, platform: "node", output: { file, format: "esm" } });
  return file;
}

const coldRun = await compiled("bench/cold-run.ts");

/** One cold call in a fresh process, the best of `tries`. */
export function measureCold(subject: Subject, tries = 3): Measurement {
  const file = scratchFile("subject.json", JSON.stringify(subject));
  return fastest(tries, (): Measurement => JSON.parse(timeProcess([process.execPath, coldRun, file]).stdout));
}
