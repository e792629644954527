import type { OutlineNode } from "../core/language.js";
import type { Span } from "../core/span.js";
import type { ExplainedCommand } from "./explain.js";
import type { Pieces } from "./explain-pieces.js";

/** An explanation of more commands than this shares rows wherever it can, to fit a laptop's screen. */
const SCREEN_ROWS = 30;
/** In characters, of the description on a shared row. */
const LONGEST_SHARED = 40;

export interface Line extends Pick<OutlineNode, "role" | "readsOn"> {
  readonly command: ExplainedCommand;
  /** Whether the run failed here. */
  readonly hasError: boolean;
}

interface Tree extends Line {
  readonly piece: Span;
  readonly children: Tree[];
}

export interface Row {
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
function isPlainLeaf({ command, piece, children, hasError }: Tree, parent: Tree): boolean {
  const isQuiet = !hasError && (command.isLiteral || command.value === undefined);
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
  return said.length === 0 || whole.length <= LONGEST_SHARED ? whole : undefined;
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

/** Gives the commands their rows: a bracket shares its owner's, and simple operands may share their command's. */
export function rowsOf(lines: readonly Line[], source: string, pieces: Pieces): Row[] {
  const isTall = lines.filter((line) => !isPunctuation(line)).length > SCREEN_ROWS;
  const rows: Row[] = [];
  const levels: Level[] = [{ rest: treesOf(lines, pieces).toReversed(), indent: 0, parentRuns: 1 }];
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
