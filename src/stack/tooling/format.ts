import type { Edit } from "../../core/edit.js";
import {
  type Gap,
  Layout,
  NOTHING,
  NOTHING_OR_LINE,
  SPACE,
  SPACE_OR_LINE,
  SPACE_OR_WRAP,
} from "../../core/editing/layout.js";
import type { Span } from "../../core/span.js";
import type { StackCommand } from "../commands/define.js";

/** Brackets around more words than this open where they stand, and never move to a new line as a whole. */
const MANY_WORDS = 12;

/** A stretch of stack code that is never split. */
export interface Word extends Span {
  readonly bracket?: "opens" | "closes";
  /** A line that is too long ends after it. */
  readonly endsPhrase?: boolean;
  /** It stays on the line of the word before, as a command does with its block. */
  readonly clings?: boolean;
  /** What must follow it, where white space has a meaning. */
  readonly needs?: "space" | "noSpace";
}

/** Whether it leaves nothing of its own to go on with: it prints, say. */
export function onlyConsumes({ overloads }: StackCommand): boolean {
  return overloads.every(({ implementation }) => implementation.form === "consume");
}

/**
 * Puts a space between words and keeps the author's lines. What stands in brackets is indented if it takes more
 * than one line. Each written line is a group, and so is each pair of brackets.
 */
export function formatWords(source: string, words: readonly Word[], indent: string): Edit[] {
  const layout = new Layout(source, indent);
  const long = longBrackets(words);
  let previous: Word | undefined;
  for (const word of words) {
    const written = layout.writtenBreak(word.start);
    const isFirst = previous === undefined || previous.bracket === "opens";
    const isLast = word.bracket === "closes";
    const startsLine = isFirst || written !== undefined;
    const atBracket = previous?.needs === "space" ? SPACE_OR_LINE : NOTHING_OR_LINE;
    if (!isFirst && (startsLine || isLast)) layout.endGroup();
    if ((isFirst && isLast) || previous?.needs === "noSpace") layout.gap(NOTHING);
    else if (isFirst || isLast) layout.gap(layout.tightBreak(word.start) ?? atBracket);
    else
      layout.gap(
        written ?? (long.has(word) && !previous?.endsPhrase ? SPACE : between(previous as Word, word)),
      );
    if (isLast) layout.indent(-1);
    else if (startsLine) layout.beginGroup();
    if (word.bracket === "opens") layout.beginGroup();
    layout.text(word);
    if (word.bracket === "opens") layout.indent(1);
    else if (isLast) layout.endGroup();
    previous = word;
  }
  if (previous?.needs) layout.keepEnd();
  return layout.edits();
}

function longBrackets(words: readonly Word[]): Set<Word> {
  const long = new Set<Word>();
  const open: number[] = [];
  words.forEach(({ bracket }, index) => {
    if (bracket === "opens") open.push(index);
    const start = bracket === "closes" ? (open.pop() as number) : index;
    if (index - start > MANY_WORDS) long.add(words[start]);
  });
  return long;
}

function between(previous: Word, word: Word): Gap {
  if (word.clings) return SPACE;
  return previous.endsPhrase ? SPACE_OR_LINE : SPACE_OR_WRAP;
}
