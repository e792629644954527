import type { Edit } from "../../../../core/edit.js";
import type { Span } from "../../../../core/span.js";
import type { WrappedSource } from "../../../../core/wrapping.js";
import { Float } from "../../../../numbers/float.js";
import { ANY_KIND } from "../../../../stack/commands/define.js";
import { type Change, type Rewriter, replacing } from "../../../../stack/tooling/golf/changes.js";
import { endsProgram, type JaglCommand } from "../../commands/define.js";
import { commandFor } from "../../commands/index.js";
import { commandsFor } from "../../commands/modes.js";
import { numberValue, stringValue } from "../../syntax/literals.js";
import { parse } from "../../syntax/parse.js";
import { scan } from "../../syntax/scan.js";
import type { Node } from "../../syntax/tree.js";
import { BLOCK, type Value } from "../../values/value.js";
import { integerLiterals, integerSpellings, textSpellings } from "./literals.js";
import { needsSpace } from "./units.js";

/** Pairs of functions that leave the stack as it was. */
const IDLE_PAIRS = ["dD", "SS"];
/** As far back as the scanner looks, in lexemes: `1e-5` is four if it is taken apart. */
const JOINED_LEXEMES = 3;
/** What may stand in a string as it is. */
const VISIBLE = /^[\p{L}\p{N}\p{P}\p{S} \n]*$/u;
const LAST_CODE_POINT = 0x10ffff;

/** The program, a block or an array. */
interface Stretch {
  readonly nodes: readonly Node[];
  /** False in an array, whose items are not run. */
  readonly isCode: boolean;
  /** False if its items may be printed, counted or compared. */
  readonly isSure: boolean;
}

interface Setting {
  readonly source: string;
  readonly commands: ReadonlyMap<string, JaglCommand>;
  /** The functions that push a constant, by its value. */
  readonly pushers: ReadonlyMap<bigint, string>;
}

function symbolOf(node: Node | undefined): string | undefined {
  return node?.kind === "command" ? node.text : undefined;
}

/** Whether the function after a block runs it whatever lies under it. Others may leave it on the stack. */
function isRun(nodes: readonly Node[], index: number): boolean {
  const [first] = commandFor(symbolOf(nodes[index + 1]) ?? "")?.overloads ?? [];
  const kinds = first?.operands.map((type) => type.kinds) ?? [];
  return kinds.pop() === BLOCK && kinds.every((kind) => kind === ANY_KIND);
}

function* stretchesIn(stretch: Stretch): Generator<Stretch> {
  yield stretch;
  for (const [index, node] of stretch.nodes.entries()) {
    if (node.kind !== "block" && node.kind !== "array") continue;
    const isCode = node.kind === "block";
    yield* stretchesIn({
      nodes: node.children,
      isCode,
      isSure: isCode && stretch.isCode && stretch.isSure && isRun(stretch.nodes, index),
    });
  }
}

/** Other spellings of the same items, which therefore never show. */
function* respellings({ nodes }: Stretch, index: number): Generator<Edit> {
  const node = nodes[index];
  const next = symbolOf(nodes[index + 1]);
  if (node.kind === "block" && node.children.length === 1 && next && commandFor(next)?.hasShorthand) {
    const inner = commandFor(symbolOf(node.children[0]) ?? "");
    if (inner && !inner.hasShorthand) yield replacing(node, nodes[index + 1], inner.symbol + next);
  }
  const text = textIn(node);
  if (text !== undefined) yield replacing(node, node, ...textSpellings(text)[0]);
  if (node.kind !== "number") return;
  const value = numberValue(node.text);
  const literals = value instanceof Float ? floatLiterals(node.text, value) : integerLiterals(BigInt(value));
  for (const literal of literals) if (literal.length < node.text.length) yield replacing(node, node, literal);
}

function floatLiterals(text: string, { value }: Float): string[] {
  const trimmed = text
    .replace(/^(-?)0+(?=\d|\.\d)/, "$1")
    .replace(/(?<=\.\d*)0+$/, "")
    .replace(/^(-?)\.$/, "$10.");
  const literals = [
    trimmed,
    value.toExponential().replace("e+", "e"),
    value.toExponential().replace("e+", ".e"),
  ];
  return literals.filter((literal) => {
    const other = scan(literal).length === 1 ? numberValue(literal) : undefined;
    return other instanceof Float && Object.is(other.value, value);
  });
}

