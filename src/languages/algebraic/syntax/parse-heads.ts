import { type ProgramError, syntaxError } from "../../../core/errors.js";
import { MAX_PARTS, pace } from "./bounds.js";
import { patternKey } from "./patterns.js";
import type { Gap, Lexeme } from "./scan.js";
import type { Comparison, Head } from "./tree.js";

export type Item = Lexeme | Head;

const HEAD_FORMS = "write x = …, F(x, y) = … or a pattern such as a ~ b = …";
export const NO_COMPARISONS = "there are no comparisons";

/**
 * Folds each left side and its `=` into one item. Doing this before parsing makes every operator known from
 * the start, and shows where a statement ends when a definition follows it on the same line.
 */
export function foldHeads(lexemes: readonly Lexeme[]): Item[] {
  const items: Item[] = [];
  let inBody = false;
  let depth = 0;
  // No definition can stand in brackets, but until they close the fault may be a missing bracket.
  let enclosed: { comparison: Comparison; depth: number } | undefined;
  for (const [index, lexeme] of lexemes.entries()) {
    pace(index);
    if (lexeme.kind === "invalid") {
      const code = lexeme.text.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
      throw syntaxError(`the character U+${code} cannot stand in a program`, lexeme.start);
    }
    if (lexeme.text === "{" || lexeme.text === "}") inBody = lexeme.text === "{";
    if (lexeme.text === "(" || lexeme.text === "{") depth++;
    else if (lexeme.text === ")" || lexeme.text === "}") depth--;
    if (enclosed && depth < enclosed.depth) throw comparisonError(enclosed.comparison);
    if (lexeme.text !== "=") {
      items.push(lexeme);
      continue;
    }
    const first = lexeme.gap === "line" ? undefined : startOfHead(lexemes, index, inBody);
    const comparison = comparisonAt(lexemes, index);
    if (comparison && (first === undefined || !canDefine(comparison, lexemes, first, index)))
      throw comparisonError(comparison);
    if (comparison && depth > 0) enclosed ??= { comparison, depth };
    if (first === undefined)
      throw syntaxError("the left side of = defines nothing", lexeme.start, HEAD_FORMS);
    items.length -= index - first;
    items.push(toHead(lexemes.slice(first, index), lexeme, comparison));
  }
  return items;
}

function comparisonAt(lexemes: readonly Lexeme[], equals: number): Comparison | undefined {
  const [first, second] = lexemes[equals + 1].text === "=" ? [equals, equals + 1] : [equals - 1, equals];
  if (lexemes[second].gap !== "none" || !["<", ">", "!", "="].includes(lexemes[first].text)) return undefined;
  return { text: `${lexemes[first].text}=`, start: lexemes[first].start, end: lexemes[second].end };
}

/** Whether the pattern from `first` on is a definition, although it ends like a comparison. */
function canDefine({ text }: Comparison, lexemes: readonly Lexeme[], first: number, equals: number): boolean {
  if (text === "==") return false;
  if (lexemes[first].gap === "line") return true;
  if (!lexemes.slice(first, equals).some(({ kind }) => kind === "variable")) return false;
  // In `y = a b >= 0`, the sign follows an expression more likely than a new statement starts at `b`.
  return lexemes[equals - 1].gap === "none" || mustStartStatement(lexemes, first);
}

function comparisonError({ text, start }: Comparison): ProgramError {
  const advice = "test a difference with & or |: a - b is zero when a equals b";
  return syntaxError(`unexpected ${text}: ${NO_COMPARISONS}`, start, advice);
}

function startOfHead(lexemes: readonly Lexeme[], equals: number, inBody: boolean): number | undefined {
  const last = lexemes[equals - 1];
  if (last.text === ")") return startOfSignature(lexemes, equals - 1);
  if (last.kind === "variable" && (inBody || lexemes[equals - 2]?.text === "=")) return equals - 1;
  return startOfPattern(lexemes, equals);
}

/** Reads `F(x, y)` backwards from its closing bracket. */
function startOfSignature(lexemes: readonly Lexeme[], close: number): number | undefined {
  let index = close - 1;
  if (lexemes[index]?.kind === "variable") {
    index--;
    while (lexemes[index]?.text === "," && lexemes[index - 1]?.kind === "variable") index -= 2;
  }
  return lexemes[index]?.text === "(" && lexemes[index - 1]?.kind === "name" ? index - 1 : undefined;
}

/**
 * A pattern reaches back to where a statement must start. Failing that, in the middle of a line, it is the
 * longest evenly spaced stretch at which one can start: `y = x ~ z !a = …` defines `!a`.
 */
function startOfPattern(lexemes: readonly Lexeme[], equals: number): number | undefined {
  const operands = new Set<string>();
  const gaps = new Set<Gap>();
  let longest: number | undefined;
  for (let index = equals - 1; ; index--) {
    const part = lexemes[index];
    if (part.kind === "variable") {
      if (lexemes[index + 1].kind === "variable" || operands.has(part.text)) return longest;
      operands.add(part.text);
    } else if (part.kind !== "symbol") {
      return longest;
    }
    if (mustStartStatement(lexemes, index)) return index;
    const before = lexemes[index - 1];
    if (part.gap === "space" && mayEndStatement(before) && gaps.size < 2) longest = index;
    if (part.kind !== before.kind) gaps.add(part.gap);
  }
}

function mayEndStatement({ kind, text }: Lexeme): boolean {
  return kind !== "command" || text === ")";
}

function mustStartStatement(lexemes: readonly Lexeme[], index: number): boolean {
  const { kind, gap } = lexemes[index];
  const before = lexemes[index - 1];
  if (gap === "line" || before.text === "}") return true;
  const canContinue = kind !== "variable" || before.kind === "variable" || before.kind === "symbol";
  return gap === "space" && mayEndStatement(before) && !canContinue;
}

function toHead(parts: readonly Lexeme[], equals: Lexeme, comparison: Comparison | undefined): Head {
  const [{ kind, start, gap }] = parts;
  const defines =
    kind === "name" ? "function" : kind === "variable" && parts.length === 1 ? "variable" : "operator";
  const parameters = parts.filter((part) => part.kind === "variable");
  if ((defines === "function" ? parameters : parts).length > MAX_PARTS) {
    throw syntaxError(`the ${defines} has too many parts`, start, `at most ${MAX_PARTS} are allowed`);
  }
  const names = parameters.map(({ text }) => text);
  const repeated = parameters.find(({ text }, index) => names.indexOf(text) < index);
  if (repeated) {
    throw syntaxError(`${repeated.text} names two parameters`, repeated.start, "give each its own letter");
  }
  const text = parts.map((part, index) => (index > 0 && part.gap !== "none" ? " " : "") + part.text).join("");
  const key = defines === "operator" ? patternKey(parts) : parts[0].text;
  return {
    kind: "head",
    defines,
    text,
    key,
    parts,
    parameters: names,
    start,
    end: equals.end,
    gap,
    comparison,
  };
}
