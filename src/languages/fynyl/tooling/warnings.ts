import type { Warning } from "../../../core/language.js";
import { isCommand } from "../commands/index.js";
import { PRESETS } from "../run/environment.js";
import { unknownCommand } from "../run/mismatch.js";
import { assignedNames, isMeta, type Node, parse, unpairedBrackets } from "../syntax/parse.js";
import { type Lexeme, scan } from "../syntax/scan.js";

export function warnings(source: string): Warning[] {
  const program = parse(source);
  const names = assignedNames(program);
  const found: Warning[] = [];
  const warn = ({ start, end }: Lexeme, message: string | undefined): void => {
    if (message !== undefined) found.push({ span: { start, end }, message });
  };

  function visit(nodes: readonly Node[]): void {
    const unpaired = unpairedBrackets(nodes);
    for (const node of nodes) {
      if (node.kind === "block") {
        visit(node.body);
      } else if (node.kind === "unfinished") {
        const lack = node.opener.text === "{" ? "is never closed" : "lacks a token after it";
        warn(node.opener, `${node.opener.text} ${lack}, so the code from here on is ignored`);
      } else if (node.kind !== "assignment" && !names.has(node.text)) {
        warn(node, problemWith(node, unpaired?.has(node) ?? false, node === nodes.at(-1)));
      }
    }
  }

  visit(program);
  return found;
}

function problemWith(lexeme: Lexeme, isUnpaired: boolean, isLast: boolean): string | undefined {
  const { kind, text } = lexeme;
  if (text === "'" || text === "`") return `${text} has no character after it on its line`;
  if (kind !== "word" || PRESETS.some(([name]) => name === text)) return undefined;
  if (isUnpaired)
    return text === "(" ? "( is never closed, so it only clears the stack" : ") has no ( before it";
  if (isLast && isMeta(lexeme)) return `the meta ${text} has no token or block after it`;
  return isCommand(text) ? undefined : unknownCommand(text);
}

export function isUnfinished(source: string): boolean {
  let braces = 0;
  let brackets = 0;
  let previous = "";
  for (const { text } of scan(source)) {
    const isTaken = ["&", ".&", "@"].includes(previous);
    previous = isTaken ? "" : text;
    if (isTaken) continue;
    if (text === '"') return true;
    if (text === "{" || text === "}") braces = Math.max(0, braces + (text === "{" ? 1 : -1));
    if (braces === 0 && (text === "(" || text === ")"))
      brackets = Math.max(0, brackets + (text === "(" ? 1 : -1));
  }
  return braces > 0 || brackets > 0;
}
