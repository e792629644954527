/** A type of operand, as the table, the dispatch and the type errors know it. */
export interface OperandType<T = unknown> {
  /** A singular noun, such as "number". */
  readonly name: string;
  readonly test: (value: unknown) => value is T;
}

/**
 * A whole program, what it prints (less one final newline) and the input that it needs. Where printing takes more
 * code than the point of the example, `expression` is the part whose value is printed, and help shows only that.
 */
export type Example = readonly [code: string, output: string, input?: string, expression?: string];

/** What an overload may do beyond computing. `eval` is taking text for code, which may then do anything. */
export type Effect = "random" | "shell" | "files" | "input" | "output" | "exit" | "eval";

export interface Description {
  /** A few words, as one would post them beside the code. */
  readonly phrase: string;
  /** A line of the manual. */
  readonly summary: string;
  /** Its own, not those of the blocks or operands that it runs. */
  readonly effects: readonly Effect[];
}

/** A `Description` as a table declares it. A single string is both the phrase and the summary. */
export type Wording = string | readonly [phrase: string, summary: string, ...effects: Effect[]];

export interface OverloadDoc extends Description {
  readonly operands: readonly { readonly name: string }[];
  readonly example: Example;
}

export interface Overload<Implementation> extends OverloadDoc {
  readonly operands: readonly OperandType[];
  readonly implementation: Implementation;
}

/** The part of a table entry that the tools read. */
export interface CommandDoc {
  readonly symbol: string;
  /** Lower-case words, unique in the language. */
  readonly name: string;
  /** What else programmers would call it, likeliest first, with spaces between. */
  readonly keywords: string;
  readonly overloads: readonly OverloadDoc[];
  /** What to write on each side of the caret, if not just the symbol. Empty if there is nothing to write. */
  readonly insertion?: readonly [before: string, after?: string];
  /** On the entry for number literals: code for an integer. */
  readonly spellInteger?: (value: bigint) => string;
}

export interface Command<O extends OverloadDoc> extends CommandDoc {
  readonly overloads: readonly O[];
}

/** An entry of the `--original` overlay: it replaces the command of the same symbol. */
export type Conflict<C extends CommandDoc = CommandDoc> = C & {
  /** Completes "under --original, X …". */
  readonly difference: string;
};

/** The values that a list of operand types accepts, for typing an implementation's parameters. */
export type OperandValues<Types extends readonly OperandType[]> = {
  [Index in keyof Types]: Types[Index] extends OperandType<infer T> ? T : never;
};

const NO_EFFECTS: readonly Effect[] = [];

export function described(wording: Wording): Description {
  if (typeof wording === "string") return { phrase: wording, summary: wording, effects: NO_EFFECTS };
  const effects = wording.length > 2 ? (wording.slice(2) as Effect[]) : NO_EFFECTS;
  return { phrase: wording[0], summary: wording[1], effects };
}

/** An overload of syntax, which has no implementation. */
export function usage(operands: OverloadDoc["operands"], wording: Wording, example: Example): OverloadDoc {
  return { operands, ...described(wording), example };
}

/** What to say of a command that may run any of these overloads: one or two phrases, or else its name. */
export function phraseAmong(overloads: readonly Description[], name: string): string {
  const phrases = [...new Set(overloads.map(({ phrase }) => phrase))];
  return phrases.length > 2 ? name : phrases.join(" or ");
}

/** The effects of all of a command's overloads. */
export function effectsOf({ overloads }: CommandDoc): Effect[] {
  return [...new Set(overloads.flatMap(({ effects }) => effects))];
}

export function conflict<C extends CommandDoc>(difference: string, replacement: C): Conflict<C> {
  return { ...replacement, difference };
}

function signatureOf({ operands }: OverloadDoc): string {
  return operands.map(({ name }) => name).join(", ");
}

/** For an overlay: a table's command with these overloads in place of those that take the same operands. */
export function revise<C extends CommandDoc>(
  table: readonly C[],
  symbol: string,
  revised: readonly C["overloads"][number][],
): C {
  const manual = table.find((entry) => entry.symbol === symbol);
  const overloads = manual?.overloads.map(
    (old) => revised.find((overload) => signatureOf(overload) === signatureOf(old)) ?? old,
  );
  if (!manual || !revised.every((overload) => overloads?.includes(overload))) {
    throw new Error(`an overload of the overlay's ${symbol} replaces none in the table`);
  }
  return { ...manual, overloads };
}

/** Indexes commands by symbol; the overlay's entries win. */
export function bySymbol<C extends CommandDoc>(
  commands: readonly C[],
  overlay: readonly C[] = [],
): Map<string, C> {
  return new Map([...commands, ...overlay].map((entry) => [entry.symbol, entry]));
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** "a, b or c" */
export function listInWords(items: readonly string[], conjunction: "and" | "or"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** For a type error: "+ takes two numbers, two strings or two arrays". */
export function whatItTakes({ symbol, overloads }: CommandDoc): string {
  const choices = overloads.map(({ operands }) => {
    const names = operands.map(({ name }) => name);
    if (names.length === 2 && names[0] === names[1]) return `two ${names[0]}s`;
    return listInWords(names.map(withArticle), "and") || "nothing";
  });
  return `${symbol} takes ${listInWords([...new Set(choices)], "or")}`;
}
