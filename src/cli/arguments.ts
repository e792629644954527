// Not Node's `parseArgs`: it refuses a value that starts with a dash, as the code in `-e "-7 3%"` does.

import { didYouMean, nearest } from "./suggest.js";

/** Wrong usage of a command. */
export class UsageError extends Error {}

export class UnknownFlagError extends UsageError {
  /** Without its dashes. */
  readonly flag: string;

  constructor(flag: string, message: string) {
    super(message);
    this.flag = flag;
  }
}

/** A file that cannot be read as what it should be. */
export class FileError extends Error {}

export interface Flag {
  readonly short?: string;
  /** Names the value that the flag takes. */
  readonly value?: string;
  /** Names a value that the flag may take after `=`. */
  readonly optionalValue?: string;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

/** What other tools, and our own JSON, call our flags. */
const FLAG_NAMES: Readonly<Record<string, string>> = {
  stdin: "input",
  code: "eval",
  c: "eval",
  i: "input",
  tests: "cases",
  time: "timeout",
  timeout: "time",
  steps: "max-steps",
  memory: "max-memory",
  depth: "max-depth",
  md: "markdown",
  threads: "jobs",
};

function unknownFlag(word: string, spelling: string, flags: Flags): UnknownFlagError {
  const typed = word.split("=", 1)[0].replace(/^-+/, "");
  const name = nearest(typed, Object.keys(flags), FLAG_NAMES);
  const shown = name ? word.split("=", 1)[0] : spelling;
  const message = `unknown option ${shown}${didYouMean(name && `--${name}`)}`;
  return new UnknownFlagError(name ?? typed, message);
}

export class Arguments {
  readonly positionals: string[] = [];
  private readonly values = new Map<string, (string | undefined)[]>();

  constructor(args: readonly string[], flags: Flags) {
    const rest = [...args];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      if (word === "--") this.positionals.push(...rest.splice(0));
      else if (/^-\D/.test(word)) this.readFlag(word, rest, flags);
      else this.positionals.push(word);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** One entry for each time that the flag was given. */
  all(name: string): (string | undefined)[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** A number that is not negative. */
  amount(name: string): number | undefined {
    return this.number(name, "a number, 0 or more", (value) => value >= 0);
  }

  integer(name: string, min: number, max = Infinity): number | undefined {
    const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? `, ${min} or more` : "";
    return this.number(
      name,
      `a whole number${range}`,
      (value) => Number.isInteger(value) && value >= min && value <= max,
    );
  }

  /** Reads `--name`, `--name=VALUE`, `-n` or `-nVALUE`. A value that follows may start with a dash, as code does. */
  private readFlag(word: string, rest: string[], flags: Flags): void {
    const isLong = word.startsWith("--");
    const spelling = isLong ? word.split("=", 1)[0] : word.slice(0, 2);
    const attached = word === spelling ? undefined : word.slice(spelling.length + (isLong ? 1 : 0));
    const name = Object.keys(flags).find(
      (key) => spelling === (isLong ? `--${key}` : `-${flags[key].short}`),
    );
    if (name === undefined) throw unknownFlag(word, spelling, flags);
    const { value, optionalValue } = flags[name];
    const given = attached ?? (value && rest.shift());
    if (value && given === undefined) throw new UsageError(`${spelling} needs a value, ${value}`);
    if (!value && !optionalValue && given !== undefined) throw new UsageError(`${spelling} takes no value`);
    this.values.set(name, [...this.all(name), given]);
  }

  private number(name: string, expected: string, isValid: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (text.trim() === "" || !isValid(Number(text))) {
      throw new UsageError(`--${name} takes ${expected}, not ${JSON.stringify(text)}`);
    }
    return Number(text);
  }
}
