/** A type of operand, as the table, the dispatch and the type errors know it. */
export interface OperandType<T = unknown> {
  /** A singular noun, such as "number". */
  readonly name: string;
  readonly test: (value: unknown) => value is T;
}

/** A whole program, what it prints (less one final newline) and the input that it needs. */
export type Example = readonly [code: string, output: string, input?: string];

export interface OverloadDoc {
  readonly operands: readonly { readonly name: string }[];
  readonly summary: string;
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
  readonly overloads: readonly OverloadDoc[];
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

export function command<O extends OverloadDoc>(symbol: string, name: string, overloads: O[]): Command<O> {
  return { symbol, name, overloads };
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
