import { type Habit, type HintAt, habitAt, rewriting } from "../../../core/hints.js";
import { stackHabits } from "../../../stack/syntax/habits.js";
import { isUnclosedQuote } from "./scan.js";

const habits: readonly Habit[] = [
  {
    before: /(?<!\d)$/,
    after: /^-(\d+)/,
    hint: (match) => {
      const literal = `_${match.groups[0]}`;
      return rewriting(`- subtracts; a negative number is written ${literal}`, match, literal);
    },
  },
  {
    before: /(?<![\w"])'([A-Za-z][A-Za-z ,!]*)$/,
    after: /^([A-Za-z ,!]+)'/,
    hint: (match) =>
      rewriting("' quotes one character; a string is in double quotes", match, `"${match.groups.join("")}"`),
  },
  ...stackHabits,
];

export const hintAt: HintAt = (source, offset) => habitAt(habits, source, offset);

/** For a word that is no command, which a run only warns of. */
export function unknownWordHint(text: string): string | undefined {
  if (isUnclosedQuote(text)) return "the string is never closed";
  if (/^\.\d$/.test(text)) return 'a literal has no decimal point: "1.5"g makes a float';
  if (/^[.:]+$/.test(text)) return "a prefix touches its command, as in .R; d duplicates";
  return text === "\\" ? "~ swaps" : undefined;
}
