import { inserting, replacing } from "../../../core/edit.js";
import {
  type Habit,
  type Hint,
  type HintAt,
  habitAt,
  keywordHabit,
  type Match,
  rewriting,
} from "../../../core/hints.js";
import { type LexemeKind, scan } from "./scan.js";

const ONE_LETTER = "one lower-case letter";
const NO_DEF = "there are no keywords; F(x) = … defines a function";

function isOne(kind: LexemeKind, text: string): boolean {
  const [first, second] = scan(text);
  return first.kind === kind && second.kind === "end";
}

function inCapitals(name: string): string {
  return `a function's name is all capitals, as in ${name}`;
}

/** The fix renames the calls too. */
function capitalsHint(word: string, source: string): Hint {
  const capitals = word.toUpperCase();
  if (!isOne("name", capitals)) return { text: "a function's name has only capital letters" };
  const calls = source.matchAll(new RegExp(`(?<!\\p{L})${word}(?= *\\()`, "gu"));
  const edits = Array.from(calls, ({ index }) => ({
    start: index,
    end: index + word.length,
    text: capitals,
  }));
  return { text: inCapitals(capitals), fix: { title: `Rename ${word} to ${capitals}`, edits } };
}

function signatureHint({ groups: [word, parameters] }: Match, source: string): Hint | undefined {
  if (!isOne("name", word)) return capitalsHint(word, source);
  const wrong = parameters.split(",").find((parameter) => !isOne("variable", parameter));
  if (wrong === undefined) return undefined;
  const cases = /^ *-?\d/.test(wrong) ? "; tell cases apart in the body, with & and |" : "";
  return { text: `a parameter is ${ONE_LETTER}${cases}` };
}

function productHint({ start }: Match): Hint {
  return { text: "only numbers and letters multiply without a sign", fix: inserting("Insert *", start, "*") };
}

function spelledAs(after: RegExp, text: string, replacement: string): Habit {
  return { after, hint: (match) => rewriting(text, match, replacement) };
}

const keywords = keywordHabit((word) => {
  if (word === "return") return "there are no keywords; $ returns";
  if (word === "input") return "there are no keywords; a variable without a value is read from input";
  if (word === "def" || word === "lambda") return NO_DEF;
  const isPrinting = /^(print|puts|echo)/.test(word);
  return `there are no keywords or built-in functions${isPrinting ? "; a statement prints its value" : ""}`;
});

const syntaxHabits: readonly Habit[] = [
  { before: /^ *def .*$/, after: /^/, hint: NO_DEF },
  { before: /([\w\u00c0-\u04ff]+) *\(([^()]*)\) *$/, after: /^=(?!=)/, hint: signatureHint },
  { before: /[a-z] *[-+*/%]$/, after: /^=/, hint: "an assignment is written out, as in x = x + 1" },
  { before: /^ *[A-Za-z]\w* *$/, after: /^=(?!=)/, hint: `a variable is ${ONE_LETTER}` },
  spelledAs(/^\^/, "a power is written **", "**"),
  spelledAs(/^[×·]/, "a product is written *", "*"),
  spelledAs(/^÷/, "a quotient is written /", "/"),
  { before: /&$/, after: /^&/, hint: (match) => rewriting("one & is enough", match, "&") },
  { before: /\|$/, after: /^\|/, hint: (match) => rewriting("one | is enough", match, "|") },
  { before: /\S *\/$/, after: /^\//, hint: "there is no //; (a - a % b) / b rounds down" },
  { after: /^(#|\/[/*])/, hint: "there are no comments" },
  { after: /^["']/, hint: "there are no strings: a program prints only numbers" },
  { after: /^\[/, hint: "there are no lists, and only round brackets group" },
  {
    after: /^; */,
    hint: (match) => ({
      text: "a line end parts statements",
      fix: replacing("Start a new line", match, "\n"),
    }),
  },
  {
    before: /(?<![\w)])$/,
    after: /^\.\d+/,
    hint: (match) => rewriting("a number starts with a digit", match, `0${match.text}`),
  },
  {
    before: /\de$/,
    after: /^\d+/,
    hint: "a number has no exponent: multiply by a power of 10, as in 2 * 10 ** 6",
  },
  {
    before: /[A-Za-z]$/,
    after: /^\d/,
    hint: "a name has no digits; to multiply, write * or put the number first",
  },
  { after: /^\?.*:/, hint: "there is no ?: but & and | choose: c & a | b" },
  { before: /(?<=[\d)])$/, after: /^(?=\()/, hint: productHint },
  { before: /(?<=\))$/, after: /^(?=[a-z])/, hint: productHint },
];

/** These parse, as products of one-letter variables. */
const wordHabits: readonly Habit[] = [
  keywords,
  {
    before: /[A-Za-z]*$/,
    after: /^[A-Za-z]+(?=\()/,
    hint: (match, source) => {
      const { text } = match;
      const capitals = text.toUpperCase();
      if (!/^([a-z]{3,}|[A-Z][a-z]{2,})$/.test(text)) return undefined;
      if (source.includes(`${capitals}(`)) return rewriting(inCapitals(capitals), match, capitals);
      return { text: `${text} is no function: none is built in, and their names are all capitals` };
    },
  },
];

/** Whether the symbol at an offset is on the left of an `=` elsewhere, so that the program has its own use for it. */
function isDefinedSymbol(source: string, offset: number): boolean {
  const symbol = source.charAt(offset);
  if (!isOne("symbol", symbol)) return false;
  return [...source.matchAll(/^[^=\n]*=/gm)].some(
    ({ 0: head, index }) => head.includes(symbol) && (offset < index || offset >= index + head.length),
  );
}

export const hintAt: HintAt = (source, offset, kind) => {
  if (kind === "runtime") return habitAt(wordHabits, source, offset);
  return isDefinedSymbol(source, offset) ? undefined : habitAt(syntaxHabits, source, offset);
};
