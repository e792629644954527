// What a stack language gives the search. Values are opaque to it, and every operation is run by the language's
// own engine.

import type { Span } from "../span.js";

/** A set of kinds of value, one bit a kind. There are at most 15. */
export type Kinds = number;

/** Takes a value apart, for its hash and its size. */
export interface Digester {
  /** A safe integer or a double. */
  number(value: number): void;
  bigInteger(value: bigint): void;
  text(value: string): void;
  /** Announces the parts that follow. False if the value is too large, and they need not be given. */
  group(kind: Kinds, count: number): boolean;
}

/** What a step's `compute` gives if it printed, or did anything else but make one value of its operands. */
export class Aside {
  readonly printed: string;

  constructor(printed: string) {
    this.printed = printed;
  }
}

/** What an operation does to a stack whose top values are of known kinds. */
export interface Step {
  /**
   * `compute` puts a function of its operands in their place, and `rearrange` those that `order` lists (the deepest
   * is 0). `fetch` pushes input or a variable, and `clear` empties the stack. The others have to be run on the whole
   * stack: `select` only moves or drops values, and `branch` drops one and then may do what `inner` does.
   */
  readonly form: "compute" | "rearrange" | "fetch" | "clear" | "select" | "branch" | "whole";
  /** At most 2 for `compute`, and 3 for `rearrange`. */
  readonly arity: number;
  readonly order: readonly number[];
  /** The text of another operation. */
  readonly inner: string;
  /** What it can leave on top; none if it only prints. */
  readonly gives: Kinds;
  /** Whether it, or its block, has a command that prints. */
  readonly prints: boolean;
  /** The top operand comes first. Gives a value, an `Aside`, or undefined if it fails. */
  readonly compute: (top: unknown, second: unknown) => unknown;
}

/** A piece of code that the search takes as a unit: a literal, a command, or a command with a short block. */
export interface Operation {
  readonly text: string;
  /** How unlikely it is in a program: 1 for an everyday token, and more for a rare one or for several. */
  readonly rarity: number;
  /** Takes the kinds of up to three values, the top last. Undefined if it fails on these, or is not to be tried. */
  stepFor(kinds: readonly Kinds[]): Step | undefined;
}

/** What running code can reach besides the stack. */
export interface Surroundings {
  readonly unread: string;
  /** In the language's own form. */
  readonly variables: unknown;
}

export interface Snapshot extends Surroundings {
  readonly stack: readonly unknown[];
  readonly printed: string;
}

export interface Outcome {
  readonly stack: readonly unknown[];
  readonly printed: string;
  readonly unread: string;
  readonly hasFailed: boolean;
  /** False only if more values under the stack would have made no difference. */
  readonly mayReachUnder: boolean;
  /** About how many it took. */
  readonly steps: number;
}

/** Hears of each instruction of a program, at any depth, by its offset. Returning false ends the run. */
export interface Watcher {
  before(offset: number, snapshot: () => Snapshot): boolean;
  after(snapshot: () => Snapshot): void;
}

/** The least that can be cut out of a block. */
export interface Unit extends Span {
  /** The offset of its last instruction. */
  readonly last: number;
}

/** An engine that runs pieces of code on given stacks. */
export interface Workbench {
  /** Whether a program ends by printing its stack, from the bottom. */
  readonly printsStack: boolean;
  /** The usual ways to begin a program by reading a line, and to end it by printing a value. */
  readonly readers: readonly string[];
  readonly printers: readonly string[];
  /** Ways to run a line of input, or a string, as code. */
  readonly evaluators: readonly string[];
  /** Code that pushes, of some kinds, the values that print with the fewest marks. */
  readonly specimens: string;
  /** Bounds each run. */
  steps: number;

  /** The operations that mean the same anywhere in this program, its variables, and literals of these characters. */
  alphabet(program: string, characters: string): Operation[];
  /** The commands that loop for as long as a value is true, which are in no alphabet. */
  loops(): Operation[];
  /** Any code that parses. */
  operationOf(code: string): Operation;
  /** The units of the program, and of each block in it. */
  sequencesOf(code: string): Unit[][];
  /** Whether the two would be read differently with nothing between them. */
  needsSpace(left: string, right: string): boolean;
  /** Code that pushes this text. */
  quote(text: string): string;

  kindOf(value: unknown): Kinds;
  digest(value: unknown, digester: Digester): void;

  /** Takes the stack over. */
  run(operation: Operation, stack: unknown[], surroundings: Surroundings): Outcome;
  /** What the end of a program prints. */
  printedAtEnd(stack: readonly unknown[]): string;
  /** Runs a whole program, up to its end or its first error. */
  watch(program: string, stdin: string, steps: number, watcher: Watcher): void;
}

export interface StackSpace {
  /** The operations of the exhaustive search, in words and Markdown. */
  readonly alphabet: readonly string[];
  open(original: boolean): Workbench;
}
