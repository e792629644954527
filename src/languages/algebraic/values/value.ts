import { type Integer, parseInteger } from "../../../numbers/integer.js";
import type { Instruction } from "../syntax/lower.js";
import type { Head } from "../syntax/tree.js";
import type { DeferredProduct } from "./deferred-product.js";

/** An integer, a finite double or a function. Zero may be -0, which no operation tells from 0. */
export type Value = Integer | DeferredProduct | Procedure;

/** Whether it is a number or BigInt, and not a function, a deferred product or the lack of a value. */
export function isPlain(value: Value | undefined): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

/**
 * Travels beside each value, because `3` and `3.0` are one JavaScript number and part ways only past 2^53.
 * A box would do too, but whole doubles are common: `x - x % 1` is the language's way to round.
 */
export type Kind = typeof EXACT | typeof DOUBLE;
/** An integer or a function. */
export const EXACT = 0;
export const DOUBLE = 1;

/** A value with its kind, where speed matters little. Compiled code keeps the two in a pair of locals. */
export interface TaggedValue {
  readonly value: Value;
  readonly kind: Kind;
}

/** Values and their kinds, in turn. */
export type Arguments = Value[];

/**
 * A rest parameter is never an array of unboxed doubles, from which the integers would come out as doubles too, and
 * make V8 compile all their arithmetic for doubles. Avoiding that makes the leibniz workload 1.6 times as fast.
 */
export function argumentList(...operands: Arguments): Arguments {
  return operands;
}

/** Leaves its result's kind in `CallStack.resultKind`. Gives undefined to have its caller make a tail call. */
export type NativeCode = (depth: number, room: number, ...operands: Arguments) => Value | undefined;

type Signature = Pick<Head, "text" | "key" | "parameters" | "start">;

/** A function or custom operator. */
export class Procedure {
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
