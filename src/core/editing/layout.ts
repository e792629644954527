import type { Edit } from "../edit.js";
import type { Span } from "../span.js";

const WIDTH = 80;
const TAB = "    ";
/** Deeper levels are indented no further, so that the result stays linear in the size of the program. */
const MAX_LEVEL = 20;

/** What may stand between two pieces of text. */
export interface Gap {
  /** What it is where the line goes on. */
  readonly flat: string;
  /** When it ends the line: with all such gaps of a `group` that does not fit, or to `fill` lines one by one. */
  readonly breaks: "never" | "group" | "fill" | "always" | "twice";
}

export const NOTHING: Gap = { flat: "", breaks: "never" };
export const SPACE: Gap = { flat: " ", breaks: "never" };
export const NOTHING_OR_LINE: Gap = { flat: "", breaks: "group" };
export const SPACE_OR_LINE: Gap = { flat: " ", breaks: "group" };
export const NOTHING_OR_WRAP: Gap = { flat: "", breaks: "fill" };
export const SPACE_OR_WRAP: Gap = { flat: " ", breaks: "fill" };
export const NEW_LINE: Gap = { flat: "", breaks: "always" };
export const BLANK_LINE: Gap = { flat: "", breaks: "twice" };
/** After a piece that ends its own line: goes on as far in as that line began. */
export const MARGIN: Gap = { flat: "", breaks: "never" };

interface Group {
  /** Indexes of pieces; `end` is exclusive. */
  readonly start: number;
  end: number;
  /** The last of its own gaps that can break. */
  latestBreak: Piece | undefined;
}

interface Piece extends Span {
  /** The gap before it, and the group that the gap is in. */
  readonly gap: Gap;
  readonly group: Group;
  readonly level: number;
  /** Where its text starts and ends if all is written on one line. */
  readonly flatStart: number;
  readonly flatEnd: number;
  /** How many gaps up to its own always break. */
  readonly forcedBreaks: number;
  /** The index of the next piece whose gap can break; the same among the gaps of its own group. */
  nextBreak: number;
  nextBreakOfGroup: number | undefined;
  column: number;
}

/**
 * A pretty printer in Oppen's manner, which takes linear time. It is given the pieces of a source in order, and
 * changes only the white space between them.
 */
export class Layout {
  private readonly source: string;
  private readonly indentation: string;
  private readonly pieces: Piece[] = [];
  private readonly groups: Group[] = [];
  private level = 0;
  /** Of the line that is being written. */
  private margin = "";
  private keepsEnd = false;
  private pending: { gap: Gap; group: Group };

  constructor(source: string, indentation: string) {
    this.source = source;
    this.indentation = indentation;
    this.beginGroup();
    this.pending = { gap: NOTHING, group: this.groups[0] };
  }

  beginGroup(): void {
    this.groups.push({ start: this.pieces.length, end: Infinity, latestBreak: undefined });
  }

  endGroup(): void {
    (this.groups.pop() as Group).end = this.pieces.length;
  }

  indent(levels: 1 | -1): void {
    this.level += levels;
  }

  /** Sets what stands before the next piece. */
  gap(gap: Gap): void {
    this.pending = { gap, group: this.groups[this.groups.length - 1] };
  }

  /** The white space between the last piece and this offset. */
  writtenBefore(offset: number): string {
    return this.source.slice(this.pieces.at(-1)?.end ?? 0, offset);
  }

  /** The line break that the author put before this offset, if any; blank lines count as one. */
  writtenBreak(offset: number): Gap | undefined {
    const written = this.writtenBefore(offset);
    if (!written.includes("\n")) return undefined;
    return written.indexOf("\n") === written.lastIndexOf("\n") ? NEW_LINE : BLANK_LINE;
  }

  /** The same, where no blank line belongs. */
  tightBreak(offset: number): Gap | undefined {
    return this.writtenBreak(offset) && NEW_LINE;
  }

  /** Makes all that follows the last piece stay as it is. */
  keepEnd(): void {
    this.keepsEnd = true;
  }

  text({ start, end }: Span): void {
    const { pieces } = this;
    const { group } = this.pending;
    const last = pieces.at(-1);
    const gap = last ? this.pending.gap : NOTHING;
    const flatStart = (last?.flatEnd ?? 0) + gap.flat.length;
    const piece: Piece = {
      start,
      end,
      gap,
      group,
      level: Math.min(this.level, MAX_LEVEL),
      flatStart,
      flatEnd: flatStart + end - start,
      forcedBreaks: (last?.forcedBreaks ?? 0) + Number(isForced(gap)),
      nextBreak: 0,
      nextBreakOfGroup: undefined,
      column: 0,
    };
    if (canBreak(gap)) {
      if (group.latestBreak) group.latestBreak.nextBreakOfGroup = pieces.length;
      group.latestBreak = piece;
    }
    pieces.push(piece);
    this.gap(NOTHING);
  }

  /** The source ends in one line end if it had any, and else in none. */
  edits(): Edit[] {
    const { source, pieces } = this;
    let nextBreak = pieces.length;
    for (let index = pieces.length - 1; index >= 0; index--) {
      pieces[index].nextBreak = nextBreak;
      if (canBreak(pieces[index].gap)) nextBreak = index;
    }
    const edits: Edit[] = [];
    let start = 0;
    const change = (end: number, text: string): void => {
      if (source.slice(start, end) !== text) edits.push({ start, end, text });
    };
    let column = 0;
    pieces.forEach((piece, index) => {
      const text = this.spacing(index, column);
      change(piece.start, text);
      piece.column = columnAfter(column, text);
      column = columnAfter(piece.column, source.slice(piece.start, piece.end));
      start = piece.end;
    });
    if (!this.keepsEnd) change(source.length, source.includes("\n", start) ? "\n" : "");
    return edits;
  }

  private spacing(index: number, column: number): string {
    const { gap, level } = this.pieces[index];
    if (gap.breaks === "never" && gap !== MARGIN) return gap.flat;
    if (gap === MARGIN) return this.margin;
    const margin = this.indentation.repeat(level);
    if (!this.breaks(index, column + gap.flat.length, columnAfter(0, margin))) return gap.flat;
    this.margin = margin;
    return (gap === BLANK_LINE ? "\n\n" : "\n") + margin;
  }

  private breaks(index: number, column: number, margin: number): boolean {
    const { pieces } = this;
    const { gap, group, nextBreak, nextBreakOfGroup } = pieces[index];
    if (isForced(gap)) return true;
    const afterGroup = pieces[Math.min(group.end, pieces.length) - 1].nextBreak;
    if (gap.breaks === "group") return !this.fits(group.start, afterGroup, pieces[group.start].column);
    const end = nextBreakOfGroup ?? afterGroup;
    if (this.fits(index, end, column)) return false;
    // What no line could hold starts here, and breaks further on.
    return this.fits(index, end, margin) || !this.fits(index, nextBreak, column);
  }

  private fits(start: number, end: number, column: number): boolean {
    const first = this.pieces[start];
    const last = this.pieces[end - 1];
    return first.forcedBreaks === last.forcedBreaks && column + last.flatEnd - first.flatStart <= WIDTH;
  }
}

function isForced({ breaks }: Gap): boolean {
  return breaks === "always" || breaks === "twice";
}

function canBreak({ breaks }: Gap): boolean {
  return breaks !== "never";
}

function columnAfter(column: number, text: string): number {
  const lineStart = text.lastIndexOf("\n") + 1;
  const rest = text.slice(lineStart);
  return (lineStart > 0 ? 0 : column) + (rest.includes("\t") ? rest.replaceAll("\t", TAB) : rest).length;
}
