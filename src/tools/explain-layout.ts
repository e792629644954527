import { displayWidth } from "../core/display-width.js";
import type { OutlineNode } from "../core/language.js";
import { cutShort, visible } from "../core/preview.js";
import type { RunError } from "../core/report.js";
import type { Span } from "../core/span.js";
import type { ExplainedCommand } from "./explain.js";
import { PIECE_WIDTH, Pieces, SHORTEST_CUT } from "./explain-pieces.js";
import { countOf } from "./size.js";

/** A laptop's screen. Values are cut to its width, and a taller explanation shares rows to fit it. */
const SCREEN = { columns: 100, rows: 30 };
const MAX_INDENT = 8;

/** A line of an explanation's text. */
export interface ExplanationRow {
  /** Padded to the column of the comments. */
  readonly code: string;
  /** From its `#` on; empty for a line that has none. */
  readonly comment: string;
}

export interface Line extends Pick<OutlineNode, "role" | "readsOn"> {
  readonly command: ExplainedCommand;
}

interface Tree extends Line {
  readonly piece: Span;
  readonly children: Tree[];
}

interface Row {
  readonly tree: Tree;
  /** The stretches of the source that it shows, in order. */
  readonly spans: Span[];
  readonly indent: number;
  /** Undefined for a bracket that has a row only because its owner is on another line. */
  readonly description: string | undefined;
  /** Whether how often it ran is not told already, by the command that holds it or the one before it. */
  readonly isCountNew: boolean;
}

/** The children of one node, while they are given rows. */
interface Level {
  /** The next is last. */
  readonly rest: Tree[];
  readonly indent: number;
  readonly parent?: Row;
  previous?: Row;
  /** How often the parent ran, and the last child so far. */
  readonly parentRuns: number;
  runs?: number;
}

function treesOf(lines: readonly Line[], pieces: Pieces): Tree[] {
  const levels: Tree[][] = [[]];
  for (const line of lines) {
    const tree = { ...line, piece: pieces.of(line.command), children: [] };
    levels[line.command.depth].push(tree);
    levels[line.command.depth + 1] = tree.children;
  }
  return levels[0];
}

function isPunctuation({ role }: Line): boolean {
  return role === "part" || role === "closer";
}

/** Whether a child is a leaf on its parent's line, of which a run has nothing to add. */
function isPlainLeaf({ command, piece, children }: Tree, parent: Tree): boolean {
  const isQuiet = command.isLiteral || command.value === undefined;
  const isAsOften = command.isLiteral || !command.runs || command.runs === parent.command.runs;
  const isLeafOnLine = children.length === 0 && command.code !== "" && piece === parent.piece;
  return isLeafOnLine && isQuiet && isAsOften && (!command.neverRan || parent.command.neverRan === true);
}

/** The description of a command and all its children on one row, if they are to share one. */
function sharedDescription(tree: Tree, isTall: boolean): string | undefined {
  const { command, children, readsOn } = tree;
  if (children.length === 0 || !children.every((child) => isPlainLeaf(child, tree))) return undefined;
  const said = children.filter((child) => !isPunctuation(child)).map((child) => child.command.description);
  if (said.length > 0 && !readsOn && !isTall) return undefined;
  const whole =
    readsOn || said.length === 0
      ? [command.description, ...said].join(" ")
      : `${command.description.replace(/:$/, "")}: ${said.join(", ")}`;
  return said.length === 0 || whole.length <= SCREEN.columns - PIECE_WIDTH - SHORTEST_CUT ? whole : undefined;
}

/** The round bracket that ends an argument has no node of its own. */
function spanOfAll({ command, children }: Tree, source: string): Span {
  const { start } = command.span;
  const { end } = children[children.length - 1].command.span;
  const isOpen = source.slice(start, children[0].command.span.start).includes("(") && source[end] === ")";
  return { start, end: isOpen ? end + 1 : end };
}

/** Undefined for a bracket, and for a literal: how often a block was pushed is not how often it ran. */
function countedRuns({ runs, neverRan, isLiteral }: ExplainedCommand): number | undefined {
  if (neverRan) return 0;
  return isLiteral || runs === 0 ? undefined : runs;
}

