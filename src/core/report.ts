import { displayWidth } from "./display-width.js";
import type { ErrorKind, ProgramError } from "./errors.js";
import { visible } from "./preview.js";
import { pasteHint } from "./source.js";
import { LineIndex } from "./span.js";
import { asWrapped, type PartPlace, spellPlace, type WrappedSource } from "./wrapping.js";

/** A program's error, as plain data. */
export interface RunError extends PartPlace {
  readonly kind: ErrorKind;
  readonly message: string;
  /** What would have been right. */
  readonly expected?: string;
  /** The symbols of commands that the run may have used and that the option `original` changes, if there are any. */
  readonly conflicts?: readonly string[];
}

export function placeError(error: ProgramError, program: WrappedSource | string, runningAt = 0): RunError {
  const { kind, expected } = error;
  const source = asWrapped(program);
  const offset = Math.min(error.offset ?? runningAt, source.text.length);
  const place = source.placeOf(offset);
  const isFault = kind === "syntax" || kind === "runtime";
  const hint =
    isFault &&
    (pasteHint(source.text.charAt(offset)) ?? pasteHint(source.linesOf(place.part).textOf(place.line)));
  const isNews = hint && !error.message.includes(hint) && !expected?.includes(hint);
  const message = isNews ? `${error.message} (hint: ${hint})` : error.message;
  return { kind, message, ...place, ...(expected === undefined ? {} : { expected }) };
}

/** Characters of a long line that are shown on each side of the caret. */
const CONTEXT = 60;

/** Renders a message with its place, the source line and a caret. */
export function formatReport(
  error: Omit<RunError, "kind">,
  source: WrappedSource | LineIndex,
  fileName: string,
): string {
  const { message, line, column, expected } = error;
  const lines = source instanceof LineIndex ? source : source.linesOf(error.part);
  const characters = Array.from(lines.textOf(line).slice(0, 2 * (column + CONTEXT + 1)));
  const show = (from: number, to: number): string =>
    visible(characters.slice(from, to).join("").replaceAll("\t", " "));
  const first = Math.max(0, column - 1 - CONTEXT);
  const before = (first > 0 ? "…" : "") + show(first, column - 1);
  const after = show(column - 1, column + CONTEXT) + (characters.length > column + CONTEXT ? "…" : "");
  const caret = `${" ".repeat(displayWidth(before))}^${expected ? ` ${visible(expected)}` : ""}`;
  return `${spellPlace(error, fileName)}: ${visible(message)}\n  ${before}${after}\n  ${caret}\n`;
}
