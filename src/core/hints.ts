import { type Fix, replacing } from "./edit.js";
import { ProgramError } from "./errors.js";
import type { Span } from "./span.js";

/** The likely cause of an error. */
export interface Hint {
  readonly text: string;
  readonly fix?: Fix;
}

/** Guesses the cause of a syntax error or a runtime error from the text at its place. */
export type HintAt = (source: string, offset: number, kind: "syntax" | "runtime") => Hint | undefined;

/** No newcomer writes a longer program, and a hint may read all of it when no limits hold any more. */
const MAX_HINTED_LENGTH = 100_000;

/** Characters on each side of a place that a habit can see. */
const WINDOW = 120;

export function withHint(message: string, hint: string | undefined): string {
  return hint === undefined ? message : `${message} (hint: ${hint})`;
}

export class HintedError extends ProgramError {
  readonly fix: Fix | undefined;

  constructor({ kind, message, expected, offset, reason }: ProgramError, { text, fix }: Hint) {
    super(kind, withHint(message, text), expected, offset, reason);
    this.fix = fix;
  }
}

export function hinted(error: ProgramError, hintAt: HintAt, source: string, runningAt = 0): ProgramError {
  const { kind, offset = runningAt } = error;
  if ((kind !== "syntax" && kind !== "runtime") || source.length > MAX_HINTED_LENGTH) return error;
  const hint = hintAt(source, offset, kind);
  return hint ? new HintedError(error, hint) : error;
}

export interface Match extends Span {
  readonly text: string;
  /** Those of `before`, then those of `after`. */
  readonly groups: readonly string[];
}

/** A way of writing that other languages have. Its patterns meet at the place of an error, within one line. */
export interface Habit {
  /** Ends in `$`. */
  readonly before?: RegExp;
  /** Starts with `^`. */
  readonly after: RegExp;
  readonly hint: string | ((match: Match, source: string) => Hint | undefined);
}

/** The hint of the first habit that has one for this place. */
export function habitAt(habits: readonly Habit[], source: string, offset: number): Hint | undefined {
  if (source.length > MAX_HINTED_LENGTH) return undefined;
  const earlier = source.slice(Math.max(0, offset - WINDOW), offset);
  const left = earlier.slice(earlier.lastIndexOf("\n") + 1);
  const [right] = source.slice(offset, offset + WINDOW).split("\n", 1);
  for (const { before, after, hint } of habits) {
    const second = after.exec(right);
    const first = second && (before ? before.exec(left) : [""]);
    if (!first || !second) continue;
    if (typeof hint === "string") return { text: hint };
    const span = { start: offset - first[0].length, end: offset + second[0].length };
    const groups = [...first.slice(1), ...second.slice(1)];
    const found = hint({ ...span, text: first[0] + second[0], groups }, source);
    if (found) return found;
  }
  return undefined;
}

/** A hint whose fix is to write something in place of a stretch of source. */
export function rewriting(text: string, span: Span, replacement: string): Hint {
  return { text, fix: replacing(`Write ${replacement}`, span, replacement) };
}

/** The habit of spelling out a keyword or a function, where every letter means something of its own. */
export function keywordHabit(hint: (word: string) => string): Habit {
  const keyword =
    /^(print(ln|f)?|puts|echo|input|range|len|int|str|def|for|while|else|return|import|lambda)$/;
  return {
    before: /[a-z]*$/,
    after: /^[a-z]+/,
    hint: ({ text }) => (keyword.test(text) ? { text: hint(text) } : undefined),
  };
}
