import { runtimeError } from "../../../core/errors.js";
import type { Output } from "../../../core/output.js";
import { cutShort } from "../../../core/preview.js";
import { shortestDecimal, spellPositional } from "../../../numbers/float-spelling.js";
import { fromDouble, previewInteger, spellInteger } from "../../../numbers/integer.js";
import { writeDecimal } from "../../../numbers/write-decimal.js";
import { evaluated } from "./deferred-product.js";
import { Procedure, type Value } from "./value.js";

const NEWLINE = 10;

export function spell(value: Value): string {
  if (value instanceof Procedure) {
    throw runtimeError(`cannot print the function ${cutShort(value.head.text)}`, "only numbers print");
  }
  if (typeof value !== "number") return spellInteger(evaluated(value));
  if (Number.isInteger(value)) return `${fromDouble(value)}`;
  return Math.abs(value) >= 1e-6 ? `${value}` : spellPositional(shortestDecimal(value), "");
}

export function preview(value: Value): string {
  if (value instanceof Procedure) return cutShort(value.head.text);
  return cutShort(typeof value === "number" ? spell(value) : previewInteger(evaluated(value)));
}

export function writeLine(output: Output, value: Value): void {
  if (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER) writeDecimal(output, value);
  else output.write(spell(value));
  output.writeCodePoint(NEWLINE);
}
