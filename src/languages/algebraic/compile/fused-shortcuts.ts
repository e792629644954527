import type { CodeUnit } from "../../../codegen/unit.js";
import { MAX_MODULUS, multiplyModulo } from "../../../numbers/multiply-modulo.js";
import type { Instruction } from "../syntax/lower.js";
import { IMPLIED_PRODUCT } from "../syntax/tree.js";
import { EXACT, type Kind, type Value } from "../values/value.js";
import { inSafeRange } from "./emit-calculation.js";
import { EXACT_KIND, jointKind, type Operand, ZERO } from "./operand.js";

/** A faster way through a few instructions in a row. Where its condition fails, they run as usual. */
export interface Shortcut {
  /** Leaves the result in `r` if it holds. */
  readonly condition: string;
  readonly kind: string;
  /** How many instructions, and how many operands on the stack, it stands for. */
  readonly length: number;
  readonly consumed: number;
}

/** The most instructions that a shortcut spans. */
export const SHORTCUT_LENGTH = 5;

/** Gives the operand of a literal or variable, which can be read early because it has no effects. */
type Peek = (instruction: Instruction | undefined) => Operand | undefined;

export function findShortcut(
  unit: CodeUnit,
  ahead: readonly Instruction[],
  stack: readonly Operand[],
  peek: Peek,
): Shortcut | undefined {
  return floor(ahead, peek) ?? wideProduct(unit, ahead, stack, peek);
}

/** `x - x % 1`, the language's only way to round. */
function floor(ahead: readonly Instruction[], peek: Peek): Shortcut | undefined {
  if (!isArithmetic(ahead[3], "%") || !isArithmetic(ahead[4], "-")) return undefined;
  const [x, again, one] = ahead.slice(0, 3).map(peek);
  if (!x || x.value !== again?.value || x.kind !== again.kind || one?.literal !== 1) return undefined;
  // Below zero the remainder is rounded, and the difference need not be whole.
  const condition = `typeof ${x.value} === "number" && (r = Math.floor(${x.value})) >= 0`;
  return { condition, kind: jointKind(x, one), length: 5, consumed: 0 };
}

/**
 * `a * b % m`, `(a * b + c) % m` or `(c + a * b) % m`, from the `*` on, as in powers, hashes and random
 * numbers. Past 2^53 it would make two BigInts for a small result.
 */
function wideProduct(
  unit: CodeUnit,
  [times, ...rest]: readonly Instruction[],
  stack: readonly Operand[],
  peek: Peek,
): Shortcut | undefined {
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
  return { condition, kind: EXACT_KIND, length: plusAt + 4, consumed: plusAt === 0 ? 3 : 2 };
}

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
