import { bySymbol, type CommandDoc, type Effect, type OverloadDoc } from "../core/commands.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";
import { ranked } from "./relevance.js";
import { run } from "./run.js";

export type { Effect };

export interface OverloadHelp {
  readonly operands: string[];
  /** A few words, as an explanation has them. */
  readonly phrase: string;
  readonly summary: string;
  readonly effects: Effect[];
  readonly example: {
    /** A whole program. */
    readonly code: string;
    readonly output: string;
    readonly input?: string;
    /** The part of the program whose value it prints. Where there is one, show it in place of the code. */
    readonly expression?: string;
  };
}

/** A table entry as plain data. */
export interface CommandHelp {
  readonly symbol: string;
  readonly name: string;
  /** What else programmers would call it. */
  readonly keywords: string[];
  /** What to put into a program for it, which is never a placeholder. Empty if nothing writes it. */
  readonly insert: string;
  /** Where in `insert` the caret goes. */
  readonly caret: number;
  readonly overloads: OverloadHelp[];
  /** Completes "under --original, X …". */
  readonly difference?: string;
}

export interface DocOptions {
  language: LanguageId;
  original?: boolean;
}

const INTEGER = /^-?\d{1,1000}$/;

function overloadHelp({ operands, phrase, summary, effects, example }: OverloadDoc): OverloadHelp {
  const [code, output, input, expression] = example;
  return {
    operands: operands.map(({ name }) => name),
    phrase,
    summary,
    effects: [...effects],
    example: { code, output, input, expression },
  };
}

function commandHelp(entry: CommandDoc, difference?: string): CommandHelp {
  const { symbol, name, keywords, overloads, insertion: [before, after = ""] = [symbol] } = entry;
  return {
    symbol,
    name,
    keywords: keywords.split(" "),
    insert: before + after,
    caret: before.length,
    overloads: overloads.map(overloadHelp),
    difference,
  };
}

export function listCommands({ language: id, original }: DocOptions): CommandHelp[] {
  const { commands, conflicts } = getLanguage(id);
  const overlay = bySymbol(conflicts);
  return [...bySymbol(commands, original ? conflicts : []).values()].map((entry) =>
    commandHelp(entry, overlay.get(entry.symbol)?.difference),
  );
}

/** How to write an integer that is given in decimal; undefined for any other text. */
function numberHelp(decimal: string, { language }: DocOptions): CommandHelp | undefined {
  const entry = getLanguage(language).commands.find(({ spellInteger }) => spellInteger);
  if (!entry?.spellInteger || !INTEGER.test(decimal)) return undefined;
  const value = BigInt(decimal);
  const phrase = `${value}`;
  const code = entry.spellInteger(value);
  const help = { ...commandHelp(entry), insert: code, caret: code.length };
  if (code === phrase) return help;
  const example = { code, output: run(code, { language }).stdout.trimEnd() };
  const overloads = [{ operands: [], phrase, summary: `the number ${phrase}`, effects: [], example }];
  return { ...help, symbol: code, name: phrase, overloads };
}

/** The command with that symbol, else the way to write that number and the commands that those words fit, best first. */
export function findCommands(query: string, options: DocOptions): CommandHelp[] {
  const all = listCommands(options);
  const wanted = query.trim();
  if (wanted === "") return all;
  const exact = all.filter(({ symbol }) => symbol === wanted);
  if (exact.length > 0) return exact;
  const number = numberHelp(wanted, options);
  return number ? [number, ...all.filter(({ keywords }) => keywords.includes(wanted))] : ranked(all, wanted);
}
