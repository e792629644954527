import { membersOf } from "../../../codegen/members.js";
import type { CodeUnit } from "../../../codegen/unit.js";
import { allOf } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import type { Arithmetic } from "../commands/define.js";
import { calculate, calculateLazily, calculateTagged } from "../run/calculate.js";
import { DOUBLE, EXACT, isPlain, type TaggedValue } from "../values/value.js";
import { jointKind, type KindCode, move, type Operand, placed, type Variable } from "./operand.js";
import type { ShortcutCode } from "./shortcuts.js";

const TAGGED = membersOf<TaggedValue>("r");

export interface Calculation {
  readonly command: Arithmetic;
  readonly span: Span;
  readonly a: Operand;
  readonly b: Operand;
  /** The locals that may take the result. */
  readonly target: Variable;
  readonly reduction: Reduction | undefined;
}

/** The result may be taken modulo `modulus`, if `kind` is that of integers. */
export interface Reduction {
  readonly modulus: Operand;
  readonly kind: KindCode;
}

/** Lines that calculate, and the operand that they leave. */
export function emitCalculation(
  unit: CodeUnit,
  calculation: Calculation,
  isOptimized: boolean,
): [lines: string[], result: Operand] {
  const { command, span, a, b, target } = calculation;
  const kind = jointKind(a.kind, b.kind);
  const shortcut = isOptimized ? emitShortcut(unit, calculation) : undefined;
  const operands = [unit.constant(command), a.value, b.value, `${kind}`];

  if (kind === DOUBLE || !command.overloads[EXACT].mayGiveDouble) {
    // The result has the kind of the operands, which needs no local if it is known.
    const result = typeof kind === "string" ? target : { value: target.value, kind };
    const general = placed(
      span,
      unit.call(isOptimized && command.defer ? calculateLazily : calculate, ...operands),
    );
    return [
      [move(result, { value: shortcut ? `${shortcut.condition} ? r : ${general}` : general, kind })],
      result,
    ];
  }

  const general = `r = ${placed(span, unit.call(calculateTagged, ...operands))}; ${move(target, TAGGED)}`;
  if (!shortcut) return [[general], target];
  const short = move(target, { value: "r", kind: shortcut.kind ?? kind });
  return [[`if (${shortcut.condition}) { ${short} }`, `else { ${general} }`], target];
}

/** Reducing early keeps a hash or a matrix product clear of BigInts, and makes it 3.5 times as fast. */
function emitShortcut(unit: CodeUnit, { command, a, b, reduction }: Calculation): ShortcutCode | undefined {
  const shortcut = command.shortcut?.(a, b, unit);
  if (!shortcut || !reduction || !command.reduced) return shortcut;
  const operands = [a, b, reduction.modulus];
  const canReduce = allOf(
    `${reduction.kind} === ${EXACT}`,
    ...operands.filter(({ literal }) => literal === undefined).map(({ value }) => unit.call(isPlain, value)),
    `(r = ${unit.call(command.reduced, ...operands.map(({ value }) => value))}) !== undefined`,
  );
  return { ...shortcut, condition: `${shortcut.condition} || ${canReduce}` };
}
