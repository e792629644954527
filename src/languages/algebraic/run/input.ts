import { runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import { cutShort } from "../../../core/preview.js";
import { finite } from "../values/arithmetic.js";
import { type Cell, kindOfNumeral, parseNumeral } from "../values/value.js";

const NUMERAL = /^[+-]?[0-9]+(?:\.[0-9]+)?$/;

export function readIfUnset(machine: Machine, variable: Cell): void {
  if (variable.value !== undefined) return;
  const { name } = variable;
  machine.prompt(`${name}: `);
  const word = machine.input.readWord();
  if (word === undefined) throw runtimeError(`no input is left for ${name}`, "expected a number on input");
  if (!NUMERAL.test(word)) {
    const given = JSON.stringify(cutShort(word));
    throw runtimeError(`the input for ${name} is not a number: ${given}`, "expected one such as 42 or -2.5");
  }
  const value = parseNumeral(word);
  variable.value = typeof value === "number" ? finite(value) : value;
  variable.kind = kindOfNumeral(word);
}
