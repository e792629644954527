import { expose } from "comlink";
import {
  type CaseResult,
  check,
  type Explanation,
  explain,
  type Finding,
  findCommands,
  formatAnswer,
  judgeCase,
  type Moment,
  Recording,
  runWithHost,
  type Token,
  tokenize,
} from "pentaglot";
import type { Case, Workspace } from "../workspace.js";
import { StreamingHost } from "./streaming-host.js";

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
const LIVE_EXPLANATION_LIMITS = { timeMs: 500 };
const RECORDING_LIMITS = { timeMs: 20_000 };
const MAX_FINDINGS = 200;

let recording: Recording | undefined;

const engine = {
  findCommands,

  analyse({ code, language }: Workspace): Analysis {
    const findings = check(code, { language }).findings.slice(0, MAX_FINDINGS);
    return { code, tokens: tokenize(code, { language }), findings };
  },

  explain(
    { code, language, original, stdin }: Workspace,
    withValues: boolean,
  ): Pick<Explanation, "text" | "error"> {
    const input = withValues ? stdin : undefined;
    const { text, error } = explain(code, { language, original, input, limits: LIVE_EXPLANATION_LIMITS });
    return { text, error };
  },

  answer({ code, language, original }: Workspace, link: string): string {
    return formatAnswer(code, explain(code, { language, original }), { language, original, link });
  },

  run({ code, language, original, stdin }: Workspace, output: MessagePort): void {
    const host = new StreamingHost(stdin, output);
    host.finish(runWithHost(code, host, { language, original, limits: { memoryMb: MEMORY_MB } }));
  },

  judge({ code, language, original }: Workspace, testCase: Case): CaseResult {
    return judgeCase(code, testCase, { language, original, trim: true });
  },

  record({ code, language, original, stdin }: Workspace): RecordingSummary {
    recording = new Recording(code, { language, original, stdin, limits: RECORDING_LIMITS });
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
