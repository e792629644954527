import { inserting, replacing } from "../../../core/edit.js";
import { withHint } from "../../../core/hints.js";
import type { Warning } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { hintAt } from "../syntax/hints.js";
import type { Program } from "../syntax/tree.js";
import { type Part, partsOf } from "./roles.js";

/** What the whole program does with its globals and functions. */
interface Globals {
  /** Assigned, or read from input. */
  readonly given: ReadonlySet<string>;
  /** Assigned something other than a literal. */
  readonly mayBeFunctions: ReadonlySet<string>;
  readonly functions: ReadonlySet<string>;
}

/** Finds globals that never get a value or are called as numbers, and the words that were not meant as products. */
export function variableWarnings(source: string, lines: Program["lines"]): Warning[] {
  const parts = partsOf(source);
  const globals = survey(parts, lines);
  const found: Warning[] = [];
  for (let first = 0, last = 0; first < parts.length; first = ++last) {
    if (!isLetter(parts[first])) continue;
    while (isLetter(parts[last + 1]) && parts[last + 1].lexeme.gap === "none") last++;
    const warning = wordWarning(source, parts.slice(first, last + 1), parts[last + 1], globals);
    if (warning) found.push(warning);
  }
  return found;
}

function isLetter(part: Part | undefined): boolean {
  return part?.lexeme.kind === "variable" || part?.lexeme.kind === "name";
}

function survey(parts: readonly Part[], lines: Program["lines"]): Globals {
  const textsOf = (accepts: (part: Part) => boolean): Set<string> =>
    new Set(parts.filter(accepts).map(({ lexeme }) => lexeme.text));
  const statements = lines.flatMap((line) => (line.kind === "definition" ? line.body : [line]));
  const computed = statements.flatMap((each) =>
    each.kind === "assignment" && each.value.kind !== "number" ? [each.head.text] : [],
  );
  return {
    given: textsOf(({ role, scope, isInHead }) => role === "variable" && (isInHead || !scope)),
    mayBeFunctions: new Set(computed),
    functions: textsOf(({ role, isInHead }) => role === "function" && isInHead),
  };
}

function wordWarning(
  source: string,
  word: readonly Part[],
  next: Part | undefined,
  globals: Globals,
): Warning | undefined {
  const { role, lexeme: last } = word[word.length - 1];
  const unset = word.find((part) => part.role === "variable" && !globals.given.has(part.lexeme.text))?.lexeme;
  const callsNumber =
    next?.role === "openCall" && role === "variable" && !globals.mayBeFunctions.has(last.text);
  if (!unset && !callsNumber) return undefined;
  const span = { start: word[0].lexeme.start, end: last.end };
  const hint = hintAt(source, span.start, "runtime");
  if (hint) {
    const message = `${cutShort(source.slice(span.start, span.end))} is a product of single letters`;
    return { span, message: withHint(message, hint.text), fix: hint.fix };
  }
  const capital = last.text.toUpperCase();
  if (callsNumber && globals.functions.has(capital)) {
    const message = `${last.text} is a variable, and the function is ${capital}`;
    return {
      span: { start: last.start, end: last.end },
      message,
      fix: replacing(`Write ${capital}`, last, capital),
    };
  }
  const { start, end, text } = unset ?? last;
  if (unset) {
    const message = `${text} never has a value: it is no parameter, and the program neither assigns nor reads it`;
    return { span: { start, end }, message };
  }
  const message = `${text} is a number, and a bracket after a letter makes a call`;
  return { span: { start, end }, message, fix: inserting("Insert *", end, "*") };
}
