import { applyEdits, type Edit } from "../../../core/edit.js";
import { NameTable, type OpenName, refuse, standsForSame } from "../../../core/editing/naming.js";
import type { Name, Naming, Renaming } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { patternKey } from "../syntax/patterns.js";
import { type Lexeme, scan } from "../syntax/scan.js";
import type { Head } from "../syntax/tree.js";
import { type Part, partsOf, shapeOf } from "./roles.js";

interface Resolution {
  readonly parts: readonly Part[];
  readonly names: readonly Name[];
  readonly nameOf: ReadonlyMap<Part, Name>;
}

export const naming: Naming = { names: (source) => [...resolve(source).names], rename };

function resolve(source: string): Resolution {
  const parts = partsOf(source);
  const table = new NameTable();
  const nameOf = new Map<Part, Name>();
  const globalsAtTop = new Set<Name>();
  for (const part of parts) {
    const name = nameFor(part, table);
    if (!name) continue;
    nameOf.set(part, name);
    const { start, end } = part.lexeme;
    // The top level reads a variable from input where it first meets it.
    const isRead = part.role === "variable" && !part.scope && !globalsAtTop.has(name);
    if (isRead) globalsAtTop.add(name);
    const run = continuesRun(part) ? name.occurrences.pop() : undefined;
    name.occurrences.push({ start: run?.start ?? start, end, isDefinition: part.isInHead || isRead });
  }
  return { parts, names: table.list(), nameOf };
}

function nameFor({ role, lexeme: { text }, scope, pattern }: Part, table: NameTable): OpenName | undefined {
  if (pattern) {
    const { head } = pattern;
    const runs = runsOf(head.parts);
    return table.get(`operator ${head.key}`, "operator", runs.size === 1 ? [...runs.values()][0] : head.text);
  }
  if (role === "parameter") return table.get(`${scope?.start} ${text}`, role, text);
  return role === "variable" || role === "function" ? table.get(text, role, text) : undefined;
}

function continuesRun({ pattern }: Part): boolean {
  return pattern?.head.parts[pattern.index - 1]?.kind === "symbol";
}

/** The texts of a pattern's runs of symbols, by how many operands come before each. */
function runsOf(pattern: readonly Lexeme[]): Map<number, string> {
  const runs = new Map<number, string>();
  let operands = 0;
  for (const { kind, text, gap } of pattern) {
    const run = runs.get(operands);
    if (kind === "variable") operands++;
    else runs.set(operands, run === undefined ? text : `${run}${gap === "none" ? "" : " "}${text}`);
  }
  return runs;
}

function rename(source: string, wanted: Name, newText: string): Renaming {
  const before = resolve(source);
  const name = before.names.find((each) => standsForSame(each, wanted));
  const own = before.parts.filter((part) => before.nameOf.get(part) === name);
  const lexemes = scan(newText).slice(0, -1);
  const renaming =
    wanted.kind === "operator" ? renameOperator(before, own, lexemes) : renameWord(before, own, lexemes);
  if (!renaming.ok || shapeOfNames(resolve(applyEdits(source, renaming.edits))) === shapeOfNames(before)) {
    return renaming;
  }
  return refuse(`with ${cutShort(newText)}, the program would be read differently`);
}

function shapeOfNames({ parts, names, nameOf }: Resolution): string {
  const numbers = new Map<Name | undefined, number>(names.map((name, index) => [name, index]));
  return shapeOf(
    parts.filter((part) => !continuesRun(part)),
    (part) => numbers.get(nameOf.get(part)) ?? part.lexeme.text,
  );
}

function renameWord({ parts }: Resolution, own: readonly Part[], lexemes: readonly Lexeme[]): Renaming {
  const [{ role, lexeme: old }] = own;
  if (lexemes.length !== 1 || lexemes[0].kind !== old.kind) {
    return refuse(
      role === "function" ? "a function's name is all capital letters" : `a ${role} is one lower-case letter`,
    );
  }
  const [{ text }] = lexemes;
  const scopes = new Set(own.map(({ scope }) => scope));
  const meets = (other: Part): boolean =>
    (role !== "parameter" && other.role !== "parameter") || scopes.has(other.scope);
  const rival = parts.find((part) => part.lexeme.text === text && text !== old.text && meets(part));
  if (rival) {
    const isLocal = role === "parameter" || rival.role === "parameter";
    const place = isLocal && rival.scope ? ` in ${cutShort(rival.scope.text)}` : "";
    return refuse(`${cutShort(text)} is already a ${rival.role}${place}`);
  }
  return { ok: true, edits: own.map(({ lexeme: { start, end } }) => ({ start, end, text })) };
}

/** The new name is a whole pattern, or for one run of symbols just those. */
function renameOperator({ parts }: Resolution, own: readonly Part[], lexemes: readonly Lexeme[]): Renaming {
  const { head } = own[0].pattern as { head: Head };
  if (lexemes.length === 0 || lexemes.some(({ kind }) => kind !== "symbol" && kind !== "variable")) {
    return refuse(
      "an operator is made of symbols that are no letters, digits, brackets or built-in operators",
    );
  }
  const isBare = lexemes.every(({ kind }) => kind === "symbol") && runsOf(head.parts).size === 1;
  const firstSymbol = head.parts.findIndex(({ kind }) => kind === "symbol");
  const lastSymbol = head.parts.findLastIndex(({ kind }) => kind === "symbol");
  const pattern = isBare
    ? [...head.parts.slice(0, firstSymbol), ...lexemes, ...head.parts.slice(lastSymbol + 1)]
    : lexemes;
  const runs = runsOf(pattern);
  const operands = pattern.filter(({ kind }) => kind === "variable").length;
  if (operands !== head.parameters.length || `${[...runs.keys()]}` !== `${[...runsOf(head.parts).keys()]}`) {
    return refuse(
      `write a pattern with symbols and operands in the places that ${cutShort(head.text)} has them`,
    );
  }
  const key = patternKey(pattern);
  const rival = parts.find((part) => part.pattern?.head.key === key && key !== head.key)?.pattern;
  if (rival) return refuse(`${cutShort(rival.head.text)} is already an operator`);
  const edits: Edit[] = [];
  for (const part of own) {
    const { start, end } = part.lexeme;
    const before = head.parts.slice(0, part.pattern?.index).filter(({ kind }) => kind === "variable").length;
    const run = continuesRun(part) ? edits.pop() : undefined;
    edits.push({ start: run?.start ?? start, end, text: runs.get(before) as string });
  }
  return { ok: true, edits };
}
