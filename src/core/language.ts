import type { CommandDoc, Conflict } from "./commands.js";
import type { Edit, Fix } from "./edit.js";
import type { HintAt } from "./hints.js";
import type { Machine } from "./machine.js";
import type { Span } from "./span.js";
import type { StatePanel } from "./trace.js";

export type TokenKind =
  "number" | "string" | "command" | "control" | "name" | "bracket" | "comment" | "invalid";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** The key of its entry in the command table, if it has one. */
  readonly symbol?: string;
  /** The number behind a literal whose text does not show it, as with @'s characters. */
  readonly value?: number;
}

/** One line of an explanation. */
export interface OutlineNode {
  /** The node's own text, without its children's. No two nodes overlap. */
  readonly span: Span;
  /** The key of its entry in the command table, if it has one. */
  readonly symbol?: string;
  /** What it does; when left out, the table says. */
  readonly description?: string;
  /** The phrase of the overload that the description spells out, so that it stands if that overload runs. */
  readonly phrase?: string;
  /** Goes before the description, and before the phrases of a run that replace it. */
  readonly lead?: string;
  /** The description is the start of a sentence that its children's finish, as "plus" is. */
  readonly readsOn?: boolean;
  /**
   * A `literal` is its own value. The others never run: a `heading` only leads to its children, a `part` is
   * described by its parent, and a `closer` ends the node before it.
   */
  readonly role?: "literal" | "heading" | "part" | "closer";
  /** It may be passed on as it stands, so having no step does not mean that it was never reached. */
  readonly mayHaveNoStep?: boolean;
  /** Its arguments, or the contents of its block. */
  readonly children?: readonly OutlineNode[];
}

export interface Warning {
  readonly span: Span;
  readonly message: string;
  /** What would have been right. */
  readonly expected?: string;
  readonly fix?: Fix;
}

export type NameKind = "function" | "operator" | "method" | "variable" | "parameter";

export interface Occurrence extends Span {
  /** Whether it defines or assigns the name. */
  readonly isDefinition: boolean;
}

/** Something that a program names. Parameters of different bodies are different names, however they are spelled. */
export interface Name {
  readonly kind: NameKind;
  /** As `rename` takes it. An operator whose symbols stand apart is written as its pattern. */
  readonly text: string;
  /** In source order. An operator has one for each run of symbols in each use. */
  readonly occurrences: readonly Occurrence[];
}

/** The edits that rename, or why there are none. */
export type Renaming =
  { readonly ok: true; readonly edits: readonly Edit[] } | { readonly ok: false; readonly reason: string };

/** Both throw the syntax error that `run` would. */
export interface Naming {
  names(source: string): Name[];
  /** `name` is one of this source's `names`. Refuses what would change the program's meaning. */
  rename(source: string, name: Name, newText: string): Renaming;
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
  /**
   * `run` in two halves: parses, and gives a function that runs the program from its start. That may be called again
   * after `Machine.reset`, unless it has reached a limit. It keeps the code that it has compiled, and no value.
   */
  load(source: string, machine: Machine): () => void;
  readonly hintAt: HintAt;
  /** The entries that `--original` replaces. */
  readonly conflicts: readonly Conflict[];
}

/** All that the library, the tools and the playground know about a language. */
export interface Language extends Engine {
  readonly commands: readonly CommandDoc[];
  startSession(machine: Machine): Session;
  /** In source order, without white space. Never throws. */
  tokenize(source: string): Token[];
  /** Throws the syntax error that `run` would. */
  outline(source: string, original?: boolean): OutlineNode[];
  /** Likely mistakes in a program that parses. Without `original`, those that are mistakes in both modes. */
  warnings(source: string, original?: boolean): Warning[];
  /** Missing where programs name nothing. */
  readonly naming?: Naming;
  /** Changes to white space that lay a program out; `indent` is one level. Throws the syntax error that `run` would. */
  format(source: string, indent: string): Edit[];
  /** Whether a bracket, string or comment is still open, so that a REPL should read another line. */
  isUnfinished(source: string): boolean;
}
