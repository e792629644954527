import { expose } from "comlink";
import {
  complete,
  type Explanation,
  explain,
  findCommands,
  formatAnswer,
  LANGUAGE_IDS,
  type LanguageId,
  listCommands,
  type Moment,
  Recording,
  type RunOptions,
  runWithHost,
} from "pentaglot";
import type { Case, Workspace } from "../workspace.js";
import { analyse, numbersOf } from "./analysis.js";
import { type CaseVerdict, judge } from "./judge.js";
import { outputSender } from "./output-sender.js";
import { StreamingHost } from "./streaming-host.js";
import { TIME_LIMITS_MS } from "./time-limits.js";

export type RecordingSummary = Pick<Recording, "end" | "truncated" | "exitCode" | "error">;

export type Move =
  | { readonly to: number }
  | { readonly over: number }
  | { readonly from: number; readonly direction: 1 | -1; readonly breakpoints: readonly number[] };

/** A browser cannot measure the heap, so this holds single allocations only. */
const MEMORY_MB = 256;

let recording: Recording | undefined;

/** A language without conflicts has no second mode, whatever a link says. */
function hasOriginal(language: LanguageId): boolean {
  return listCommands({ language }).some(({ difference }) => difference !== undefined);
}

function settingOf({ language, original, header, footer }: Workspace): RunOptions {
  return { language, original: original && hasOriginal(language), header, footer };
}

const engine = {
  analyse,
  numbersOf,
  languagesWithOriginal: (): LanguageId[] => LANGUAGE_IDS.filter(hasOriginal),
  findCommands,
  complete,

  explain(workspace: Workspace, withValues: boolean): Pick<Explanation, "text" | "error"> {
    const input = withValues ? workspace.stdin : undefined;
    const limits = { timeMs: TIME_LIMITS_MS.liveExplanation };
    const { text, error } = explain(workspace.code, { ...settingOf(workspace), input, limits });
    return { text, error };
  },

  answer(workspace: Workspace, link: string): string {
    const setting = settingOf(workspace);
    return formatAnswer(workspace.code, explain(workspace.code, setting), { ...setting, link });
  },

  run(workspace: Workspace, output: MessagePort): void {
    const host = new StreamingHost(workspace.stdin, output);
    const options = { ...settingOf(workspace), limits: { memoryMb: MEMORY_MB }, reportError: false };
    host.finish(runWithHost(workspace.code, host, options));
  },

  judge(workspace: Workspace, testCase: Case, output: MessagePort): CaseVerdict {
    return judge(workspace, testCase, outputSender(output));
  },

  record(workspace: Workspace, output: MessagePort): RecordingSummary {
    const { code, stdin } = workspace;
    const limits = { timeMs: TIME_LIMITS_MS.recording };
    recording = new Recording(code, {
      ...settingOf(workspace),
      stdin,
      limits,
      onOutput: outputSender(output),
    });
    const { end, truncated, exitCode, error } = recording;
    return { end, truncated, exitCode, error };
  },

  move(move: Move): Moment {
    if (!recording) throw new Error("nothing is recorded");
    if ("to" in move) return recording.at(move.to);
    if ("over" in move) return recording.at(recording.stepOver(move.over));
    return recording.at(recording.toBreakpoint(move.from, move.direction, move.breakpoints));
  },
};

export type Engine = typeof engine;

expose(engine);
// The page starts no clock before it hears this.
postMessage("ready");
