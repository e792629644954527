import { pathToFileURL } from "node:url";
import type { LanguageId } from "../src/index.js";
import { oneLiner } from "./one-liners.js";

// The child process that times new one-liners. Two builds in one process would share V8's cache of compiled code.

export interface OneLinerRate {
  readonly ms: number;
  readonly perSecond: number;
}

const WARM_UP_RUNS = 3000;
const TIMED_RUNS = 10_000;

const language = process.argv[3] as LanguageId;
const { run }: typeof import("../src/index.js") = await import(pathToFileURL(process.argv[2]).href);
let startedAt = 0;
for (let index = 0; index < WARM_UP_RUNS + TIMED_RUNS; index++) {
  if (index === WARM_UP_RUNS) startedAt = performance.now();
  const { stdout, stderr, exitCode } = run(oneLiner(language, index), { language });
  if (exitCode !== 0 || stdout === "") throw new Error(`${oneLiner(language, index)} failed: ${stderr}`);
}
const ms = performance.now() - startedAt;
console.log(JSON.stringify({ ms, perSecond: (1000 * TIMED_RUNS) / ms } satisfies OneLinerRate));
