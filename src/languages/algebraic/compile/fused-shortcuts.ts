// Shortcuts for a few instructions in a row. Where a condition fails, the instructions run one by one as usual.

import type { CodeUnit } from "../../../codegen/unit.js";
import { MAX_MODULUS, multiplyModulo } from "../../../numbers/multiply-modulo.js";
import type { Atom, Instruction } from "../syntax/lower.js";
import { EXACT, type Kind, type Value } from "../values/value.js";
import { jointKind, type Operand, ZERO } from "./operand.js";
import { difference, product, remainder, type Shortcut, type ShortcutCode, sum } from "./shortcuts.js";

/** In a pattern, a literal or variable. It has no effects, so the shortcut may read it early. */
const ATOM = "atom";

export interface FusedShortcut {
  /** How many operands the instructions take from the stack. */
  readonly takes: number;
  /** The instructions, in postfix order. An operator is named by its shortcut, which says what it calculates. */
  readonly pattern: readonly (Shortcut | typeof ATOM)[];
  /** Gets the operands from the stack, then the pattern's atoms. Gives undefined if they do not suit. */
  readonly emit: (operands: readonly Operand[], unit: CodeUnit) => Required<ShortcutCode> | undefined;
}

const FUSED_SHORTCUTS: readonly FusedShortcut[] = [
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

/** The shortcut whose pattern the code has from `start` on. */
export function fusedShortcutAt(code: readonly Instruction[], start: number): FusedShortcut | undefined {
  return FUSED_SHORTCUTS.find(({ pattern }) =>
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
  const result = unit.call(tryMultiplyModulo, a.value, b.value, c.value, m.value, `${kind}`);
  return { condition: `!(${isProductSafe}) && (r = ${result}) !== ${REFUSED}`, kind: EXACT };
}

/** No remainder by a positive modulus is negative. */
const REFUSED = -1;

/** Takes safe integers and a modulus in range. `c` and `m` are read early, so they may be unset globals. */
function tryMultiplyModulo(
  a: Value,
  b: Value,
  c: Value | undefined,
  m: Value | undefined,
  kind: Kind,
): number {
  if (kind !== EXACT || typeof a !== "number" || typeof b !== "number" || typeof c !== "number")
    return REFUSED;
  return typeof m === "number" && m >= 1 && m <= MAX_MODULUS ? multiplyModulo(a, b, c, m) : REFUSED;
}
