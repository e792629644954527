import { nestingError, syntaxError } from "../../../core/errors.js";
import { pasteHint } from "../../../core/source.js";
import { commandFor } from "../commands/index.js";
import { pace } from "../values/pace.js";
import { checkLiteral } from "./literals.js";
import { type Lexeme, scan } from "./scan.js";
import type { Atom, Node } from "./tree.js";

const MAX_NESTING = 1000;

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
      const isBlock = isShorthand(lexemes[index], lexemes.at(index + 1));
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

function isShorthand(lexeme: Lexeme, next: Lexeme | undefined): boolean {
  if (lexeme.kind !== "command" || next?.kind !== "command" || next.start !== lexeme.end) return false;
  return commandFor(next.text)?.hasShorthand === true && !commandFor(lexeme.text)?.hasShorthand;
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
