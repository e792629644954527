import type { CommandHelp } from "./doc.js";

/** What a match is worth, by where it is. A keyword is worth one less for each that comes before it. */
const WEIGHT = { keyword: 90, name: 85, phrase: 80, summary: 30, operand: 10 };
/** For the whole query as a name or a phrase, on top of what its words are worth. */
const WHOLE = { name: 1000, partOfName: 900, phrase: 500 };

const FILLERS = new Set(["a", "an", "the", "of", "to", "from", "in", "into", "by", "with", "is", "as"]);

/** Languages call the same types by different names. */
const TYPE_NAMES = [
  ["array", "list", "vector"],
  ["string", "str", "text", "array", "vector", "expression"],
  ["number", "integer", "int", "num"],
  ["character", "char"],
  ["block", "function"],
];
const ANY_TYPE = "value";

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function stem(word: string): string {
  const stemmed = word.replace(/ies$/, "y").replace(/(?:ing|e[ds]|(?<!s)s|e)$/, "");
  return stemmed.length < 3 ? word : stemmed.replace(/([^s])\1$/, "$1");
}

/** From 1 for the same word to 0 for another. */
function likeness(asked: string, known: string): number {
  if (asked === known) return 1;
  if (stem(asked) === stem(known)) return 0.9;
  if (known.startsWith(asked)) return 0.3;
  // Such as "multiplication" for "multiply".
  const root = known.slice(0, -1);
  return root.length >= 5 && asked.startsWith(root) ? 0.3 : 0;
}

function wordScore(asked: string, { name, keywords, overloads }: CommandHelp): number {
  const within = (text: string): number => Math.max(0, ...wordsOf(text).map((word) => likeness(asked, word)));
  return Math.max(
    WEIGHT.name * within(name),
    ...keywords.map((keyword, index) => (WEIGHT.keyword - index) * likeness(asked, keyword)),
    ...overloads.flatMap(({ phrase, summary, operands }) => [
      WEIGHT.phrase * within(phrase),
      WEIGHT.summary * within(summary),
      WEIGHT.operand * within(operands.join(" ")),
    ]),
  );
}

/** Beside other words, the name of a type may be another language's. */
function takesType(asked: string, entry: CommandHelp): boolean {
  const names = TYPE_NAMES.find((group) => group.some((name) => stem(name) === stem(asked))) ?? [];
  return names.length > 0 && [...names, ANY_TYPE].some((name) => wordScore(name, entry) > 0);
}

function wholeScore(words: readonly string[], { name, overloads }: CommandHelp): number {
  const asked = words.map(stem).join(" ");
  const isAsked = (text: string): boolean => wordsOf(text).map(stem).join(" ") === asked;
  if (isAsked(name)) return WHOLE.name;
  if (name.split(" or ").some(isAsked)) return WHOLE.partOfName;
  return overloads.some(({ phrase }) => isAsked(phrase)) ? WHOLE.phrase : 0;
}

function score(query: string, entry: CommandHelp): number {
  if (entry.insert === query) return WHOLE.name;
  const words = wordsOf(query);
  if (words.length === 0) {
    // Operators of other languages, such as `!=`, are keywords too.
    return entry.keywords.includes(query) ? WEIGHT.keyword : Number(entry.symbol.includes(query));
  }
  const telling = words.filter((word) => !FILLERS.has(word));
  const needed = telling.length > 0 ? telling : words;
  const scores = needed.map((word) => wordScore(word, entry));
  const isMissed = (word: string, index: number): boolean => scores[index] === 0 && !takesType(word, entry);
  if (scores.every((found) => found === 0) || needed.some(isMissed)) return 0;
  return scores.reduce((sum, found) => sum + found, wholeScore(words, entry));
}

/** The entries that fit every word of a query, best first. */
export function ranked(entries: readonly CommandHelp[], query: string): CommandHelp[] {
  return entries
    .map((entry) => ({ entry, score: score(query, entry) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}
