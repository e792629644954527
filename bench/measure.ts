import { build } from "rolldown";
import type { Measurement, Subject } from "./cold-run.js";
import { scratchFile, scratchPath, timeProcess } from "./process.js";

/** Compiles a script of the benchmark, so that the process that runs it has no loader in its memory. */
export async function compiled(path: string): Promise<string> {
  const file = scratchPath(path.replaceAll("/", "-").replace(/\.ts$/, ".mjs"));
  await build({ input: path, platform: "node", output: { file, format: "esm" } });
  return file;
}

const coldRun = await compiled("bench/cold-run.ts");

export const TRIES = 3;

/** One cold call in a fresh process. */
export function measureCold(subject: Subject): Measurement {
  const file = scratchFile("subject.json", JSON.stringify(subject));
  return JSON.parse(timeProcess([process.execPath, coldRun, file]).stdout);
}
