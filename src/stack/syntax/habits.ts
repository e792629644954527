import { type Habit, type Hint, keywordHabit, type Match, rewriting } from "../../core/hints.js";

export const NO_COMMENTS = "there are no comments";

/** A `#` and words, where golfed code has no spaces and laid-out code no long words. */
export function looksLikeComment(source: string, offset: number): boolean {
  const comment = /# +([A-Za-z]{1,3} ){0,5}[A-Za-z][a-z]{3}/y;
  comment.lastIndex = offset;
  return comment.test(source);
}

function arrayHint(match: Match): Hint {
  const items = match.text.slice(1, -1).split(/[ ,]+/).filter(Boolean);
  return rewriting("an array is written in round brackets, without commas", match, `(${items.join(" ")})`);
}

/** What people bring to any stack language. */
export const stackHabits: readonly Habit[] = [
  {
    before: /(?<=^|\s)# .*$/,
    after: /^/,
    hint: ({ start }, source) => (looksLikeComment(source, start) ? { text: NO_COMMENTS } : undefined),
  },
  {
    before: /(?<=^ *|\()(\d+) *$/,
    after: /^([-+*/%^<>]) *(\d+)/,
    hint: (match) => {
      const [left, operator, right] = match.groups;
      return rewriting("a command comes after its operands", match, `${left} ${right}${operator}`);
    },
  },
  { after: /^\[ *\d[\d, ]*\]/, hint: arrayHint },
  { before: /\[ *\d[\d, ]*$/, after: /^[\d, ]*\]/, hint: arrayHint },
  keywordHabit((word) => `${word} is no keyword: each of its letters is a command`),
];
