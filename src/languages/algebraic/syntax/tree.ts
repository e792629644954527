import type { Span } from "../../../core/span.js";
import type { Arithmetic, Infix, PrefixOverload, Return } from "../commands/define.js";
import type { Gap, Lexeme } from "./scan.js";

/** An expression. Its span is its own text: a literal, name, operator's first symbol or opening bracket. */
export type Node =
  | { readonly kind: "number" | "variable" | "function"; readonly span: Span; readonly text: string }
  | { readonly kind: "group"; readonly span: Span; readonly operand: Node }
  | { readonly kind: "return"; readonly span: Span; readonly command: Return; readonly operand: Node }
  | Prefix
  | Binary
  | Call
  | OperatorUse;

export interface Prefix {
  readonly kind: "prefix";
  readonly span: Span;
  readonly command: Arithmetic;
  readonly overload: PrefixOverload;
  readonly operand: Node;
}

export interface Binary {
  readonly kind: "binary";
  /** Implied multiplication has no text, and borrows the first lexeme of its right side. */
  readonly span: Span;
  readonly command: Infix;
  readonly left: Node;
  readonly right: Node;
}

export interface Call {
  readonly kind: "call";
  /** The function's name; if the callee is anything else, the opening bracket. */
  readonly span: Span;
  readonly callee: Node;
  readonly operands: readonly Node[];
}

export interface OperatorUse {
  readonly kind: "operator";
  readonly span: Span;
  /** A definition of this pattern. */
  readonly head: Head;
  readonly operands: readonly Node[];
}

/** The left side of an `=`, with the `=`. */
export interface Head extends Span {
  readonly kind: "head";
  readonly defines: "variable" | "function" | "operator";
  /** The left side, as messages show it. */
  readonly text: string;
  /** What it is filed under: a name, or a pattern without the names of its operands. */
  readonly key: string;
  /** Without the `=`. */
  readonly parts: readonly Lexeme[];
  readonly parameters: readonly string[];
  readonly gap: Gap;
  /** Its last symbol and the `=`, if they spell `<=`, `>=` or `!=`. */
  readonly comparison: Comparison | undefined;
}

/** Text that compares in other languages. */
export interface Comparison extends Span {
  readonly text: string;
}

export interface Assignment {
  readonly kind: "assignment";
  readonly head: Head;
  readonly value: Node;
}

export interface Evaluation {
  readonly kind: "evaluation";
  readonly value: Node;
  /** Whether it prints its value; in a body, the last statement and those with a `$` do not. */
  readonly prints: boolean;
}

export type Statement = Assignment | Evaluation;

export interface Definition {
  readonly kind: "definition";
  readonly head: Head;
  readonly body: readonly Statement[];
}

export interface Program {
  readonly lines: readonly (Statement | Definition)[];
  /** Every operator that the program could use, those of earlier REPL lines included. */
  readonly operators: readonly Head[];
}
