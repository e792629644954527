import type { Span } from "../../../core/span.js";
import type { Head } from "./parse-heads.js";

/** A node's span is its own text: a literal, a name, an operator's first symbol or an opening bracket. */
export type Expression =
  | { readonly kind: "number" | "variable" | "function"; readonly span: Span; readonly text: string }
  | { readonly kind: "group" | "negation" | "return"; readonly span: Span; readonly operand: Expression }
  | Binary
  | Call
  | OperatorUse;

export interface Binary {
  readonly kind: "binary";
  /** Implied multiplication has no text, and borrows the first lexeme of its right side. */
  readonly span: Span;
  /** Its key in the command table. */
  readonly symbol: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Call {
  readonly kind: "call";
  /** The function's name; if the callee is anything else, the opening bracket. */
  readonly span: Span;
  readonly callee: Expression;
  readonly operands: readonly Expression[];
}

export interface OperatorUse {
  readonly kind: "operator";
  readonly span: Span;
  /** A definition of this pattern. */
  readonly head: Head;
  readonly operands: readonly Expression[];
}

export interface Assignment {
  readonly kind: "assignment";
  readonly head: Head;
  readonly value: Expression;
}

export interface Evaluation {
  readonly kind: "evaluation";
  readonly value: Expression;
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

export const IMPLIED_PRODUCT = "ab";
