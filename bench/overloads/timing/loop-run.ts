import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Capabilities, LanguageId, Limits, RunResult } from "../../../src/index.js";
import { timeCall } from "../../time-call.js";
import { inputOf, type Program, type Timing, timingOf } from "./program.js";

// The child process that times one loop on Pentaglot, in a scratch folder. It prints a `LoopResult`.

export interface LoopSubject {
  readonly library: string;
  readonly language: LanguageId;
  readonly original: boolean;
  /** With few turns, to see that the loop takes them. */
  readonly probe: Program;
  /** With ever more turns. */
  readonly ladder: readonly Program[];
  /** As the author's interpreter gets it. */
  readonly compared?: Program;
}

export interface LoopResult {
  readonly timing: Timing;
  /** Of the compared program's output. */
  readonly stdoutSha256?: string;
}

/** Long enough that compiling is a small part of the time. */
const ENOUGH_MS = 12;
const TRIES = 2;

/** There is no shell, so a loop that needs one fails here, and is never given to the author's interpreter. */
const FILES: Capabilities = {
  readFile: (path) => readFileSync(path, "utf8"),
  writeFile: (path, text) => writeFileSync(path, text),
};

const subject: LoopSubject = JSON.parse(readFileSync(process.argv[2], "utf8"));
const { run }: typeof import("../../../src/index.js") = await import(pathToFileURL(subject.library).href);

function timeRun(program: Program, limits?: Limits): RunResult & { ms: number } {
  const { language, original } = subject;
  const stdin = inputOf(program);
  const { result, ms } = timeCall(() =>
    run(program.code, { language, original, stdin, limits, capabilities: FILES }),
  );
  return { ...result, ms };
}

function failureOf({ error, exitCode, stderr }: RunResult): Timing | undefined {
  if (exitCode === 0 && stderr === "") return undefined;
  return { skipped: `fails: ${error?.message ?? (stderr.split("\n")[0] || `status ${exitCode}`)}` };
}

function timeLoop({ probe, ladder }: LoopSubject): Timing {
  const failure = failureOf(timeRun(probe));
  if (failure) return failure;
  // Every turn is at least a step, so a loop that takes its turns runs into this limit.
  if (!timeRun(probe, { steps: probe.turns / 2 }).error) return { skipped: "ends early" };
  let timing: Timing = { skipped: "has no turns" };
  for (const program of ladder) {
    let ms = Number.POSITIVE_INFINITY;
    for (let tries = 0; tries < TRIES && ms >= ENOUGH_MS; tries++) {
      const result = timeRun(program);
      const failure = failureOf(result);
      if (failure) return failure;
      ms = Math.min(ms, result.ms);
    }
    timing = timingOf(ms, program);
    if (ms >= ENOUGH_MS) break;
  }
  return timing;
}

const timing = timeLoop(subject);
const stdoutSha256 =
  subject.compared && createHash("sha256").update(timeRun(subject.compared).stdout).digest("hex");
console.log(JSON.stringify({ timing, stdoutSha256 } satisfies LoopResult));
