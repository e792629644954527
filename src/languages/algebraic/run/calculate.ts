import { whatItTakes } from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Arithmetic } from "../commands/define.js";
import { finite } from "../values/arithmetic.js";
import { DeferredProduct } from "../values/deferred-product.js";
import { preview } from "../values/print.js";
import { DOUBLE, EXACT, type Kind, type Procedure, type TaggedValue, type Value } from "../values/value.js";

/** Runs the overload for operands of this kind. A bare result has that kind too; see `mayGiveDouble`. */
export function calculate(command: Arithmetic, a: Value, b: Value, kind: Kind): Integer | TaggedValue {
  const left = typeof a === "object" ? numberOf(a, command) : a;
  const right = typeof b === "object" ? numberOf(b, command) : b;
  if (kind === EXACT) return command.overloads[EXACT].implementation(left, right);
  return finite(command.overloads[DOUBLE].implementation(left, right));
}

function numberOf(value: Procedure | DeferredProduct, command: Arithmetic): Integer {
  if (value instanceof DeferredProduct) return value.evaluate();
  throw runtimeError(`cannot calculate with the function ${preview(value)}`, whatItTakes(command));
}

/** `calculate` for a command that has the trait `defer`. */
export function calculateLazily(command: Arithmetic, a: Value, b: Value, kind: Kind): Value | TaggedValue {
  return (kind === EXACT && command.defer?.(a, b)) || calculate(command, a, b, kind);
}

export function calculateTagged(command: Arithmetic, a: Value, b: Value, kind: Kind): TaggedValue {
  const result = calculate(command, a, b, kind);
  return typeof result === "object" ? result : { value: result, kind };
}
