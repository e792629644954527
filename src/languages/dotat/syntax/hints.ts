import { replacing } from "../../../core/edit.js";
import { type Habit, type Hint, type HintAt, habitAt, rewriting } from "../../../core/hints.js";
import { methodCommands } from "../commands/index.js";
import { scan, withEscapes, withoutEscapes } from "./scan.js";

export const OPERATORS_ARE_METHODS = "an operator is a method";
export const ONE_ARGUMENT = "a method takes one argument, and each further one goes in .a(…)";
const COMMENTS = "a comment stands between .@ and @.";

const habits: readonly Habit[] = [
  { before: /^\s*(#|\/\/).*$/, after: /^/, hint: COMMENTS },
  { after: /^(#|\/\/)/, hint: COMMENTS },
  {
    before: /(?<=[\w)]) +$/,
    after: /^([-+*/%=<>&|]|<[=>]|>=) +(-?\w+)(?=[\s)]|$)/,
    hint: (match) => rewriting(OPERATORS_ARE_METHODS, match, `.${match.groups[0]}(${match.groups[1]})`),
  },
  { before: /, +$/, after: /^/, hint: ONE_ARGUMENT },
  { before: /\d\.\d+\)*$/, after: /^/, hint: "there are only integers, so the point starts a call" },
  { before: /(^\s*|\) *)$/, after: /^(;|(\d+|@)\.)/, hint: "a program is one expression: go on with .&(…)" },
];

export function printsArgument(methodSpelling: string): boolean {
  const command = methodCommands.get(withoutEscapes(methodSpelling));
  return command?.overloads.every(({ operands: [, argument] }) => argument.use === "text") ?? false;
}

/** Where the outermost printed argument starts that is open at the offset. */
function startOfText(source: string, offset: number): number | undefined {
  const open: (number | undefined)[] = [];
  let method = "";
  for (const { kind, start, end } of scan(source.slice(0, offset)).lexemes) {
    if (kind === "method") method = source.slice(start, end);
    else if (kind === "open") open.push(printsArgument(method) ? end : undefined);
    else if (kind === "close") open.pop();
  }
  return open.find((start) => start !== undefined);
}

/** Where a reader would take it to end: at the bracket that matches, on the same line. */
function endOfText(source: string, start: number): number | undefined {
  let depth = 0;
  for (let at = start; at < source.length && source[at] !== "\n"; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === "(") depth++;
    else if (source[at] === ")" && depth-- === 0) return at;
  }
  return undefined;
}

function textHint(source: string, offset: number): Hint | undefined {
  const start = startOfText(source, offset);
  const end = start && endOfText(source, start);
  if (!start || !end) return undefined;
  const meant = withoutEscapes(source.slice(start, end).trim()).replace(/^(["'])(.*)\1$/, "$2");
  const text = "a space, dot or bracket in a text needs a backslash before it, and there are no quotes";
  return { text, fix: replacing("Escape the text", { start, end }, withEscapes(meant)) };
}

export const hintAt: HintAt = (source, offset, kind) =>
  kind === "syntax" ? (textHint(source, offset) ?? habitAt(habits, source, offset)) : undefined;
