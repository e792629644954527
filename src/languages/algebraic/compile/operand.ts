import { markPlace } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import { DOUBLE, EXACT } from "../values/value.js";

/** A value on the stack while code is emitted: JavaScript names or literals for it and for its kind. */
export interface Operand {
  readonly value: string;
  readonly kind: string;
  /** The value, if it is a literal that fits a JavaScript number. */
  readonly literal?: number;
}

export const EXACT_KIND = `${EXACT}`;
export const DOUBLE_KIND = `${DOUBLE}`;

export const ZERO: Operand = { value: "0", kind: EXACT_KIND, literal: 0 };

export function parameter(index: number): Operand {
  return { value: `p${index}`, kind: `pk${index}` };
}

/** The locals of one position on the stack. */
export function slot(index: number): Operand {
  return { value: `s${index}`, kind: `sk${index}` };
}

export function parameters(count: number): Operand[] {
  return Array.from({ length: count }, (_, index) => parameter(index));
}

export function slots(count: number): Operand[] {
  return Array.from({ length: count }, (_, index) => slot(index));
}

/** An expression for the kind in which two operands are combined. */
export function jointKind(a: Operand, b: Operand): string {
  if (a.kind === DOUBLE_KIND || b.kind === EXACT_KIND || a.kind === b.kind) return a.kind;
  return b.kind === DOUBLE_KIND || a.kind === EXACT_KIND ? b.kind : `(${a.kind} | ${b.kind})`;
}

export function withKinds(operands: readonly Operand[]): string[] {
  return operands.flatMap(({ value, kind }) => [value, kind]);
}

export function move(target: Operand, source: Operand): string {
  const value = target.value === source.value ? "" : `${target.value} = ${source.value};`;
  return target.kind === source.kind ? value : `${value} ${target.kind} = ${source.kind};`;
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
