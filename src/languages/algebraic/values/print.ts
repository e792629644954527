import { runtimeError } from "../../../core/errors.js";
import type { Output } from "../../../core/output.js";
import { cutShort } from "../../../core/preview.js";
import { shortestDecimal, spellPositional } from "../../../numbers/float-spelling.js";
import { fromDouble, previewInteger, spellInteger } from "../../../numbers/integer.js";
import { Procedure, type Value } from "./value.js";

const NEWLINE = 10;

export function spell(value: Value): string {
  if (value instanceof Procedure) {
    throw runtimeError(`cannot print the function ${cutShort(value.head.text)}`, "only numbers print");
  }
  if (typeof value === "bigint") return spellInteger(value);
  if (Number.isInteger(value)) return `${fromDouble(value)}`;
  return Math.abs(value) >= 1e-6 ? `${value}` : spellPositional(shortestDecimal(value), "");
}

export function preview(value: Value): string {
  if (value instanceof Procedure) return cutShort(value.head.text);
  return cutShort(typeof value === "bigint" ? previewInteger(value) : spell(value));
}

export function writeLine(output: Output, value: Value): void {
  output.write(spell(value));
  output.writeCodePoint(NEWLINE);
}
