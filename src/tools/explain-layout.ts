import { displayWidth } from "../core/display-width.js";
import { cutShort, visible } from "../core/preview.js";
import type { Span } from "../core/span.js";
import type { ExplainedCommand } from "./explain.js";

/** A longer line is explained in pieces, or the breakdown would grow with the square of its length. */
const PIECE_LENGTH = 60;
const MAX_INDENT = 12;

function show(text: string): string {
  return visible(text.replaceAll("\t", " "));
}

/** Cuts the source into pieces of lines, and finds the piece of each command. */
function piecesOf(source: string, commands: readonly ExplainedCommand[]): Map<ExplainedCommand, Span> {
  const pieces = new Map<ExplainedCommand, Span>();
  let piece = { start: 0, end: 0 };
  let line = 0;
  let lineEnd = 0;
  for (const command of commands.toSorted((a, b) => a.span.start - b.span.start)) {
    const { start, end } = command.span;
    if (command.line !== line) {
      line = command.line;
      const lineBreak = source.indexOf("\n", start);
      lineEnd = lineBreak < 0 ? source.length : lineBreak;
      const lineStart = start === 0 ? 0 : source.lastIndexOf("\n", start - 1) + 1;
      piece = { start: start - lineStart > PIECE_LENGTH ? start : lineStart, end: lineEnd };
    } else if (end - piece.start > PIECE_LENGTH) {
      piece.end = start;
      piece = { start, end: lineEnd };
    }
    pieces.set(command, piece);
  }
  return pieces;
}

function noteOf({ depth, description, runs = 0, value }: ExplainedCommand): string {
  const outcome = value === undefined ? "" : ` → ${value}`;
  const repeats = runs > 1 ? ` (${value === undefined ? "" : "first of "}${runs} runs)` : "";
  return "  ".repeat(Math.min(depth, MAX_INDENT)) + visible(description + outcome + repeats);
}

/** Each command in the column where it stands in the source, with what it does beside it. */
export function layOut(source: string, commands: readonly ExplainedCommand[]): string {
  const pieces = piecesOf(source, commands);
  const rows: { code: string; note?: string }[] = [];
  let shown: Span | undefined;
  for (const command of commands) {
    const piece = pieces.get(command) as Span;
    if (piece !== shown) {
      if (shown) rows.push({ code: "" });
      rows.push({ code: show(cutShort(source.slice(piece.start, piece.end), 2 * PIECE_LENGTH)) });
      shown = piece;
    }
    const before = source.slice(piece.start, command.span.start);
    const code = show(cutShort(command.code, Math.max(PIECE_LENGTH - before.length, 8)));
    rows.push({ code: " ".repeat(displayWidth(show(before))) + code, note: noteOf(command) });
  }
  const width = rows.reduce((most, { code, note }) => (note ? Math.max(most, displayWidth(code)) : most), 0);
  const spell = ({ code, note }: (typeof rows)[number]): string =>
    note ? `${code}${" ".repeat(width - displayWidth(code))}  # ${note}\n` : `${code}\n`;
  return rows.map(spell).join("");
}
