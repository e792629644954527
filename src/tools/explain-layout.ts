import { displayWidth } from "../core/display-width.js";
import { cutShort, visible } from "../core/preview.js";
import { PIECE_WIDTH, Pieces, SHORTEST_CUT } from "./explain-pieces.js";
import { type Line, type Row, rowsOf } from "./explain-rows.js";
import { countOf } from "./size.js";

/** Values are cut so that a line fits a laptop's screen. */
const SCREEN_COLUMNS = 100;
const MAX_INDENT = 8;

/** A line of an explanation's text. */
export interface ExplanationRow {
  /** Padded to the column of the comments. */
  readonly code: string;
  /** From its `#` on; empty for a line that has none. */
  readonly comment: string;
}

function codeOf({ spans, tree: { piece } }: Row, pieces: Pieces): string {
  let code = "";
  for (const { start, end } of spans) {
    const column = displayWidth(pieces.show(piece.start, start));
    code += " ".repeat(Math.max(0, column - displayWidth(code)));
    code += pieces.show(start, end, Math.max(PIECE_WIDTH - column, SHORTEST_CUT));
  }
  return code;
}

function remarkOn({ tree: { command, hasError }, isCountNew }: Row): string {
  const { runs = 0, value, neverRan } = command;
  if (hasError) return " (error here)";
  if (!isCountNew) return "";
  if (neverRan) return " (never ran)";
  return value === undefined || runs === 1 ? ` (${countOf(runs, "run")})` : ` (1 of ${runs} runs)`;
}

function commentOf(row: Row, indent: number, room: number): string {
  const { value, isLiteral } = row.tree.command;
  const start = `# ${"  ".repeat(Math.min(indent, MAX_INDENT))}${visible(row.description ?? "")}`;
  const remark = remarkOn(row);
  if (value === undefined || isLiteral) return start + remark;
  const roomForValue = Math.max(SHORTEST_CUT, room - displayWidth(`${start} → ${remark}`));
  return `${start} → ${cutToWidth(visible(value), roomForValue)}${remark}`;
}

function cutToWidth(text: string, width: number): string {
  let length = width;
  while (displayWidth(cutShort(text, length)) > width) length--;
  return cutShort(text, length);
}

/** The rows of one piece, under the piece itself unless a lone row shows all of it. */
function layOutPiece(rows: readonly Row[], pieces: Pieces): ExplanationRow[] {
  const codes = rows.map((row) => codeOf(row, pieces));
  const width = codes.reduce((most, code) => Math.max(most, displayWidth(code)), 0) + 2;
  const outermost = rows.reduce(
    (least, { indent, description }) => (description === undefined ? least : Math.min(least, indent)),
    Infinity,
  );
  const laidOut = rows.map((row, index) => {
    const code = codes[index];
    if (row.description === undefined) return { code, comment: "" };
    const comment = commentOf(row, row.indent - outermost, SCREEN_COLUMNS - width);
    return { code: code + " ".repeat(width - displayWidth(code)), comment };
  });
  const { start, end } = rows[0].tree.piece;
  const whole = pieces.show(start, end).trimEnd();
  if (rows.length === 1 && codes[0] === whole) return laidOut;
  return [{ code: whole, comment: "" }, ...laidOut.filter(({ comment }) => comment !== "")];
}

/** Each command in the column where it stands in the source, with what it does beside it. */
export function layOut(source: string, lines: readonly Line[]): ExplanationRow[] {
  const pieces = new Pieces(
    source,
    lines.map(({ command }) => command),
  );
  const groups: Row[][] = [];
  for (const row of rowsOf(lines, source, pieces)) {
    const group = groups.at(-1);
    if (group?.[0].tree.piece === row.tree.piece) group.push(row);
    else groups.push([row]);
  }
  const laidOut = groups.map((rows) => layOutPiece(rows, pieces));
  const needsGap = (index: number): boolean =>
    index > 0 && laidOut[index - 1].length + laidOut[index].length > 2;
  return laidOut.flatMap((rows, index) => (needsGap(index) ? [{ code: "", comment: "" }, ...rows] : rows));
}
