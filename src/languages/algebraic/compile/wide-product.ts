import type { CodeUnit } from "../../../codegen/unit.js";
import { MAX_MODULUS, multiplyModulo } from "../../../numbers/multiply-modulo.js";
import type { Instruction } from "../lower.js";
import { IMPLIED_PRODUCT } from "../syntax.js";
import { EXACT, type Kind, type Value } from "../values.js";
import { inSafeRange } from "./calculation.js";
import { type Operand, ZERO } from "./operand.js";

/**
 * A product whose remainder is taken at once, as in powers, hashes and random numbers. Past 2^53 it would
 * make two BigInts for a small result.
 */
export interface WideProduct {
  /** Holds if the product is not safe but the remainder could be found, and then leaves that in `r`. */
  readonly condition: string;
  /** How many instructions, and how many operands on the stack, it stands for. */
  readonly length: number;
  readonly consumed: number;
}

/**
 * Matches `a * b % m`, `(a * b + c) % m` or `(c + a * b) % m` at the `*`. What follows that must be free of
 * effects: `peek` gives the operand of a literal or variable.
 */
export function matchWideProduct(
  unit: CodeUnit,
  [times, ...rest]: readonly Instruction[],
  stack: readonly Operand[],
  peek: (instruction: Instruction | undefined) => Operand | undefined,
): WideProduct | undefined {
  if (!isArithmetic(times, "*") && !isArithmetic(times, IMPLIED_PRODUCT)) return undefined;
  const plusAt = rest.slice(0, 2).findIndex((instruction) => isArithmetic(instruction, "+"));
  const addend = plusAt < 0 ? ZERO : plusAt === 0 ? stack.at(-3) : peek(rest[0]);
  const modulus = peek(rest[plusAt + 1]);
  if (!addend || !modulus || !isArithmetic(rest[plusAt + 2], "%")) return undefined;
  const [a, b] = stack.slice(-2);
  const operands = [a, b, addend, modulus];
  const kind = operands.map((operand) => operand.kind).join(" | ");
  const remainder = unit.call(remainderOfProduct, ...operands.map(({ value }) => value), kind);
  const condition = `!(${inSafeRange(a, "*", b)}) && (r = ${remainder}) >= 0`;
  return { condition, length: plusAt + 4, consumed: plusAt === 0 ? 3 : 2 };
}

/** The most instructions that a match spans. */
export const WIDE_PRODUCT_LENGTH = 5;

function isArithmetic(instruction: Instruction | undefined, symbol: string): boolean {
  return instruction?.op === "arithmetic" && instruction.symbol === symbol;
}

/** Gives -1 for operands that need the general way. */
function remainderOfProduct(
  a: Value,
  b: Value,
  addend: Value | undefined,
  modulus: Value | undefined,
  kind: Kind,
): number {
  if (typeof a !== "number" || typeof b !== "number" || typeof addend !== "number") return -1;
  if (kind !== EXACT || typeof modulus !== "number" || modulus < 1 || modulus > MAX_MODULUS) return -1;
  return multiplyModulo(a, b, addend, modulus);
}
