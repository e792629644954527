// Rewrites that remove names, shorten them, or bring them in for what is repeated.

import type { Edit } from "../../../../core/edit.js";
import { bytesOf } from "../../../../core/golfing/bytes.js";
import { type Change, replacing } from "../../../../stack/tooling/golf/changes.js";
import { entryFor } from "../../commands/index.js";
import { literalValue } from "../../syntax/lower.js";
import { scan } from "../../syntax/scan.js";
import { type BlockNode, entryOf, isMeta, type Node, unpairedBrackets } from "../../syntax/tree.js";
import { type Mention, naming } from "../names.js";
import type { Item, Survey } from "./survey.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ\\";
/** In items. */
const LONGEST_PHRASE = 12;

/** Whether the node pushes a value that is always the same. */
export function isConstant(node: Node, { uses }: Survey): boolean {
  if (node.kind === "assignment" || node.kind === "unfinished") return false;
  return node.kind === "block" || (literalValue(node) !== undefined && !uses.names.has(node.text));
}

function pushes({ node }: Item, survey: Survey): boolean {
  const overloads = survey.uses.commandAt(node)?.overloads;
  return (
    isConstant(node, survey) || !!overloads?.every(({ implementation }) => implementation.form === "compute")
  );
}

/** Whether the block's code means the same outside its braces. */
export function canInline({ body }: BlockNode): boolean {
  const last = body.at(-1);
  return !(last && (last.kind === "unfinished" || isMeta(last))) && !unpairedBrackets(body);
}

/** `codeStart` is where a definition can go. */
export function* variableChanges(survey: Survey, codeStart: number): Generator<Change> {
  const { uses, source } = survey;
  const used = new Set([
    ...scan(source).map(({ text }) => text),
    ...uses.evaluable.flatMap(({ text }) => [...text]),
  ]);
  const free = [...LETTERS].find((letter) => !entryFor(letter) && !used.has(letter));
  for (const name of uses.names.keys()) {
    if (!uses.evaluable.some(({ text }) => text.includes(name))) yield* removals(name, survey);
  }
  if (free === undefined) return;
  for (const name of [...uses.names.keys()].some((text) => bytesOf(text) > 1) ? naming.names(source) : []) {
    const renaming = bytesOf(name.text) > 1 ? naming.rename(source, name, free) : undefined;
    if (renaming?.ok) yield { edits: renaming.edits, isSure: true };
  }
  yield* definitions(survey, free, codeStart);
}

function* removals(name: string, survey: Survey): Generator<Change> {
  const mentions = survey.mentions.filter(({ lexeme }) => lexeme.text === name);
  const reads = mentions.filter(({ isAssignment }) => !isAssignment);
  const isOnlyAssignment = mentions.length === reads.length + 1;
  const isSure = !mentions.some(({ mayBeShown }) => mayBeShown);
  const isRead = (item: Item | undefined): boolean =>
    reads.some(({ lexeme }) => lexeme === item?.node) && !item?.taken;
  const hasOwn = (symbol: string): boolean => !survey.uses.names.has(symbol);
  for (const { items } of survey.stretches) {
    for (const [index, item] of items.entries()) {
      const { node } = item;
      if (node.kind !== "assignment" || node.name.text !== name) continue;
      if (reads.length === 0 && hasOwn("$")) yield { edits: [replacing(item, item, "$")], isSure };
      const following = items.slice(index + 1, index + 1 + reads.length);
      const isReadAtOnce = reads.length > 0 && following.length === reads.length && following.every(isRead);
      if (isReadAtOnce && node.assigns === "variable" && (reads.length === 1 || hasOwn("d"))) {
        yield {
          edits: [replacing(item, items[index + reads.length], ...new Array(reads.length - 1).fill("d"))],
          // From an empty stack a variable takes nil.
          isSure: isSure && index > 0 && pushes(items[index - 1], survey),
        };
      }
      const edits =
        isOnlyAssignment && index > 0 ? inlining(items[index - 1], item, reads, survey) : undefined;
      if (edits) yield { edits, isSure };
    }
  }
}

/** Puts a constant, or the code of a function, where its name stands. */
function inlining(
  value: Item,
  assignment: Item,
  reads: readonly Mention[],
  survey: Survey,
): Edit[] | undefined {
  const { node } = value;
  const isFunction = assignment.node.kind === "assignment" && assignment.node.assigns === "function";
  const isSurelyBound = reads.every(
    ({ isBound, lexeme }) => isBound === "surely" && lexeme.start >= assignment.end,
  );
  if (!isConstant(node, survey) || !isSurelyBound) return undefined;
  if (isFunction && !(node.kind === "block" && canInline(node))) return undefined;
  // A block equals only itself.
  if (!isFunction && node.kind === "block" && reads.length > 1) return undefined;
  const text = isFunction ? (node as BlockNode).text : survey.textOf(value);
  const items = survey.stretches.flatMap((stretch) => stretch.items);
  const edits = [replacing(value, assignment)];
  for (const { lexeme } of reads) {
    const item = items.find((other) => other.node === lexeme || other.taken === lexeme);
    if (item === undefined || (item.node === lexeme && item.taken)) return undefined;
    edits.push(
      item.taken
        ? { start: lexeme.start, end: lexeme.end, text: `{${text}}` }
        : replacing(lexeme, lexeme, text),
    );
  }
  return edits;
}

/** A name for a literal or a phrase that comes often enough to pay for it. */
function* definitions(survey: Survey, name: string, codeStart: number): Generator<Change> {
  const phrases = new Map<string, { edits: Edit[]; isLiteral: boolean }>();
  for (const { items } of survey.stretches.filter(({ isSure }) => isSure)) {
    for (const [index, first] of items.entries()) {
      for (const last of first.start < codeStart ? [] : items.slice(index, index + LONGEST_PHRASE)) {
        if (
          entryOf(last.node)?.bracket ||
          last.node.kind === "unfinished" ||
          (isMeta(last.node) && !last.taken)
        )
          break;
        const text = survey.textOf({ start: first.start, end: last.end });
        const phrase = phrases.get(text) ?? {
          edits: [],
          isLiteral: first === last && isConstant(first.node, survey),
        };
        if (first.start >= (phrase.edits.at(-1)?.end ?? 0)) phrase.edits.push(replacing(first, last, name));
        phrases.set(text, phrase);
      }
    }
  }
  const gains = [...phrases].map(([text, { edits, isLiteral }]) => {
    const definition = isLiteral ? `${text}&${name}` : `{${text}}.&${name}`;
    const gain = edits.length * (bytesOf(text) - 1) - bytesOf(definition);
    return { gain, edits: [{ start: codeStart, end: codeStart, text: definition }, ...edits] };
  });
  for (const { edits } of gains
    .filter(({ gain }) => gain > 0)
    .sort((left, right) => right.gain - left.gain)) {
    yield { edits, isSure: true };
  }
}
