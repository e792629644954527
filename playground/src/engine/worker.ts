import { expose } from "comlink";
import {
  check,
  type Explanation,
  explain,
  type Finding,
  findCommands,
  formatAnswer,
  type Moment,
  normalizeText,
  Recording,
  runWithHost,
  type Token,
  tokenize,
} from "pentaglot";
import type { Case, Workspace } from "../workspace.js";
import { type CaseVerdict, judge } from "./judge.js";
import { outputSender } from "./output-sender.js";
import { StreamingHost } from "./streaming-host.js";
import { TIME_LIMITS_MS } from "./time-limits.js";

export interface Analysis {
  /** The code that was analysed, which may have changed since. */
  readonly code: string;
  readonly tokens: Token[];
  readonly findings: Finding[];
}

export type RecordingSummary = Pick<Recording, "end" | "truncated" | "exitCode" | "error">;

export type Move =
  | { readonly to: number }
  | { readonly over: number }
  | { readonly from: number; readonly direction: 1 | -1; readonly breakpoints: readonly number[] };

/** A browser cannot measure the heap, so this holds single allocations only. */
const MEMORY_MB = 256;
const MAX_FINDINGS = 200;

let recording: Recording | undefined;

const engine = {
  findCommands,

  analyse({ code, language }: Workspace): Analysis {
    const findings = check(code, { language }).findings.slice(0, MAX_FINDINGS);
    return { code, tokens: tokenize(normalizeText(code), { language }), findings };
  },

  explain(
    { code, language, original, stdin }: Workspace,
    withValues: boolean,
  ): Pick<Explanation, "text" | "error"> {
    const input = withValues ? stdin : undefined;
    const limits = { timeMs: TIME_LIMITS_MS.liveExplanation };
    const { text, error } = explain(code, { language, original, input, limits });
    return { text, error };
  },

  answer({ code, language, original }: Workspace, link: string): string {
    return formatAnswer(code, explain(code, { language, original }), { language, original, link });
  },

  run({ code, language, original, stdin }: Workspace, output: MessagePort): void {
    const host = new StreamingHost(stdin, output);
    host.finish(runWithHost(code, host, { language, original, limits: { memoryMb: MEMORY_MB } }));
  },

  judge(workspace: Workspace, testCase: Case, output: MessagePort): CaseVerdict {
    return judge(workspace, testCase, outputSender(output));
  },

  record({ code, language, original, stdin }: Workspace, output: MessagePort): RecordingSummary {
    const limits = { timeMs: TIME_LIMITS_MS.recording };
    recording = new Recording(code, { language, original, stdin, limits, onOutput: outputSender(output) });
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
