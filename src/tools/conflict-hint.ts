// A program written for the author's interpreter may fail only because Pentaglot follows the manual.

import { bySymbol, listInWords } from "../core/commands.js";
import { ProgramError } from "../core/errors.js";
import type { ExecuteOptions, Outcome } from "../core/execute.js";
import type { Host } from "../core/host.js";
import type { Language } from "../core/language.js";
import type { WrappedSource } from "../core/wrapping.js";
import { flatOutline } from "./outline.js";

/** The run's limits no longer hold, so a longer program is not parsed again. */
const MAX_LENGTH = 100_000;

/** The symbols of the commands that differ under `--original` and that a failed run may have reached. */
export function conflictsReached(language: Language, { text }: WrappedSource, outcome: Outcome): string[] {
  const { error, offset = text.length } = outcome;
  if (error?.kind !== "runtime" && error?.kind !== "limit") return [];
  if (text.length > MAX_LENGTH || !language.conflicts.some(({ symbol }) => text.includes(symbol))) return [];
  const outline = flatOutline(language, text);
  if (outline instanceof ProgramError) return [];
  // After a failure at the top level, what follows it there has not run. A block may be run from anywhere.
  const failed = outline.findIndex(({ node, depth }) => depth === 0 && node.span.start === offset);
  const next = failed < 0 ? -1 : outline.findIndex(({ depth }, index) => depth === 0 && index > failed);
  const reached = next < 0 ? outline : outline.slice(0, next);
  const conflicts = bySymbol(language.conflicts);
  return [...new Set(reached.map(({ node }) => node.symbol ?? ""))].filter((symbol) => conflicts.has(symbol));
}

/** The line that follows an error's report; empty without symbols. */
export function formatConflictHint(symbols: readonly string[] = []): string {
  if (symbols.length === 0) return "";
  const subject = `${listInWords(symbols, "and")} ${symbols.length === 1 ? "differs" : "differ"}`;
  return `hint: ${subject} under --original, which a program for the author's interpreter may need\n`;
}

/** Names the conflicts in the error, and after its report. */
export function withConflictHint(
  { exitCode, error }: Outcome,
  conflicts: readonly string[],
  host: Host,
  { reportError }: ExecuteOptions,
): Pick<Outcome, "exitCode" | "error"> {
  if (!error || conflicts.length === 0) return { exitCode, error };
  if (reportError !== false) host.writeError(formatConflictHint(conflicts));
  return { exitCode, error: { ...error, conflicts } };
}
