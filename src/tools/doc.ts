import { bySymbol, type Example } from "../core/commands.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";

export interface OverloadHelp {
  readonly operands: string[];
  readonly summary: string;
  readonly example: { readonly code: string; readonly output: string; readonly input?: string };
}

/** A table entry as plain data. */
export interface CommandHelp {
  readonly symbol: string;
  readonly name: string;
  readonly overloads: OverloadHelp[];
  /** Completes "under --original, X …". */
  readonly difference?: string;
}

export interface DocOptions {
  language: LanguageId;
  original?: boolean;
}

function exampleHelp([code, output, input]: Example): OverloadHelp["example"] {
  return { code, output, input };
}

export function listCommands({ language: id, original }: DocOptions): CommandHelp[] {
  const { commands, conflicts } = getLanguage(id);
  const overlay = bySymbol(conflicts);
  return [...bySymbol(commands, original ? conflicts : []).values()].map(({ symbol, name, overloads }) => ({
    symbol,
    name,
    overloads: overloads.map(({ operands, summary, example }) => ({
      operands: operands.map((operand) => operand.name),
      summary,
      example: exampleHelp(example),
    })),
    difference: overlay.get(symbol)?.difference,
  }));
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The command with that symbol, else those whose name and summaries hold every word, best first. */
export function findCommands(query: string, options: DocOptions): CommandHelp[] {
  const all = listCommands(options);
  const wanted = query.trim();
  if (wanted === "") return all;
  const exact = all.filter(({ symbol }) => symbol === wanted);
  if (exact.length > 0) return exact;
  const words = wordsOf(wanted);
  if (words.length === 0) return all.filter(({ symbol }) => symbol.includes(wanted));
  const holdsAll = (text: string): boolean => {
    const known = wordsOf(text);
    return words.every((word) => known.some((other) => other.startsWith(word)));
  };
  const rank = ({ name, overloads }: CommandHelp): number => {
    if (name === words.join(" ")) return 3;
    if (holdsAll(name)) return 2;
    return overloads.some(({ operands, summary }) => holdsAll(`${name} ${operands.join(" ")} ${summary}`))
      ? 1
      : 0;
  };
  return all.filter((entry) => rank(entry) > 0).sort((a, b) => rank(b) - rank(a));
}