function rowsOf(trees: readonly Tree[], source: string, isTall: boolean): Row[] {
  const rows: Row[] = [];
  const levels: Level[] = [{ rest: trees.toReversed(), indent: 0, parentRuns: 1 }];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const tree = level.rest.pop();
    if (!tree) {
      levels.pop();
      continue;
    }
    const { command, role, children, piece } = tree;
    const shared = sharedDescription(tree, isTall);
    const owner = role === "part" ? level.parent : role === "closer" ? level.previous : undefined;
    const isAttached = owner?.tree.piece === piece;
    const isShared = shared !== undefined && !isPunctuation(tree);
    const description = isPunctuation(tree) ? undefined : (shared ?? command.description);
    const runs = countedRuns(command) ?? level.runs ?? level.parentRuns;
    const isCountNew = runs !== level.parentRuns && (command.neverRan || runs !== level.runs);
    const row = isAttached ? owner : { tree, spans: [], indent: level.indent, description, isCountNew };
    row.spans.push(isShared ? spanOfAll(tree, source) : command.span);
    if (!isAttached) rows.push(row);
    level.previous = row;
    level.runs = runs;
    const indent = role === "part" ? level.indent : level.indent + 1;
    if (!isShared) levels.push({ rest: children.toReversed(), indent, parent: row, parentRuns: runs });
  }
  return rows;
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

function isAt({ line, column, code }: ExplainedCommand, error: RunError | undefined): boolean {
  const isFault = error !== undefined && error.kind !== "limit" && error.part === undefined;
  return isFault && error.line === line && error.column === column && code !== "";
}

function remarkOn({ tree: { command }, isCountNew }: Row, error: RunError | undefined): string {
  const { runs = 0, value, neverRan } = command;
  if (isAt(command, error)) return " (error here)";
  if (!isCountNew) return "";
  if (neverRan) return " (never ran)";
  return value === undefined || runs === 1 ? ` (${countOf(runs, "run")})` : ` (1 of ${runs} runs)`;
}

function commentOf(row: Row, indent: number, room: number, error?: RunError): string {
  const { value, isLiteral } = row.tree.command;
  const start = `# ${"  ".repeat(Math.min(indent, MAX_INDENT))}${visible(row.description ?? "")}`;
  const remark = remarkOn(row, error);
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
function layOutPiece(rows: readonly Row[], pieces: Pieces, error: RunError | undefined): ExplanationRow[] {
  const codes = rows.map((row) => codeOf(row, pieces));
  const width = codes.reduce((most, code) => Math.max(most, displayWidth(code)), 0) + 2;
  const outermost = rows.reduce(
    (least, { indent, description }) => (description === undefined ? least : Math.min(least, indent)),
    Infinity,
  );
  const laidOut = rows.map((row, index) => {
    const code = codes[index];
    if (row.description === undefined) return { code, comment: "" };
    const comment = commentOf(row, row.indent - outermost, SCREEN.columns - width, error);
    return { code: code + " ".repeat(width - displayWidth(code)), comment };
  });
  const { start, end } = rows[0].tree.piece;
  const whole = pieces.show(start, end).trimEnd();
  if (rows.length === 1 && codes[0] === whole) return laidOut;
  return [{ code: whole, comment: "" }, ...laidOut.filter(({ comment }) => comment !== "")];
}

/** Each command in the column where it stands in the source, with what it does beside it. */
export function layOut(source: string, lines: readonly Line[], error?: RunError): ExplanationRow[] {
  const pieces = new Pieces(
    source,
    lines.map(({ command }) => command),
  );
  const isTall = lines.filter((line) => !isPunctuation(line)).length > SCREEN.rows;
  const groups: Row[][] = [];
  for (const row of rowsOf(treesOf(lines, pieces), source, isTall)) {
    const group = groups.at(-1);
    if (group?.[0].tree.piece === row.tree.piece) group.push(row);
    else groups.push([row]);
  }
  const laidOut = groups.map((rows) => layOutPiece(rows, pieces, error));
  const needsGap = (index: number): boolean =>
    index > 0 && laidOut[index - 1].length + laidOut[index].length > 2;
  return laidOut.flatMap((rows, index) => (needsGap(index) ? [{ code: "", comment: "" }, ...rows] : rows));
}
