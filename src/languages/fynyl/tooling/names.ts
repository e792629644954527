import { applyEdits } from "../../../core/edit.js";
import { NameTable, refuse } from "../../../core/editing/naming.js";
import type { Name, Naming, Renaming } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { parse } from "../syntax/parse.js";
import { isUnclosedQuote, type Lexeme, scan } from "../syntax/scan.js";
import { entryOf, isMeta, type Node } from "../syntax/tree.js";
import { CodeUses } from "./code-uses.js";
import { wouldGrow } from "./spans.js";

/** A lexeme that spells an assigned name. */
export interface Mention {
  readonly lexeme: Lexeme;
  /** Whether the name has a value when this is reached: `never` if no assignment can have run. */
  readonly isBound: "surely" | "maybe" | "never";
  readonly isAssignment: boolean;
  readonly mayBeShown: boolean;
  readonly next: Node | undefined;
}

/** Where a block stands. */
interface Context {
  readonly isOutermost: boolean;
  readonly mayBeShown: boolean;
}

export function mentionsIn(program: readonly Node[], uses: CodeUses): Mention[] {
  const mentions: Mention[] = [];
  const { mayAssignUnseen } = uses;
  /** The names that some earlier code assigns, and those that all ways to this place assign. */
  const met = new Set<string>();
  const bound = new Set<string>();

  function visit(nodes: readonly Node[], { isOutermost, mayBeShown }: Context): void {
    const added: string[] = [];
    const bind = (name: string): void => {
      if (!bound.has(name)) added.push(name);
      bound.add(name);
    };
    nodes.forEach((node, index) => {
      const isTaken = index > 0 && isMeta(nodes[index - 1]);
      const next = nodes[index + 1];
      if (node.kind === "block") {
        // A function's body runs only once the function is defined.
        const after = next?.kind === "space" && !uses.names.has(next.text) ? nodes[index + 2] : next;
        if (!isTaken && after?.kind === "assignment") bind(after.name.text);
        visit(node.body, { isOutermost: false, mayBeShown: mayBeShown || uses.mayShow(node) });
      } else if (node.kind === "assignment") {
        const { name: lexeme } = node;
        met.add(lexeme.text);
        if (!isTaken) bind(lexeme.text);
        const isBound = bound.has(lexeme.text) ? "surely" : "maybe";
        mentions.push({ lexeme, isBound, isAssignment: true, mayBeShown, next: undefined });
      } else if (node.kind !== "unfinished" && uses.names.has(node.text)) {
        const isEarly = isOutermost && !met.has(node.text) && !mayAssignUnseen;
        const isBound = bound.has(node.text) ? "surely" : isEarly ? "never" : "maybe";
        mentions.push({ lexeme: node, isBound, isAssignment: false, mayBeShown, next });
      }
    });
    for (const name of added) bound.delete(name);
  }

  visit(program, { isOutermost: true, mayBeShown: false });
  return mentions;
}

/** Until it is assigned, a token keeps its own meaning, and is no use of the name. */
function isUse({ lexeme, isBound }: Mention): boolean {
  return isBound !== "never" || lexeme.entry?.preset !== undefined || !hasOwnMeaning(lexeme);
}

function hasOwnMeaning({ kind, entry }: Lexeme): boolean {
  return entry !== undefined || kind === "space";
}

function names(source: string): Name[] {
  const program = parse(source);
  const uses = new CodeUses(program);
  const table = new NameTable();
  for (const { lexeme, isAssignment } of mentionsIn(program, uses).filter(isUse)) {
    const { text, start, end } = lexeme;
    const name = table.get(text, uses.names.get(text) ?? "variable", text);
    name.occurrences.push({ start, end, isDefinition: isAssignment });
  }
  return table.list();
}

function rename(source: string, name: Name, newText: string): Renaming {
  const program = parse(source);
  const uses = new CodeUses(program);
  const own = mentionsIn(program, uses).filter(
    (mention) => mention.lexeme.text === name.text && isUse(mention),
  );
  const lexemes = scan(source);
  const [lexeme, extra] = scan(newText);
  if (!lexeme || extra || newText.trim() === "" || wouldGrow(lexeme) || isUnclosedQuote(newText)) {
    return refuse("a name is one token, such as k or .k");
  }
  if (lexemes.some(({ text }) => text === newText))
    return refuse(`the program already uses ${cutShort(newText)}`);
  const problem = problemWith(own[0].lexeme, own, uses) ?? problemWith(lexeme, own, uses);
  if (problem) return refuse(problem);
  if (own.some(({ mayBeShown }) => mayBeShown)) {
    return refuse(`${cutShort(name.text)} is in a block that may be printed, which shows its source`);
  }
  const edits = own.map(({ lexeme: { start, end } }) => ({ start, end, text: newText }));
  const starts = new Set(edits.map(({ start }) => start));
  const edited = scan(applyEdits(source, edits));
  const isIntact = lexemes.every(
    ({ start, text }, at) => edited[at]?.text === (starts.has(start) ? newText : text),
  );
  return isIntact ? { ok: true, edits } : refuse(`${cutShort(newText)} would join a token beside it`);
}

/** Why this token cannot be swapped for another at these mentions. */
function problemWith(lexeme: Lexeme, mentions: readonly Mention[], uses: CodeUses): string | undefined {
  const { entry } = lexeme;
  const text = cutShort(lexeme.text);
  const hidesBracket = isMeta(lexeme) && mentions.some(({ next }) => next && affectsReading(next));
  if (text.trim() === "") return "a fold passes over white space, even where that is a name";
  if (affectsReading(lexeme) && (!isMeta(lexeme) || hidesBracket)) {
    return `${text} keeps a part of its own meaning when it is a name`;
  }
  if (entry?.foldSeed !== undefined)
    return `a fold with ${text} starts from ${entry.foldSeed}, whatever it names`;
  if (hasOwnMeaning(lexeme) && mentions.some(({ isBound }) => isBound !== "surely")) {
    return `${text} has a meaning of its own, and the name may be used before it is assigned`;
  }
  if (hasOwnMeaning(lexeme) && uses.readsCode) return `${text} may be in the code that the program reads`;
  return uses.mayEvaluate(lexeme.text) ? `${text} is in a string that may be run as code` : undefined;
}

/** Whether the parser or a meta looks at the token, before any name is known. */
function affectsReading(node: Node): boolean {
  const entry = entryOf(node);
  return (
    entry !== undefined &&
    (entry.bracket !== undefined || entry.reach > 0 || entry.passesBlock || isMeta(node))
  );
}

export const naming: Naming = { names, rename };
