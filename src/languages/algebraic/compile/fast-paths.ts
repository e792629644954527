import { IMPLIED_PRODUCT } from "../syntax.js";
import { DOUBLE_KIND, EXACT_KIND, jointKind, type Operand } from "./operand.js";

/**
 * Arithmetic on plain numbers, spelled out at each use. V8 keeps one record of operand types for a
 * function, so in a shared one a single double anywhere would slow down every integer loop.
 */
export interface FastPath {
  /** Holds if the path applies, and then leaves the result in `r`. */
  readonly condition: string;
  /** The kind of `r`. */
  readonly kind: string;
}

const MAX = Number.MAX_SAFE_INTEGER;

function areNumbers(...operands: Operand[]): string[] {
  const unknown = operands.filter(({ literal, kind }) => literal === undefined && kind !== DOUBLE_KIND);
  return [...new Set(unknown.map(({ value }) => `typeof ${value} === "number"`))];
}

/** Within the safe range, integers and doubles give the same results. Division by zero falls outside it. */
function inSafeRange(a: Operand, operator: string, b: Operand): string {
  return [...areNumbers(a, b), `(r = ${a.value} ${operator} ${b.value}) <= ${MAX}`, `r >= -${MAX}`].join(
    " && ",
  );
}

/** JavaScript's `%` is fast on 32-bit integers only; flooring is exact for all safe integers, and for `x % 1`. */
function modulo(a: Operand, b: Operand): string {
  const [x, y] = [a.value, b.value];
  const floored = `${x} - Math.floor(${x} / ${y}) * ${y}`;
  const areWhole = `Number.isSafeInteger(${x}) && Number.isSafeInteger(${y})`;
  const other = b.literal === 1 ? floored : `${areWhole} ? ${floored} : ${x} % ${y}`;
  const result = `(${x} | 0) === ${x} && (${y} | 0) === ${y} ? (${x} | 0) % (${y} | 0) : ${other}`;
  return [...areNumbers(a, b), `${x} >= 0`, `${y} > 0`, `(r = ${result}, true)`].join(" && ");
}

export function fastPath(symbol: string, a: Operand, b: Operand): FastPath | undefined {
  const kind = jointKind(a, b);
  switch (symbol) {
    case "/": {
      const isFraction = `(Math.floor(r) === r ? ${kind} : ${DOUBLE_KIND})`;
      return { condition: inSafeRange(a, "/", b), kind: kind === DOUBLE_KIND ? kind : isFraction };
    }
    case "%":
      return { condition: modulo(a, b), kind };
    case "**":
      return b.literal === 2 && b.kind === EXACT_KIND
        ? { condition: inSafeRange(a, "*", a), kind }
        : undefined;
    default:
      return { condition: inSafeRange(a, symbol === IMPLIED_PRODUCT ? "*" : symbol, b), kind };
  }
}
