import { nestingError, syntaxError } from "../../../core/errors.js";
import { pasteHint } from "../../../core/source.js";
import type { Span } from "../../../core/span.js";
import { pace } from "../values/pace.js";
import { checkLiteral } from "./literals.js";
import { type Lexeme, scan } from "./scan.js";

const MAX_NESTING = 1000;

/** A function directly before one of these is a block of that one function. */
const SHORTHAND_USERS = "forzuwF/%";

export interface Atom extends Span {
  readonly kind: "number" | "string" | "function";
  readonly text: string;
}

/** Its span takes in the brackets; a shorthand block has none. */
export interface Group extends Span {
  readonly kind: "array" | "block" | "shorthand";
  readonly children: readonly Node[];
}

export type Node = Atom | Group;

interface OpenGroup {
  readonly start: number;
  readonly siblings: Node[];
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "{": "}" };

export function parse(source: string, from = 0): Node[] {
  const lexemes = scan(source, from);
  const open: OpenGroup[] = [];
  let nodes: Node[] = [];
  for (let index = 0; index < lexemes.length; index++) {
    pace(index);
    const { kind, start, end, text } = lexemes[index];
    if (kind === "open string") {
      throw syntaxError(
        "this string is never closed",
        start,
        pasteHint(text) ?? `expected a closing ${text[0]}`,
      );
    }
    if (kind !== "bracket") {
      const atom = lexemes[index] as Atom;
      checkLiteral(atom);
      const isBlock = isShorthand(source, lexemes, index);
      nodes.push(isBlock ? { kind: "shorthand", start, end, children: [atom] } : atom);
    } else if (CLOSERS[text]) {
      if (open.push({ start, siblings: nodes }) > MAX_NESTING) throw nestingError(MAX_NESTING, start);
      nodes = [];
    } else {
      const group = open.pop();
      const closer = group && CLOSERS[source[group.start]];
      if (!group || text !== closer) {
        throw syntaxError(`unexpected ${text}`, start, closer ? `expected ${closer}` : "no bracket is open");
      }
      group.siblings.push({
        kind: text === ")" ? "array" : "block",
        start: group.start,
        end,
        children: nodes,
      });
      nodes = group.siblings;
    }
  }
  const unclosed = open.pop();
  if (unclosed) {
    const bracket = source[unclosed.start];
    throw syntaxError(
      `this ${bracket} is never closed`,
      unclosed.start,
      `expected a closing ${CLOSERS[bracket]}`,
    );
  }
  return nodes;
}

function isShorthand(source: string, lexemes: readonly Lexeme[], index: number): boolean {
  const { kind, start, end } = lexemes[index];
  const next: Lexeme | undefined = lexemes[index + 1];
  if (kind !== "function" || next?.kind !== "function" || next.start !== end) return false;
  return SHORTHAND_USERS.includes(source[end]) && !SHORTHAND_USERS.includes(source[start]);
}

/** Whether more text could still close what is open. */
export function isUnfinished(source: string): boolean {
  const closers: string[] = [];
  for (const { kind, start } of scan(source)) {
    if (kind === "open string") return true;
    if (kind !== "bracket") continue;
    const closer = CLOSERS[source[start]];
    if (closer) closers.push(closer);
    else if (closers.pop() !== source[start]) return false;
  }
  return closers.length > 0;
}
