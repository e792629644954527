import { runtimeError } from "../../../core/errors.js";
import { Complex, type Numeric } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { Rational } from "../../../numbers/rational.js";
import { isExactZero, isZero, type Real, truncate } from "../../../numbers/real.js";
import type { Kinds } from "../../../stack/commands/define.js";
import { Block, type Instruction } from "../../../stack/values/block.js";
import type { FynylCommand } from "../commands/define.js";
import { List } from "./list.js";

export interface NamedInstruction extends Instruction {
  readonly command: FynylCommand | undefined;
  /** The lexeme, which a variable or function may take over; in an assignment, the name that is assigned. */
  readonly name: string | undefined;
  /** 2 for a meta, which uses up the instruction after it. */
  readonly width: number;
}

export class CodeBlock extends Block<NamedInstruction> {
  /** The source, without braces. */
  readonly text: string;
  /** Its command, if it has just one and otherwise only white space. */
  readonly soleCommand: FynylCommand | undefined;

  constructor(
    instructions: readonly NamedInstruction[],
    text: string,
    soleCommand?: FynylCommand,
    twinOf?: CodeBlock,
  ) {
    super(instructions, twinOf);
    this.text = text;
    this.soleCommand = soleCommand;
  }

  /** A block that is not equal to this one, but shares what it is compiled to. */
  twin(): CodeBlock {
    return new CodeBlock(this.instructions, this.text, this.soleCommand, this);
  }
}

/** `null` is nil. */
export type Value = Numeric | boolean | string | List | CodeBlock | null;

export const INTEGER = 1;
export const RATIONAL = 2;
export const FLOAT = 4;
export const COMPLEX = 8;
export const BOOLEAN = 16;
export const STRING = 32;
export const ARRAY = 64;
export const BLOCK = 128;
export const NIL = 256;
export const REAL = INTEGER | RATIONAL | FLOAT;
export const NUMBER = REAL | COMPLEX;

export function kindOf(value: Value): Kinds {
  if (typeof value === "number" || typeof value === "bigint") return INTEGER;
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOLEAN;
  if (value === null) return NIL;
  if (value instanceof List) return ARRAY;
  if (value instanceof Float) return FLOAT;
  if (value instanceof Rational) return RATIONAL;
  return value instanceof Complex ? COMPLEX : BLOCK;
}

/** In the order of the kinds' bits. */
const NOUNS = [
  "an integer",
  "a rational",
  "a float",
  "a complex number",
  "a boolean",
  "a string",
  "an array",
  "a block",
  "nil",
];

export function describeType(value: Value): string {
  return NOUNS[Math.log2(kindOf(value))];
}

/** Zero, `0b`, the empty string and the empty array are false. Nil is true. */
export function isTruthy(value: Value): boolean {
  if (typeof value === "boolean") return value;
  return typeof value === "number" ? value !== 0 : isOtherTruthy(value);
}

function isOtherTruthy(value: Exclude<Value, boolean | number>): boolean {
  if (typeof value === "string" || value instanceof List) return value.length > 0;
  if (value instanceof Complex) return !isZero(value.real) || !isZero(value.imaginary);
  return value === null || value instanceof CodeBlock || !isZero(value);
}

/** A complex number passes for a real one only if its imaginary part is exactly zero. */
export function asReal(value: Numeric): Real {
  if (!(value instanceof Complex)) return value;
  if (isExactZero(value.imaginary)) return value.real;
  throw runtimeError("the number has an imaginary part", "a real number is needed");
}

/** A number of items or repetitions; a fraction is cut off. */
export function asCount(value: Numeric): number {
  const count = typeof value === "number" ? value : Number(truncate(asReal(value)));
  if (count < 0) throw runtimeError("the count is negative", "a count of 0 or more is needed");
  return count;
}
