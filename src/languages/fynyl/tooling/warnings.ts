import { type Fix, replacing } from "../../../core/edit.js";
import { withHint } from "../../../core/hints.js";
import type { Warning } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { pasteFix } from "../../../core/source.js";
import { looksLikeComment, NO_COMMENTS } from "../../../stack/syntax/habits.js";
import { unknownCommandMessage } from "../run/mismatch.js";
import { hintAt } from "../syntax/hints.js";
import { parse } from "../syntax/parse.js";
import type { Lexeme } from "../syntax/scan.js";
import { commandOf, entryOf, isMeta, type Node, unpairedBrackets } from "../syntax/tree.js";
import { CodeUses } from "./code-uses.js";
import { flowWarnings } from "./flow.js";
import { mentionsIn } from "./names.js";
import { firstLexeme, spanOf } from "./spans.js";

export function warnings(source: string): Warning[] {
  const program = parse(source);
  const uses = new CodeUses(program);
  const found = [...flowWarnings(source, program, uses), ...earlyUses(program, uses)];
  const warn = (lexeme: Lexeme, message: string, fix?: Fix): void => {
    found.push({ span: spanOf(lexeme), message, fix });
  };

  function visit(nodes: readonly Node[]): void {
    const unpaired = unpairedBrackets(nodes);
    let isTaken = false;
    nodes.forEach((node, index) => {
      const space = isTaken ? undefined : spaceTaken(source, nodes, index, uses);
      if (space) found.push(space);
      isTaken = !isTaken && isMeta(node);
      if (node.kind === "block") {
        visit(node.body);
      } else if (node.kind === "unfinished") {
        const lack =
          node.opener.entry?.bracket === "opensBlock" ? "is never closed" : "lacks a token after it";
        warn(node.opener, `${node.opener.text} ${lack}, so the code from here on is ignored`);
      } else if (node.kind !== "assignment" && !uses.names.has(node.text)) {
        const problem = problemWith(node, unpaired?.has(node) ?? false, node === nodes.at(-1));
        if (problem === undefined) return;
        const hint = hintAt(source, node.start, "runtime");
        warn(node, withHint(problem, hint?.text), hint?.fix ?? pasteFix(source, node.start));
      }
    });
  }

  visit(program);
  return found.sort((a, b) => a.span.start - b.span.start);
}

function earlyUses(program: readonly Node[], uses: CodeUses): Warning[] {
  if (uses.readsCode) return [];
  return mentionsIn(program, uses)
    .filter(({ lexeme, isBound }) => isBound === "never" && lexeme.kind === "word" && !lexeme.entry)
    .map(({ lexeme }) => ({
      span: spanOf(lexeme),
      message: `${cutShort(lexeme.text)} is used before it is assigned, so it is an unknown command`,
    }));
}

/** White space is a token, so a form that takes the next token takes that, and not what the space was to set off. */
function spaceTaken(
  source: string,
  nodes: readonly Node[],
  index: number,
  uses: CodeUses,
): Warning | undefined {
  const node = nodes[index];
  const taker = firstLexeme(node);
  const isPlainMeta = isMeta(node) && !uses.names.has(taker.text);
  const space = isPlainMeta ? nodes[index + 1] : firstTaken(node);
  if (space?.kind !== "space") return undefined;
  const next =
    node.kind === "block" && node.body.length > 1 ? node.body[1] : nodes[index + (isPlainMeta ? 2 : 1)];
  if (!next || !wasMeant(next, node, uses)) return undefined;
  const role = node.kind === "assignment" ? "the name to assign" : "its block";
  const isComment = looksLikeComment(source, taker.start);
  return {
    span: { start: taker.start, end: space.end },
    message: withHint(
      `${taker.text} takes the white space after it as ${role}`,
      isComment ? NO_COMMENTS : undefined,
    ),
    fix: isComment ? undefined : replacing(`Remove the white space after ${taker.text}`, space, ""),
  };
}

function firstTaken(node: Node): Node | undefined {
  if (node.kind === "assignment") return node.name;
  return node.kind === "block" && !node.closer ? node.body[0] : undefined;
}

/** Golfers do name white space, and fold with it to get the last item. So what follows must look like the operand. */
function wasMeant(next: Node, form: Node, uses: CodeUses): boolean {
  if (form.kind === "assignment") return next.kind === "word" && !next.entry && !uses.names.has(next.text);
  if (form.kind === "block") return !uses.names.has((firstTaken(form) as Lexeme).text);
  if (next.kind === "block" || entryOf(next)?.passesBlock) return true;
  const feeds = entryOf(form)?.feeds ?? 0;
  if (uses.names.has(firstLexeme(next).text))
    return feeds === 1 || uses.names.get(firstLexeme(next).text) === "function";
  const command = commandOf(next);
  return (
    command !== undefined && (feeds === 1 || command.overloads.some(({ operands }) => operands.length > 1))
  );
}

function problemWith(lexeme: Lexeme, isUnpaired: boolean, isLast: boolean): string | undefined {
  const { kind, text, entry } = lexeme;
  const takesCharacter = kind === "character" || kind === "codePoint";
  if (takesCharacter && text.length === 1) return `${text} has no character after it on its line`;
  if (kind !== "word" || entry?.preset !== undefined) return undefined;
  if (isUnpaired && entry?.bracket === "opensArray")
    return `${text} is never closed, so it only clears the stack`;
  if (isUnpaired) return `${text} has no ( before it`;
  if (isLast && isMeta(lexeme)) return `the meta ${text} has no token or block after it`;
  return commandOf(lexeme) ? undefined : unknownCommandMessage(text);
}
