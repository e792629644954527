import type { CommandDoc } from "../core/commands.js";

export interface Completion {
  /** The end of the line that is taken for a name. */
  readonly typed: string;
  /** One command if the name is whole or can only mean one. */
  readonly matches: CommandDoc[];
}

const LONGEST_NAME = 40;

/** Finds the commands whose name the line ends with, whole or in part; spaces in a name are optional. */
export function completeName(line: string, commands: readonly CommandDoc[]): Completion {
  const squash = (name: string): string => name.replace(/[ -]/g, "");
  const tail = /[a-z][a-z -]*$/.exec(line.slice(-LONGEST_NAME))?.[0] ?? "";
  for (let from = 0; from < tail.length; from++) {
    const typed = tail.slice(from);
    if (/^[ -]/.test(typed)) continue;
    const whole = commands.filter(({ name }) => squash(name) === squash(typed));
    const matches =
      whole.length > 0 ? whole : commands.filter(({ name }) => squash(name).startsWith(squash(typed)));
    if (matches.length > 0) return { typed, matches };
  }
  return { typed: "", matches: [] };
}
