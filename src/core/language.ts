import type { CommandDoc, Conflict } from "./commands.js";
import type { Fix } from "./edit.js";
import type { Golfing } from "./golfing/index.js";
import type { Machine } from "./machine.js";
import type { Span } from "./span.js";
import type { StatePanel } from "./trace.js";

export type TokenKind =
  "number" | "string" | "command" | "control" | "name" | "bracket" | "comment" | "invalid";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** The key of its entry in the command table, if it has one. */
  readonly symbol?: string;
}

/** One line of an explanation. */
export interface OutlineNode {
  /** The node's own text, without its children's. No two nodes overlap. */
  readonly span: Span;
  /** The key of its entry in the command table, if it has one. */
  readonly symbol?: string;
  /** What it does; when left out, the table says. */
  readonly description?: string;
  /** Its arguments, or the contents of its block. */
  readonly children?: readonly OutlineNode[];
}

export interface Warning {
  readonly span: Span;
  readonly message: string;
  readonly fix?: Fix;
}

/** A program's state, which lasts across the lines of a REPL. */
export interface Session {
  /**
   * Runs the source from `start` on; what comes before it ran earlier. Results are not printed as they are
   * at the end of a program, since `state` shows them. After a throw the session is still usable.
   */
  evaluate(source: string, start: number): void;
  /** What a REPL shows after a line. */
  state(): StatePanel[];
}

/** All that a plain run needs of a language, so that it loads none of the tooling. */
export interface Engine {
  /** The depth limit when the user sets none. */
  readonly defaultDepth: number;
  /** Compiles and runs a whole program. Throws `ProgramError` or `Halt`. */
  run(source: string, machine: Machine): void;
}

/** All that the library, the tools and the playground know about a language. */
export interface Language extends Engine {
  readonly commands: readonly CommandDoc[];
  /** The entries that `--original` replaces. */
  readonly conflicts: readonly Conflict[];
  startSession(machine: Machine): Session;
  /** In source order, without white space. Never throws. */
  tokenize(source: string): Token[];
  /** Throws the syntax error that `run` would. */
  outline(source: string): OutlineNode[];
  /** Likely mistakes in a program that parses. */
  warnings(source: string): Warning[];
  /** Whether a bracket, string or comment is still open, so that a REPL should read another line. */
  isUnfinished(source: string): boolean;
  readonly golfing: Golfing;
}
