import { whatItTakes } from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Arithmetic } from "../commands/define.js";
import { finite } from "../values/arithmetic.js";
import { preview } from "../values/print.js";
import { DOUBLE, EXACT, type Kind, type TaggedValue, type Value } from "../values/value.js";

/** Runs the overload for operands of this kind. A bare result has that kind too; see `mayGiveDouble`. */
export function calculate(command: Arithmetic, a: Value, b: Value, kind: Kind): Integer | TaggedValue {
  if (typeof a === "object" || typeof b === "object") {
    const culprit = preview(typeof a === "object" ? a : b);
    throw runtimeError(`cannot calculate with the function ${culprit}`, whatItTakes(command));
  }
  if (kind === EXACT) return command.overloads[EXACT].implementation(a, b);
  return finite(command.overloads[DOUBLE].implementation(a, b));
}

export function calculateTagged(command: Arithmetic, a: Value, b: Value, kind: Kind): TaggedValue {
  const result = calculate(command, a, b, kind);
  return typeof result === "object" ? result : { value: result, kind };
}
