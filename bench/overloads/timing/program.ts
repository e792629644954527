import type { LanguageId } from "../../../src/index.js";
import type { OverloadLoop } from "../loops.js";

/** A loop made for a number of turns. */
export interface Program {
  readonly code: string;
  readonly stdinLine: string;
  readonly turns: number;
}

export type Timing = { readonly ns: number } | { readonly skipped: string };

/** Code that prints a mark after a loop, which shows in the output if an interpreter stops short of it. */
const END_MARKS: Partial<Record<LanguageId, string>> = { dotat: ".&(0.p(|))", fynyl: ' "|"O', jagl: ' "|"p' };

export function programOf(
  language: LanguageId,
  { code, stdinLine = "" }: OverloadLoop,
  turns: number,
): Program {
  return { code: code + (END_MARKS[language] ?? ""), stdinLine, turns };
}

export function inputOf({ stdinLine, turns }: Program): string {
  return stdinLine.repeat(turns);
}

export function timingOf(ms: number, { turns }: Program): Timing {
  return { ns: (1e6 * ms) / turns };
}
