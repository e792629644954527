import { parseArgs } from "node:util";

// Node's own parser, not a library's: loading one costs more than all the rest of a tiny run.

/** Wrong usage of a command. */
export class UsageError extends Error {}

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

export class Arguments {
  readonly positionals: string[] = [];
  private readonly values = new Map<string, (string | undefined)[]>();

  constructor(args: readonly string[], flags: Flags) {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { short, value }]) => [
        name,
        { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
      ]),
    );
    // Not strict, because code may start with a dash.
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.positionals.push(token.value);
      if (token.kind !== "option") continue;
      if (!Object.hasOwn(flags, token.name)) throw new UsageError(`unknown option ${token.rawName}`);
      const { value, optionalValue } = flags[token.name];
      if (value && token.value === undefined)
        throw new UsageError(`${token.rawName} needs a value, ${value}`);
      if (!value && !optionalValue && token.inlineValue)
        throw new UsageError(`${token.rawName} takes no value`);
      this.values.set(token.name, [...this.all(token.name), token.value]);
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

  private number(name: string, expected: string, isValid: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (text.trim() === "" || !isValid(Number(text))) {
      throw new UsageError(`--${name} takes ${expected}, not ${JSON.stringify(text)}`);
    }
    return Number(text);
  }
}
