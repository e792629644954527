import { markPlace } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import type { Integer } from "../../../numbers/integer.js";
import { DOUBLE, EXACT, type Kind } from "../values/value.js";

/** The kind itself where the compiler knows it, and otherwise an expression for it. */
export type KindCode = Kind | string;

/** A value while code is emitted: JavaScript for it and for its kind. */
export interface Operand {
  readonly value: string;
  readonly kind: KindCode;
  /** The value, if it is a literal. */
  readonly literal?: Integer;
}

/** An operand that can be assigned to. */
export interface Variable extends Operand {
  readonly kind: string;
}

export const ZERO: Operand = { value: "0", kind: EXACT, literal: 0 };

export function parameter(index: number): Variable {
  return { value: `p${index}`, kind: `pk${index}` };
}

/** The locals of one position on the stack. */
export function slot(index: number): Variable {
  return { value: `s${index}`, kind: `sk${index}` };
}

export function parameters(count: number): Variable[] {
  return Array.from({ length: count }, (_, index) => parameter(index));
}

export function slots(count: number): Variable[] {
  return Array.from({ length: count }, (_, index) => slot(index));
}

/** The locals that hold an operand on the stack, where all that is not known is in one. */
export function localsOf({ value, kind, literal }: Operand): string[] {
  if (literal !== undefined) return [];
  return typeof kind === "string" ? [value, kind] : [value];
}

/** The kind in which two operands are combined: a double if either is one. */
export function jointKind(a: KindCode, b: KindCode): KindCode {
  if (a === DOUBLE || b === EXACT || a === b) return a;
  return b === DOUBLE || a === EXACT ? b : `(${a} | ${b})`;
}

export function withKinds(operands: readonly Operand[]): string[] {
  return operands.flatMap(({ value, kind }) => [value, `${kind}`]);
}

/** The operands and their kinds in an array, as `Arguments`. */
export function argumentArray(operands: readonly Operand[]): string {
  return `[${withKinds(operands).join(", ")}]`;
}

/** The list in the brackets of a `NativeCode` function or of a call of one. */
export function nativeOperands(depth: string, room: string, operands: readonly Operand[]): string {
  return [depth, room, ...withKinds(operands)].join(", ");
}

/** The assignments that are needed; none if the source is in place. */
export function move(target: Operand, source: Operand): string {
  const value = target.value === source.value ? "" : `${target.value} = ${source.value};`;
  const kind = target.kind === source.kind ? "" : `${target.kind} = ${source.kind};`;
  return value && kind ? `${value} ${kind}` : value || kind;
}

/** Sets all parameters at once, for a tail call that stays within the function. */
export function setParameters(operands: readonly Operand[]): string {
  const copies = operands.map(
    ({ value, kind }, index) => `const a${index} = ${value}, ak${index} = ${kind};`,
  );
  const moves = operands.map((_, index) =>
    move(parameter(index), { value: `a${index}`, kind: `ak${index}` }),
  );
  return `{ ${[...copies, ...moves].join(" ")} }`;
}

/** An expression whose errors are placed at the span. */
export function placed(span: Span, expression: string): string {
  return `(${markPlace(span.start)}, ${expression})`;
}
