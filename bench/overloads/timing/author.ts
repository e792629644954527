import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import type { LanguageId } from "../../../src/index.js";
import { authorsCommand, type Interpreter, interpreterOf } from "../../baseline.js";
import { fastestOf } from "../../process.js";
import { IN_SCRATCH_FOLDER } from "./folder.js";
import { inputOf, type Program, type Timing, timingOf } from "./program.js";

/** Enough that the start-up time, which is subtracted, does not drown the loop. */
export const AUTHORS_TURNS: Partial<Record<LanguageId, number>> = {
  at: 20_000,
  dotat: 20_000,
  fynyl: 15_000,
  jagl: 10_000,
};

/** No author's interpreter turns a loop in less, so a time under it is an early end, or noise in the start-up. */
const LEAST_NS = 100;

interface AuthorsRun {
  readonly timing: Timing;
  readonly stdoutSha256: string;
}

const KEPT_FILE = process.env.AUTHOR_TIMINGS;

/** By language and program, so that a changed loop is timed again. */
function readKept(): Record<string, AuthorsRun> {
  return KEPT_FILE && existsSync(KEPT_FILE) ? JSON.parse(readFileSync(KEPT_FILE, "utf8")) : {};
}

function keep(key: string, run: AuthorsRun): void {
  if (!KEPT_FILE) return;
  // Another run may be reading the file.
  const draft = `${KEPT_FILE}.${process.pid}`;
  writeFileSync(draft, JSON.stringify({ ...readKept(), [key]: run }, undefined, 1));
  renameSync(draft, KEPT_FILE);
}

function timeOn(interpreter: Interpreter, program: Program): AuthorsRun {
  const once = (): ReturnType<Interpreter> =>
    interpreter(program.code, { ...IN_SCRATCH_FOLDER, input: inputOf(program) });
  const first = once();
  const stdoutSha256 = createHash("sha256").update(first.stdout).digest("hex");
  if (first.status !== 0) return { timing: { skipped: "the author's fails or times out" }, stdoutSha256 };
  return { timing: timingOf(fastestOf([first, once()]).ms, program), stdoutSha256 };
}

/** Times a program that must print this output. Gives undefined with neither an interpreter nor a kept timing. */
export type Author = (program: Program, stdoutSha256: string) => Timing | undefined;

export function authorOf(language: LanguageId): Author {
  const command = authorsCommand(language);
  const kept = readKept();
  let interpreter: Interpreter | undefined;
  return (program, stdoutSha256) => {
    const key = JSON.stringify([language, program.code, program.stdinLine, program.turns]);
    if (!kept[key] && command) {
      interpreter ??= interpreterOf(command);
      kept[key] = timeOn(interpreter, program);
      keep(key, kept[key]);
    }
    const run: AuthorsRun | undefined = kept[key];
    if (!run || "skipped" in run.timing) return run?.timing;
    if (run.stdoutSha256 !== stdoutSha256) return { skipped: "the author's prints something else" };
    return run.timing.ns < LEAST_NS ? { skipped: "the author's ends too soon to be timed" } : run.timing;
  };
}
