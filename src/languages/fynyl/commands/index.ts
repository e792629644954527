import { bySymbol } from "../../../core/commands.js";
import { arrays } from "./arrays.js";
import { comparisons } from "./comparison.js";
import { controlCommands } from "./control.js";
import { conversions } from "./conversion.js";
import { command, type Entry, type FynylCommand } from "./define.js";
import { inputOutput } from "./input-output.js";
import { metas } from "./metas.js";
import { numberCommands } from "./numbers.js";
import { stackCommands } from "./stack.js";
import { literals, syntaxCommands } from "./syntax.js";

/** The entries that a word of the source can stand for. */
const words: readonly Entry[] = [
  ...syntaxCommands,
  ...stackCommands,
  ...numberCommands,
  ...comparisons,
  ...conversions,
  ...arrays,
  ...controlCommands,
  ...metas,
  ...inputOutput,
];

export const commands: readonly Entry[] = [...Object.values(literals), ...words];

/** The variables that every program starts with. */
export const presets: ReadonlyMap<string, string> = new Map(
  words.flatMap(({ symbol, preset }) => (preset === undefined ? [] : [[symbol, preset] as const])),
);

const table = bySymbol(words);

export function entryFor(word: string): Entry | undefined {
  return table.get(word);
}

/** Stands in for a word that is no command. Having no overloads, it only warns. */
export function unknownCommand(word: string): FynylCommand {
  return command(word, "unknown", "", []);
}
