import { displayWidth } from "../core/display-width.js";
import { cutShort, visible } from "../core/preview.js";
import type { Span } from "../core/span.js";
import type { ExplainedCommand } from "./explain.js";

/** A wider line is explained in pieces, or the breakdown would grow with the square of its length. */
export const PIECE_WIDTH = 50;
/** What is left of a long command or value, however little room there is. */
export const SHORTEST_CUT = 10;

/** Characters that cannot stand alone in a column: marks, those without a glyph, and right-to-left ones. */
const UNPLACEABLE = /^[\p{M}\p{Cn}\p{Co}\ufb1d-\ufdff\ufe70-\ufeff]$/u;

/** A source, cut into the pieces of lines that are explained one by one. */
export class Pieces {
  private readonly source: string;
  private readonly pieces = new Map<ExplainedCommand, Span>();
  /** By offset, for the literals of one character that would not show. */
  private readonly standIns = new Map<number, string>();

  constructor(source: string, commands: readonly ExplainedCommand[]) {
    this.source = source;
    for (const { isLiteral, code, span, description } of commands) {
      if (isLiteral && code.length === 1 && (UNPLACEABLE.test(code) || visible(code) !== code))
        this.standIns.set(span.start, `<${/\S*$/.exec(description)?.[0]}>`);
    }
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
        piece = { start: this.fits(lineStart, start) ? lineStart : start, end: lineEnd };
      } else if (start > piece.start && !this.fits(piece.start, Math.min(end, start + SHORTEST_CUT))) {
        piece.end = start;
        piece = { start, end: lineEnd };
      }
      this.pieces.set(command, piece);
    }
  }

  of(command: ExplainedCommand): Span {
    return this.pieces.get(command) as Span;
  }

  /** A stretch of the source as it is shown, cut to about this many characters. */
  show(start: number, end: number, length = 2 * PIECE_WIDTH): string {
    const text = cutShort(this.source.slice(start, Math.min(end, start + length + 1)), length);
    if (!/[^ -~]/.test(text)) return text;
    const placeable = text.replace(/[^ -~]/g, (unit, at) => this.standIns.get(start + at) ?? unit);
    return visible(placeable.replaceAll("\t", " "));
  }

  private fits(start: number, end: number): boolean {
    return displayWidth(this.show(start, end)) <= PIECE_WIDTH;
  }
}
