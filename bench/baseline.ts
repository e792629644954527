import type { SpawnSyncOptions } from "node:child_process";
import type { LanguageId } from "../src/index.js";
import { type Finished, fastest, scratchFile, tryProcess } from "./process.js";

const START_UP_TRIES = 5;

/** Runs code on another interpreter. The time is processor time, without that interpreter's start-up. */
export type Interpreter = (code: string, options: SpawnSyncOptions) => Finished;

export function authorsCommand(language: LanguageId): string | undefined {
  return process.env[`ORIGINAL_${language.toUpperCase()}`] || undefined;
}

/** These interpreters have one thread, so their processor time is their time on an idle machine. */
function runTimed(command: string, code: string, options: SpawnSyncOptions): Finished {
  // A timeout ends only the shell, so the interpreter gets a limit of its own.
  const limit = options.timeout ? `ulimit -t ${Math.ceil(options.timeout / 1000)}; ` : "";
  const script = `${limit}TIMEFORMAT="%3U %3S"; time ${command} "$0"`;
  const finished = tryProcess(["bash", "-c", script, scratchFile("program", code)], options);
  if (finished.pid === 0) throw finished.error;
  const [, user, system] = /(\d+[.,]\d{3}) (\d+[.,]\d{3})\n$/.exec(finished.stderr) ?? [];
  const msOf = (seconds: string): number => Number(seconds.replace(/[.,]/, ""));
  return user ? { ...finished, ms: msOf(user) + msOf(system) } : finished;
}

export function interpreterOf(command: string): Interpreter {
  // `0` is a whole program in every one of these languages.
  const startUp = fastest(START_UP_TRIES, () => runTimed(command, "0", { input: "" }));
  if (startUp.status !== 0) throw new Error(`${command} failed: ${startUp.stderr}`);
  return (code, options) => {
    const finished = runTimed(command, code, options);
    return { ...finished, ms: finished.ms - startUp.ms };
  };
}
