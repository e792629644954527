import type { CodeUnit } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import { arithmeticFor, calculate } from "../commands/index.js";
import { IMPLIED_PRODUCT } from "../syntax/tree.js";
import { returned } from "../values/value.js";
import { DOUBLE_KIND, EXACT_KIND, jointKind, move, type Operand, placed } from "./operand.js";

export interface Calculation {
  readonly symbol: string;
  readonly span: Span;
  readonly a: Operand;
  readonly b: Operand;
  /** The locals that may take the result. */
  readonly target: Operand;
}

/**
 * Statements that calculate, and the operand that they leave. Hot code spells out the case of plain numbers
 * at each use: V8 keeps one record of operand types for a function, so in a shared one a single double
 * anywhere would slow down every integer loop.
 */
export function emitCalculation(
  unit: CodeUnit,
  calculation: Calculation,
  isHot: boolean,
): [code: string, result: Operand] {
  const { symbol, span, a, b, target } = calculation;
  const kind = jointKind(a, b);
  const general = placed(
    span,
    unit.call(calculate, unit.constant(arithmeticFor.get(symbol)), a.value, b.value, kind),
  );
  const fast = isHot && fastPath(unit, symbol, a, b);
  // Only these two make a double out of integers.
  if (kind === DOUBLE_KIND || (symbol !== "/" && symbol !== "**")) {
    const result = kind === EXACT_KIND || kind === DOUBLE_KIND ? { value: target.value, kind } : target;
    return [move(result, { value: fast ? `${fast} ? r : ${general}` : general, kind }), result];
  }
  const slow = move(target, { value: general, kind: `${unit.constant(returned)}.kind` });
  if (!fast) return [slow, target];
  const fastKind = symbol === "/" ? `Math.floor(r) === r ? ${kind} : ${DOUBLE_KIND}` : kind;
  return [`if (${fast}) { ${move(target, { value: "r", kind: fastKind })} } else { ${slow} }`, target];
}

/** A condition that holds if JavaScript's own arithmetic is right, and then leaves the result in `r`. */
function fastPath(unit: CodeUnit, symbol: string, a: Operand, b: Operand): string {
  if (symbol === "%") return modulo(a, b);
  if (symbol === "**") return power(unit, a, b);
  return inSafeRange(a, symbol === IMPLIED_PRODUCT ? "*" : symbol, b);
}

function areNumbers(...operands: Operand[]): string[] {
  const unknown = operands.filter(({ literal, kind }) => literal === undefined && kind !== DOUBLE_KIND);
  return [...new Set(unknown.map(({ value }) => `typeof ${value} === "number"`))];
}

/** Within the safe range, integers and doubles give the same results. Division by zero falls outside it. */
export function inSafeRange(a: Operand, operator: string, b: Operand): string {
  const kind = jointKind(a, b);
  // The first test is free where V8 has seen only small integers.
  const isSmall = kind === DOUBLE_KIND || operator === "/" ? "" : "(r | 0) === r || ";
  const isSafe = `(r = ${a.value} ${operator} ${b.value}, ${isSmall}Math.abs(r) <= ${Number.MAX_SAFE_INTEGER})`;
  return [...areNumbers(a, b), isSafe].join(" && ");
}

/** JavaScript's `%` is fast on 32-bit integers only; flooring is exact for safe integers, and for `x % 1`. */
function modulo(a: Operand, b: Operand): string {
  const [x, y] = [a.value, b.value];
  if (b.literal === 1) return [...areNumbers(a), `(r = ${x} - Math.floor(${x}), true)`].join(" && ");
  const small = `(${x} | 0) === ${x} && (${y} | 0) === ${y} && ${x} >= 0 ? (${x} | 0) % (${y} | 0)`;
  const areSafe = [x, y, `${y} - ${x}`].map((value) => `Number.isSafeInteger(${value})`).join(" && ");
  const whole = `${areSafe} ? ${x} - Math.floor(${x} / ${y}) * ${y}`;
  return [...areNumbers(a, b), `${y} > 0`, `(r = ${small} : ${whole} : ${x} % ${y}) >= 0`].join(" && ");
}

function power(unit: CodeUnit, a: Operand, b: Operand): string {
  if (b.literal === 2 && b.kind === EXACT_KIND) return inSafeRange(a, "*", a);
  const isSafe = `Math.abs(r = ${unit.call(powerBySquaring, a.value, b.value)}) <= ${Number.MAX_SAFE_INTEGER}`;
  return [
    `${jointKind(a, b)} === ${EXACT_KIND}`,
    ...areNumbers(a, b),
    `(${b.value} & 63) === ${b.value}`,
    isSafe,
  ].join(" && ");
}

/** Exact for integers whenever the result is safe. */
function powerBySquaring(base: number, exponent: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; square *= square, rest >>= 1) {
    if (rest & 1) result *= square;
  }
  return result;
}
