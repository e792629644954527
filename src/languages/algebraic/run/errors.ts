import { runtimeError } from "../../../core/errors.js";
import { cutShort } from "../../../core/preview.js";
import { preview } from "../values/print.js";
import { Procedure, type Value } from "../values/value.js";

export function unsetVariable(name: string): never {
  throw runtimeError(`${name} has no value`, "a body sees its parameters and the globals that are set");
}

export function undefinedFunction(name: string): never {
  throw runtimeError(notDefined(name), `define it, as in ${cutShort(name)}(x) = …`);
}

export function notDefined(name: string): string {
  return `the function ${cutShort(name)} is not defined`;
}

export function wrongCount(title: string, arity: number, count: number): string {
  return `${cutShort(title)} takes ${arity} argument${arity === 1 ? "" : "s"}, not ${count}`;
}

export function callable(callee: Value, count: number): Procedure {
  return callee instanceof Procedure && callee.arity === count ? callee : refuseCall(callee, count);
}

function refuseCall(callee: Value, count: number): never {
  if (callee instanceof Procedure) {
    throw runtimeError(wrongCount(callee.head.text, callee.arity, count), "give one for each parameter");
  }
  throw runtimeError(
    `cannot call the number ${preview(callee)}`,
    "expected a function; to multiply, write *",
  );
}
