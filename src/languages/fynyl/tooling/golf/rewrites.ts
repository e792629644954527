import type { Edit } from "../../../../core/edit.js";
import type { WrappedSource } from "../../../../core/wrapping.js";
import { isInteger } from "../../../../numbers/real.js";
import { type Change, type Rewriter, replacing } from "../../../../stack/tooling/golf/changes.js";
import { literalValue } from "../../syntax/lower.js";
import { scan } from "../../syntax/scan.js";
import { type BlockNode, entryOf, isMeta, type Node } from "../../syntax/tree.js";
import { spanOf } from "../spans.js";
import { integerSpellings, textSpellings } from "./literals.js";
import { type Item, Survey } from "./survey.js";
import { needsSpace } from "./units.js";
import { canInline, isConstant, variableChanges } from "./variables.js";

/** Pairs of commands that leave the stack as it was. */
const IDLE_PAIRS = ["d$", "y$", "~~"];

/** Each gives edits that are rewrites by themselves. */
type Rule = (items: readonly Item[], index: number, survey: Survey) => Iterable<Edit>;

function* deadCode(items: readonly Item[], index: number, survey: Survey): Generator<Edit> {
  const [item, next] = [items[index], items.at(index + 1)];
  const { node } = item;
  const isUnknown = node.kind === "word" && !node.entry && !survey.uses.names.has(node.text);
  if (node.kind === "unfinished" || isUnknown) yield replacing(item, item);
  if (next === undefined) return;
  const command = survey.uses.commandAt(node);
  if (command?.overloads.every(({ effects }) => effects.includes("exit"))) {
    yield replacing(next, items[items.length - 1]);
  }
  const isComment = isConstant(node, survey) && survey.runs(next, "$");
  if (
    isComment ||
    IDLE_PAIRS.some(([first, second]) => survey.runs(item, first) && survey.runs(next, second))
  ) {
    yield replacing(item, next);
  }
}

/** The tokens of a block, if they could stand after `@` or `#`. */
function tokensOf({ body, text }: BlockNode, survey: Survey): string[] | undefined {
  if (body.some((node) => node.kind === "unfinished" || (node.kind === "block" && node.closer)))
    return undefined;
  const isFree = (node: Node): boolean => node.kind === "space" && survey.spaces.has(node);
  if (body.some(isFree)) return undefined;
  return scan(text).map((lexeme) => lexeme.text);
}

function* shorterBlocks(items: readonly Item[], index: number, survey: Survey): Generator<Edit> {
  const [item, next] = [items[index], items.at(index + 1)];
  const block = item.taken ?? item.node;
  if (block.kind !== "block") return;
  const span = spanOf(block);
  const tokens = tokensOf(block, survey);
  if (tokens?.length === 1 && item.taken && survey.uses.commandAt(item.node)) {
    const entry = entryOf(block.body[0]);
    const isPlain = !entry?.passesBlock && !entry?.bracket && !isMeta(block.body[0]);
    if (isPlain && tokens[0].trim() !== "") yield { ...span, text: `${tokens[0]} ` };
  }
  if (block.closer && (tokens?.length === 1 || tokens?.length === 2) && !/\s$/.test(block.text)) {
    yield { ...span, text: `${tokens.length === 1 ? "@" : "#"}${block.text} ` };
  }
  if (item.taken || next === undefined) return;
  if (survey.runs(next, "!") && canInline(block)) yield replacing(item, next, block.text);
  const meta = survey.uses.commandAt(next.node);
  if (meta && entryOf(next.taken)?.passesBlock)
    yield replacing(item, next, meta.symbol + survey.textOf(item));
}

function* shorterLiterals(items: readonly Item[], index: number, survey: Survey): Generator<Edit> {
  const item = items[index];
  const { node } = item;
  if (
    node.kind === "block" ||
    node.kind === "assignment" ||
    node.kind === "unfinished" ||
    !isConstant(node, survey)
  )
    return;
  const value = literalValue(node);
  const spellings =
    typeof value === "string"
      ? textSpellings(value)
      : isInteger(value)
        ? integerSpellings(BigInt(value))
        : [];
  const before = items[index - 1];
  if (before && !before.taken && survey.textOf(before) === node.text) spellings.push(["d"]);
  for (const tokens of spellings) {
    const isOther = tokens.join("") !== node.text;
    if (isOther && !tokens.some((token) => survey.uses.names.has(token)))
      yield replacing(item, item, ...tokens);
  }
}

const RULES: readonly Rule[] = [deadCode, shorterBlocks, shorterLiterals];

function* changes(source: WrappedSource): Generator<Change> {
  const survey = new Survey(source.text);
  // Where white space is a name, none may be added.
  if ([...survey.uses.names.keys()].some((name) => name.trim() === "")) return;
  const applying = function* (rule: Rule): Generator<Change> {
    for (const { items, isSure } of survey.stretches) {
      for (const index of items.keys())
        for (const edit of rule(items, index, survey)) yield { edits: [edit], isSure };
    }
  };
  yield* variableChanges(survey, source.fromCode(0));
  for (const rule of RULES) yield* applying(rule);
}

function tighten(source: WrappedSource, dares: boolean): Edit[] {
  const { spaces, uses } = new Survey(source.text);
  if ([...uses.names.keys()].some((name) => name.trim() === "")) return [];
  const free = new Set([...spaces].filter(([, isSure]) => isSure || dares).map(([{ start }]) => start));
  const lexemes = scan(source.text);
  return lexemes.flatMap(({ start, end, text }, index) => {
    if (!free.has(start)) return [];
    const span = { start: Math.max(start, source.fromCode(0)), end };
    const isNeeded =
      source.isInCode({ start, end }) &&
      needsSpace(lexemes[index - 1]?.text ?? "", lexemes[index + 1]?.text ?? "");
    const isAfterQuote = /^['`]$/.test(lexemes[index - 1]?.text ?? "");
    return span.start < end ? [{ ...span, text: isNeeded ? (isAfterQuote ? text[0] : " ") : "" }] : [];
  });
}

export const rewriter: Rewriter = { changes, tighten };
