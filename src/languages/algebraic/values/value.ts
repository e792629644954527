import { runtimeError } from "../../../core/errors.js";
import { cutShort } from "../../../core/preview.js";
import { shortestDecimal, spellPositional } from "../../../numbers/float-spelling.js";
import {
  fromDouble,
  type Integer,
  parseInteger,
  previewInteger,
  spellInteger,
} from "../../../numbers/integer.js";
import type { Instruction } from "../syntax/lower.js";
import type { Head } from "../syntax/parse-heads.js";

/** An integer, a finite double or a function. Zero may be -0, which no operation tells from 0. */
export type Value = Integer | Routine;

/**
 * Travels beside each value, because `3` and `3.0` are one JavaScript number and part ways only past 2^53.
 * A box would do too, but whole doubles are common: `x - x % 1` is the language's way to round.
 */
export type Kind = typeof EXACT | typeof DOUBLE;
/** An integer or a function. */
export const EXACT = 0;
export const DOUBLE = 1;

/** Where a calculation or a call leaves the kind of the value that it returns. */
export const returned: { kind: Kind } = { kind: EXACT };

/** Values and their kinds, in turn. */
export type Arguments = Value[];

/** Gives undefined to have its caller make a tail call; see `CallStack`. */
export type NativeCode = (depth: number, room: number, ...operands: Arguments) => Value | undefined;

export type Signature = Pick<Head, "text" | "key" | "parameters" | "start">;

/** A function or custom operator. */
export class Routine {
  readonly head: Signature;
  readonly arity: number;
  readonly instructions: readonly Instruction[];
  /** Set when its program is linked. */
  declare native: NativeCode;
  /** The address of its heap variant, once that is compiled. */
  entry: number | undefined;

  constructor(head: Signature, instructions: readonly Instruction[]) {
    this.head = head;
    this.arity = head.parameters.length;
    this.instructions = instructions;
  }
}

/** A global variable, or the name of a function or operator. */
export class Cell {
  readonly name: string;
  value: Value | undefined;
  kind: Kind = EXACT;

  constructor(name: string) {
    this.name = name;
  }
}

export function kindOfNumeral(text: string): Kind {
  return text.includes(".") ? DOUBLE : EXACT;
}

/** The caller has checked the form. A decimal that is too large for a double is infinite. */
export function parseNumeral(text: string): Integer {
  return kindOfNumeral(text) === DOUBLE ? Number(text) : parseInteger(text);
}

export function spell(value: Value): string {
  if (value instanceof Routine) {
    throw runtimeError(`cannot print the function ${cutShort(value.head.text)}`, "only numbers print");
  }
  if (typeof value === "bigint") return spellInteger(value);
  if (Number.isInteger(value)) return `${fromDouble(value)}`;
  return Math.abs(value) >= 1e-6 ? `${value}` : spellPositional(shortestDecimal(value), "");
}

export function preview(value: Value): string {
  if (value instanceof Routine) return cutShort(value.head.text);
  return cutShort(typeof value === "bigint" ? previewInteger(value) : spell(value));
}
