import { NameTable, refuse, standsForSame } from "../../../core/editing/naming.js";
import type { Name, Naming, Renaming } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { methodCommands } from "../commands/index.js";
import { withEscapes, withoutEscapes } from "../syntax/scan.js";
import { exposureOf } from "./exposure.js";
import { type Mention, Mentions } from "./mentions.js";

/** A call finds its method when it runs, so all methods of one name are one. */
function resolve({ all }: Mentions): Map<Name, Mention[]> {
  const defined = new Set(
    all.filter(({ kind, isDefinition }) => kind === "method" && isDefinition).map(({ name }) => name),
  );
  const table = new NameTable();
  const mentionsOf = new Map<Name, Mention[]>();
  for (const mention of all) {
    const { kind, name: text, scope, start, end, isDefinition } = mention;
    if (!(kind === "method" ? defined : scope?.parameters)?.has(text)) continue;
    const name =
      kind === "method"
        ? table.get(`method ${text}`, kind, withEscapes(text))
        : table.get(`${scope?.start} ${text}`, "parameter", withEscapes(text));
    name.occurrences.push({ start, end, isDefinition });
    const mentions = mentionsOf.get(name) ?? [];
    mentions.push(mention);
    mentionsOf.set(name, mentions);
  }
  return mentionsOf;
}

/** The new name may be given with its escapes or without. */
function rename(source: string, wanted: Name, newText: string): Renaming {
  const mentions = new Mentions(source);
  const [, own] = [...resolve(mentions)].find(([name]) => standsForSame(name, wanted)) as [Name, Mention[]];
  const newName = withoutEscapes(newText);
  if (newName === own[0].name) return { ok: true, edits: [] };
  const problem =
    mentions.doubt ??
    (own.some(({ isCompound }) => isCompound)
      ? `${shown(own[0].name)} is spelled by a call in one place`
      : undefined) ??
    (wanted.kind === "method" ? methodProblem : parameterProblem)(mentions, own, newName);
  if (problem) return refuse(problem);
  return { ok: true, edits: own.map(({ start, end }) => ({ start, end, text: withEscapes(newName) })) };
}

function methodProblem(mentions: Mentions, own: readonly Mention[], newName: string): string | undefined {
  const [{ name }] = own;
  if (methodCommands.has(newName)) return `${shown(newName)} is a built-in method`;
  if (mentions.all.some((other) => other.kind === "method" && other.name === newName)) {
    return `the program already has a method ${shown(newName)}`;
  }
  if (own.some(({ isAmbiguous }) => isAmbiguous)) {
    return `it is not certain where ${shown(name)} means the built-in method of that name`;
  }
  const { words } = exposureOf(mentions);
  const word = [name, newName].find((each) => words.has(each));
  if (word !== undefined) return `${shown(word)} is in ${takenBody(words.get(word) as string)}`;
  return undefined;
}

function parameterProblem(
  mentions: Mentions,
  [{ scope }]: readonly Mention[],
  newName: string,
): string | undefined {
  const method = scope?.method ?? "";
  if (scope && exposureOf(mentions).scopes.has(scope)) return `it belongs to ${takenBody(method)}`;
  const isUsed = mentions.all.some(
    (other) => other.kind === "variable" && other.scope === scope && other.name === newName,
  );
  return isUsed ? `the method ${shown(method)} already uses ${shown(newName)}` : undefined;
}

function takenBody(method: string): string {
  return `the body of ${shown(method)}, which the program can handle as an expression`;
}

function shown(name: string): string {
  return JSON.stringify(cutShort(name));
}

export const naming: Naming = { names: (source) => [...resolve(new Mentions(source)).keys()], rename };
