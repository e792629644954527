import { membersOf } from "../../../codegen/members.js";
import type { CodeUnit } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import type { Arithmetic } from "../commands/define.js";
import { calculate, calculateLazily, calculateTagged } from "../run/calculate.js";
import { DOUBLE, EXACT, type TaggedValue } from "../values/value.js";
import { jointKind, move, type Operand, placed, type Variable } from "./operand.js";

const TAGGED = membersOf<TaggedValue>("r");

export interface Calculation {
  readonly command: Arithmetic;
  readonly span: Span;
  readonly a: Operand;
  readonly b: Operand;
  /** The locals that may take the result. */
  readonly target: Variable;
}

/** Lines that calculate, and the operand that they leave. */
export function emitCalculation(
  unit: CodeUnit,
  { command, span, a, b, target }: Calculation,
  isOptimized: boolean,
): [lines: string[], result: Operand] {
  const kind = jointKind(a.kind, b.kind);
  const shortcut = isOptimized ? command.shortcut?.(a, b, unit) : undefined;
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
