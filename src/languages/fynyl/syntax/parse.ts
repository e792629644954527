import { nestingError } from "../../../core/errors.js";
import { isUnclosedQuote, type Lexeme, scan, spendOnProgress } from "./scan.js";
import type { Node } from "./tree.js";

export const MAX_NESTING = 1000;

/** The only syntax error is too deep a nesting. */
export function parse(source: string): Node[] {
  const lexemes = scan(source);
  return lexemes.some(startsForm) ? nest(source, lexemes) : lexemes;
}

function startsForm({ entry }: Lexeme): boolean {
  return entry !== undefined && (entry.reach > 0 || entry.bracket === "opensBlock");
}

function nest(source: string, lexemes: readonly Lexeme[]): Node[] {
  const closers = pairBraces(lexemes);

  function parseRange(from: number, to: number, depth: number): Node[] {
    if (depth > MAX_NESTING) throw nestingError(MAX_NESTING, lexemes[from - 1].start);
    const nodes: Node[] = [];
    for (let index = from; index < to; index++) {
      spendOnProgress(index + 1);
      const lexeme = lexemes[index];
      const { entry } = lexeme;
      const isBrace = entry?.bracket === "opensBlock";
      const last = isBrace ? (closers.get(index) ?? to) : index + (entry?.reach ?? 0);
      if (last === index) {
        nodes.push(lexeme);
      } else if (last >= to) {
        nodes.push({ kind: "unfinished", opener: lexeme, end: lexemes[to - 1].end });
      } else if (entry?.assigns !== undefined) {
        nodes.push({ kind: "assignment", operator: lexeme, name: lexemes[last], assigns: entry.assigns });
      } else {
        const bodyEnd = isBrace ? last : last + 1;
        nodes.push({
          kind: "block",
          opener: lexeme,
          body: parseRange(index + 1, bodyEnd, depth + 1),
          closer: isBrace ? lexemes[last] : undefined,
          text: source.slice(lexeme.end, lexemes[bodyEnd - 1].end),
        });
      }
      index = last;
    }
    return nodes;
  }

  return parseRange(0, lexemes.length, 0);
}

function pairBraces(lexemes: readonly Lexeme[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  lexemes.forEach(({ entry }, index) => {
    if (entry?.bracket === "opensBlock") open.push(index);
    else if (entry?.bracket === "closesBlock" && open.length > 0)
      spendOnProgress(closers.set(open.pop() as number, index).size);
  });
  return closers;
}

export function isUnfinished(source: string): boolean {
  const lexemes = scan(source);
  let blocks = 0;
  let arrays = 0;
  for (let index = 0; index < lexemes.length; index++) {
    const { text, entry } = lexemes[index];
    if (isUnclosedQuote(text)) return true;
    // A lexeme that is taken alone, as a name or a block, opens and closes nothing.
    if (entry?.reach === 1) index++;
    else if (entry?.bracket === "opensBlock") blocks++;
    else if (entry?.bracket === "closesBlock" && blocks > 0) blocks--;
    else if (entry?.bracket === "opensArray" && blocks === 0) arrays++;
    else if (entry?.bracket === "closesArray" && blocks === 0 && arrays > 0) arrays--;
  }
  return blocks > 0 || arrays > 0;
}
