// Shortcuts for a few instructions in a row. Where a condition fails, the instructions run one by one as usual.

import type { CodeUnit } from "../../../codegen/unit.js";
import { allOf } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import { floorDivide, type Integer } from "../../../numbers/integer.js";
import { tryMultiplyModulo } from "../../../numbers/multiply-modulo.js";
import { exponentOfTwo, lowBitsOfProduct } from "../../../numbers/word.js";
import type { Atom, Instruction } from "../syntax/lower.js";
import { EXACT, isPlain, type Kind, type Value } from "../values/value.js";
import { jointKind, type Operand, placed, ZERO } from "./operand.js";
import {
  areNumbers,
  difference,
  product,
  quotient,
  remainder,
  type Shortcut,
  type ShortcutCode,
  sum,
} from "./shortcuts.js";

/** In a pattern, a literal or variable. It has no effects, so the shortcut may read it early. */
const ATOM = "atom";

export interface FusedShortcut {
  /** How many operands the instructions take from the stack. */
  readonly takes: number;
  /** The instructions, in postfix order. An operator is named by its shortcut, which says what it calculates. */
  readonly pattern: readonly (Shortcut | typeof ATOM)[];
  /** Gets the operands from the stack, then the pattern's atoms. Gives undefined if they do not suit. */
  readonly emit: (
    operands: readonly Operand[],
    unit: CodeUnit,
    span: Span,
  ) => Required<ShortcutCode> | undefined;
}

const FUSED_SHORTCUTS: readonly FusedShortcut[] = [
  // (a - a % b) / b
  {
    takes: 0,
    pattern: [ATOM, ATOM, ATOM, remainder, difference, ATOM, quotient],
    emit: ([a, aAgain, b, bAgain], unit, span) =>
      isSame(a, aAgain) && isSame(b, bAgain) ? emitFloorDivide(a, b, unit, span) : undefined,
  },
  // x - x % 1
  {
    takes: 0,
    pattern: [ATOM, ATOM, ATOM, remainder, difference],
    emit: ([x, again, one]) => (isSame(x, again) && one.literal === 1 ? emitFloor(x, one) : undefined),
  },
  // a * b % m
  {
    takes: 2,
    pattern: [product, ATOM, remainder],
    emit: ([a, b, m], unit) => emitMultiplyModulo(a, b, ZERO, m, unit),
  },
  // (a * b + c) % m
  {
    takes: 2,
    pattern: [product, ATOM, sum, ATOM, remainder],
    emit: ([a, b, c, m], unit) => emitMultiplyModulo(a, b, c, m, unit),
  },
  // (c + a * b) % m
  {
    takes: 3,
    pattern: [product, sum, ATOM, remainder],
    emit: ([c, a, b, m], unit) => emitMultiplyModulo(a, b, c, m, unit),
  },
];

/** The shortcuts whose pattern the code has from `start` on, the best first. */
export function fusedShortcutsAt(code: readonly Instruction[], start: number): FusedShortcut[] {
  return FUSED_SHORTCUTS.filter(({ pattern }) =>
    pattern.every((part, index) => fits(code[start + index], part)),
  );
}

function fits(instruction: Instruction | undefined, part: Shortcut | typeof ATOM): boolean {
  if (!instruction) return false;
  if (part === ATOM) return isAtom(instruction);
  return instruction.op === "arithmetic" && instruction.command.shortcut === part;
}

export function isAtom(instruction: Instruction): instruction is Instruction & Atom {
  return instruction.op === "number" || instruction.op === "parameter" || instruction.op === "global";
}

function isSame(a: Operand, b: Operand): boolean {
  return a.value === b.value && a.kind === b.kind;
}

/** The language's only way to round. The digit-sums workload is 1.3 times as fast for it. */
function emitFloor(x: Operand, one: Operand): Required<ShortcutCode> {
  // Below zero the remainder is rounded, and the difference need not be whole.
  const condition = `typeof ${x.value} === "number" && (r = Math.floor(${x.value})) >= 0`;
  return { condition, kind: jointKind(x.kind, one.kind) };
}

/** Integer division, which would otherwise divide twice. Summing the digits of big integers is 1.9 times as fast. */
function emitFloorDivide(a: Operand, b: Operand, unit: CodeUnit, span: Span): Required<ShortcutCode> {
  const kind = jointKind(a.kind, b.kind);
  const [x, y] = [a.value, b.value];
  // With a negative dividend the difference may leave the safe range, where a double is rounded.
  const areSafe = allOf(
    ...areNumbers(a, b),
    `${x} >= 0`,
    `${y} > 0`,
    `Number.isSafeInteger(${x})`,
    `Number.isSafeInteger(${y})`,
  );
  const ofBig = placed(span, unit.call(floorOfBig, x, y, `${kind}`));
  return {
    condition: `${areSafe} ? (r = Math.floor(${x} / ${y}), true) : (r = ${ofBig}) !== undefined`,
    kind,
  };
}

function floorOfBig(a: Value | undefined, b: Value | undefined, kind: Kind): Integer | undefined {
  return kind === EXACT && typeof a === "bigint" && isPlain(b) && b !== 0 ? floorDivide(a, b) : undefined;
}

/**
 * `(a * b + c) % m`, as in powers, hashes and random numbers. A product past 2^53 would become a BigInt on the way
 * to a small result; without that, the wide-products workload is over ten times as fast.
 */
function emitMultiplyModulo(
  a: Operand,
  b: Operand,
  c: Operand,
  m: Operand,
  unit: CodeUnit,
): Required<ShortcutCode> {
  // A safe product is left to the shortcuts of the single operators.
  const isProductSafe = product(a, b, unit).condition;
  const kind = [a, b, c, m].map((operand) => operand.kind).reduce(jointKind);
  const bits = m.kind === EXACT && m.literal !== undefined ? exponentOfTwo(m.literal) : -1;
  const result =
    bits < 0
      ? unit.call(remainderOfProduct, a.value, b.value, c.value, m.value, `${kind}`)
      : unit.call(wordOfProduct, a.value, b.value, c.value, `${bits}`, `${kind}`);
  const condition = `!(${isProductSafe}) && (r = ${result}) !== undefined`;
  if (bits < 0 || bits > 32) return { condition, kind: EXACT };
  // 32 bits need no more than `Math.imul`, with which that workload is another 1.7 times as fast.
  const areIntegers = allOf(`${kind} === ${EXACT}`, ...areNumbers(a, b, c));
  const masked = `((Math.imul(${a.value}, ${b.value}) + (${c.value} | 0)) & ${2 ** bits - 1}) >>> 0`;
  return { condition: `${areIntegers} ? (r = ${masked}, true) : ${condition}`, kind: EXACT };
}

/** `c` and `m` are read early, so they may be unset globals. */
function remainderOfProduct(
  a: Value,
  b: Value,
  c: Value | undefined,
  m: Value | undefined,
  kind: Kind,
): Integer | undefined {
  return kind === EXACT && isPlain(a) && isPlain(b) && isPlain(c) && isPlain(m)
    ? tryMultiplyModulo(a, b, c, m)
    : undefined;
}

/** The same for a literal modulus of two to the `bits`. The generator workload is 1.2 times as fast for it. */
function wordOfProduct(
  a: Value,
  b: Value,
  c: Value | undefined,
  bits: number,
  kind: Kind,
): Integer | undefined {
  return kind === EXACT && isPlain(a) && isPlain(b) && isPlain(c)
    ? lowBitsOfProduct(a, b, c, bits)
    : undefined;
}
