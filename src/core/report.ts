import { displayWidth } from "./display-width.js";
import type { ErrorKind, ProgramError } from "./errors.js";
import { visible } from "./preview.js";
import { pasteHint } from "./source.js";
import { LineIndex, type Place } from "./span.js";

/** A program's error, as plain data. */
export interface RunError extends Place {
  readonly kind: ErrorKind;
  readonly message: string;
  /** What would have been right. */
  readonly expected?: string;
}

export function placeError(error: ProgramError, source: string, runningAt = 0): RunError {
  const { kind, expected } = error;
  const offset = Math.min(error.offset ?? runningAt, source.length);
  const lines = new LineIndex(source);
  const place = lines.placeOf(offset);
  const isFault = kind === "syntax" || kind === "runtime";
  const hint = isFault && (pasteHint(source.charAt(offset)) ?? pasteHint(lines.textOf(place.line)));
  const message = hint ? `${error.message} (hint: ${hint})` : error.message;
  return { kind, message, ...place, ...(expected === undefined ? {} : { expected }) };
}

/** Characters of a long line that are shown on each side of the caret. */
const CONTEXT = 60;

/** Renders a message with its place, the source line and a caret. */
export function formatReport(
  { message, line, column, expected }: Omit<RunError, "kind">,
  lines: LineIndex,
  fileName: string,
): string {
  const characters = Array.from(lines.textOf(line).slice(0, 2 * (column + CONTEXT + 1)));
  const show = (from: number, to: number): string =>
    visible(characters.slice(from, to).join("").replaceAll("\t", " "));
  const first = Math.max(0, column - 1 - CONTEXT);
  const before = (first > 0 ? "…" : "") + show(first, column - 1);
  const after = show(column - 1, column + CONTEXT) + (characters.length > column + CONTEXT ? "…" : "");
  const caret = `${" ".repeat(displayWidth(before))}^${expected ? ` ${visible(expected)}` : ""}`;
  return `${fileName}:${line}:${column}: ${visible(message)}\n  ${before}${after}\n  ${caret}\n`;
}
