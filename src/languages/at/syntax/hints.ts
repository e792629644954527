import { listInWords } from "../../../core/commands.js";
import {
  type Habit,
  type Hint,
  type HintAt,
  habitAt,
  keywordHabit,
  type Match,
  rewriting,
} from "../../../core/hints.js";
import { commands } from "../commands/index.js";
import { scan } from "./scan.js";

/** Instructions are easily typed without their accents, or pasted with the accent as a character of its own. */
function accentHint(match: Match): Hint | undefined {
  const alike = commands.filter(({ symbol }) => symbol.normalize("NFD").startsWith(match.text));
  if (alike.length === 0) return undefined;
  const choices = alike.map(({ symbol, name }) => `${symbol} (${name})`);
  const text = `did you mean ${listInWords(choices, "or")}?`;
  return alike.length === 1 ? rewriting(text, match, alike[0].symbol) : { text };
}

const habits: readonly Habit[] = [
  {
    after: /^(["'])([^{}]*?)\1/,
    hint: (match) => rewriting("a string stands in braces", match, `{${match.groups[1]}}`),
  },
  keywordHabit(() => "there are no keywords: each instruction is one character"),
  { after: /^[A-Za-z][\u0300-\u036f]?/, hint: accentHint },
  {
    after: /^[()[\]]/,
    hint: "there are no brackets: an instruction comes first, and takes as many operands as it needs",
  },
  { after: /^[=<>!]/, hint: "there are no comparisons: ? tests whether a difference is other than 0" },
  { before: /\d$/, after: /^\.\d/, hint: "there are no decimals: /32 is 1.5" },
];

export const IMPLIED_INPUT =
  "an operand that is missing at the end is the input as a string; ň reads a number";

/** Whether the code ends before the plain instruction at this offset has all its operands. */
function lacksOperand(source: string, offset: number): boolean {
  const { lexemes, missingOperands } = scan(source.slice(offset));
  const command = lexemes[0]?.command;
  const isApplied = scan(source.slice(0, offset)).lexemes.at(-1)?.command?.form === "meta";
  const areLeaves = lexemes.slice(1).every((lexeme) => lexeme.command?.arity === 0);
  return command?.form === "strict" && missingOperands > 0 && !isApplied && areLeaves;
}

export const hintAt: HintAt = (source, offset, kind) => {
  if (kind === "syntax") return habitAt(habits, source, offset);
  return lacksOperand(source, offset) ? { text: IMPLIED_INPUT } : undefined;
};