/** The text of a string, or of an array of code points. */
function textIn(node: Node): string | undefined {
  if (node.kind !== "string" && node.kind !== "array") return undefined;
  const items: (Value | undefined)[] =
    node.kind === "array"
      ? node.children.map((child) => (child.kind === "number" ? numberValue(child.text) : undefined))
      : stringValue((node as { text: string }).text).toArray();
  if (!items.every((item) => typeof item === "number" && item >= 0 && item <= LAST_CODE_POINT))
    return undefined;
  const text = items.map((item) => String.fromCodePoint(item as number)).join("");
  return VISIBLE.test(text) ? text : undefined;
}

/** Other code that does the same. */
function* replacements(
  { nodes }: Stretch,
  index: number,
  { source, commands, pushers }: Setting,
): Generator<Edit> {
  const [node, next] = [nodes[index], nodes.at(index + 1)];
  const command = commands.get(symbolOf(node) ?? "");
  const textOf = ({ start, end }: Span): string => source.slice(start, end);
  const isTaker = nodes[index - 1]?.kind === "shorthand";
  if (
    command?.overloads.every(
      ({ operands, implementation }) => implementation.form === "rearrange" && operands.length === 0,
    )
  ) {
    yield replacing(node, node);
  }
  if (next && endsProgram(command)) yield replacing(next, nodes[nodes.length - 1]);
  if (next && !isTaker && IDLE_PAIRS.includes(`${symbolOf(node)}${symbolOf(next)}`))
    yield replacing(node, next);
  if (node.kind === "command" || node.kind === "shorthand") return;
  if (next && symbolOf(next) === "D") yield replacing(node, next);
  if (next && node.kind === "block" && symbolOf(next) === "~")
    yield replacing(node, next, textOf(node).slice(1, -1));
  if (next && next.kind === node.kind && textOf(next) === textOf(node)) yield replacing(next, next, "d");
  const text = textIn(node);
  const value = node.kind === "number" ? numberValue(node.text) : undefined;
  const isInteger = typeof value === "number" || typeof value === "bigint";
  const spellings = isInteger
    ? integerSpellings(BigInt(value), pushers)
    : text
      ? textSpellings(text).slice(1)
      : [];
  for (const tokens of spellings)
    if (tokens.join("") !== textOf(node)) yield replacing(node, node, ...tokens);
}

function pushersAmong(commands: ReadonlyMap<string, JaglCommand>): Map<bigint, string> {
  const pushers = new Map<bigint, string>();
  for (const { symbol, overloads } of commands.values()) {
    const [{ operands, effects, implementation }] = overloads;
    const isConstant = implementation.form === "compute" && operands.length === 0 && effects.length === 0;
    if (isConstant) pushers.set(BigInt(implementation.action() as number), symbol);
  }
  return pushers;
}

function* changes({ text }: WrappedSource, original: boolean): Generator<Change> {
  const commands = commandsFor(original);
  const setting = { source: text, commands, pushers: pushersAmong(commands) };
  for (const stretch of stretchesIn({ nodes: parse(text), isCode: true, isSure: true })) {
    for (const index of stretch.nodes.keys()) {
      for (const edit of respellings(stretch, index)) yield { edits: [edit], isSure: true };
      if (!stretch.isCode) continue;
      for (const edit of replacements(stretch, index, setting))
        yield { edits: [edit], isSure: stretch.isSure };
    }
  }
}

/** A block is printed from its items, so white space never shows. */
function tighten(source: WrappedSource): Edit[] {
  const whole = { start: source.fromCode(0), end: source.fromCode(source.code.length) };
  const lexemes = scan(source.text).filter(({ start, end }) => end > whole.start && start < whole.end);
  const edits: Edit[] = [];
  let joined: string[] = [];
  let gapStart = whole.start;
  for (const { start, end, text } of lexemes) {
    if (start > gapStart) {
      const isNeeded = needsSpace(
        joined.slice(-JOINED_LEXEMES).join(""),
        source.text.slice(start, wordEnd(source.text, end)),
      );
      edits.push({ start: gapStart, end: start, text: isNeeded ? " " : "" });
      if (isNeeded) joined = [];
    }
    joined.push(text);
    gapStart = end;
  }
  return gapStart < whole.end ? [...edits, { start: gapStart, end: whole.end, text: "" }] : edits;
}

/** Where the run of characters that a number could take in ends. */
function wordEnd(text: string, from: number): number {
  return from + (/^[\w.-]*/.exec(text.slice(from, from + 100))?.[0].length ?? 0);
}

export const rewriter: Rewriter = { changes, tighten };
