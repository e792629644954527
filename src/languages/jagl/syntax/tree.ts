import type { Span } from "../../../core/span.js";

export interface Atom extends Span {
  readonly kind: "number" | "string" | "command";
  readonly text: string;
}

/** Its span takes in the brackets; a shorthand block has none. */
export interface Group extends Span {
  readonly kind: "array" | "block" | "shorthand";
  readonly children: readonly Node[];
}

export type Node = Atom | Group;
