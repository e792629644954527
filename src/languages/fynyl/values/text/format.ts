import { isDigit } from "../../../../core/ascii.js";
import { type ProgramError, runtimeError } from "../../../../core/errors.js";
import { cutShort } from "../../../../core/preview.js";
import { isNumeric } from "../../../../numbers/complex.js";
import { Float } from "../../../../numbers/float.js";
import { absolute as absoluteInteger, type Integer } from "../../../../numbers/integer.js";
import { absolute, isNegative, isReal, toDouble, toRational, truncate } from "../../../../numbers/real.js";
import { List } from "../list.js";
import { inspect, toText } from "../print.js";
import { asReal, describeType, type Value } from "../value.js";
import {
  characterOf,
  concatenate,
  countCharacters,
  offsetOf,
  repeatText,
  spendOnText,
} from "./characters.js";
import * as numbers from "./format-number.js";
import { readWholeFloat, readWholeInteger } from "./read-number.js";
import { type Directive, type Field, firstPart, partAfter, type Templates } from "./template.js";

const DEFAULT_PRECISION = 6;
/** So little needs no look at the limits. */
const SHORT_PADDING = 32;

type Convert = (value: Value, field: Field) => string;

function integerIn(radix: number, mark: string): Convert {
  return (value, field) => {
    const isPlain =
      typeof value === "number" && value >= 0 && field.precision === undefined && !field.isAlternate;
    if (!isPlain) return formatInteger(value, field, radix, mark);
    return filled(field.plusSign, radix === 10 ? `${value}` : numbers.digitsInRadix(value, radix), field);
  };
}

function floatBy(spell: SpellMagnitude): Convert {
  return (value, field) => formatFloat(value, field, spell);
}

function upperCase(convert: Convert): Convert {
  return (value, field) => {
    const text = convert(value, field);
    return text.includes("Inf") || text.includes("NaN") ? text : text.toUpperCase();
  };
}

const CONVERSIONS: ReadonlyMap<string, Convert> = new Map([
  ["d", integerIn(10, "")],
  ["i", integerIn(10, "")],
  ["u", integerIn(10, "")],
  ["x", integerIn(16, "0x")],
  ["X", upperCase(integerIn(16, "0x"))],
  ["o", integerIn(8, "0")],
  ["b", integerIn(2, "0b")],
  ["B", integerIn(2, "0B")],
  ["f", formatFixed],
  ["e", floatBy(numbers.scientific)],
  ["E", upperCase(floatBy(numbers.scientific))],
  ["g", floatBy(numbers.general)],
  ["G", upperCase(floatBy(numbers.general))],
  ["a", formatHexadecimal],
  ["A", upperCase(formatHexadecimal)],
  ["s", (value, field) => formatText(toText(value), field)],
  ["p", (value, field) => formatText(inspect(value), field)],
  ["c", formatCharacter],
]);

/** Ruby's `format`. An array supplies its items as the arguments. */
export function format(template: string, operand: Value, templates: Templates): string {
  spendOnText(template);
  let result = "";
  let used = 0;
  for (let part = firstPart(template, templates); ; part = part.next ?? partAfter(part, template)) {
    const { text, directive } = part;
    let piece = text;
    const next = operand instanceof List ? operand.atOrNil(used) : used === 0 ? operand : null;
    if (directive !== undefined && directive.plainRadix !== 0 && typeof next === "number" && next >= 0) {
      piece += formatPlainly(next, directive);
      used++;
    } else if (directive !== undefined) {
      let field: Field = directive;
      if (directive.takesWidth) field = withWidth(field, argumentAt(operand, used++));
      if (directive.takesPrecision) field = withPrecision(field, argumentAt(operand, used++));
      const convert = CONVERSIONS.get(directive.conversion) ?? failNoFormat(directive);
      piece += convert(argumentAt(operand, directive.position ?? used++), field);
    }
    result = concatenate(result, piece);
    if (part.end === template.length) return result;
  }
}

/** Only `%c` gives a character that neither the template nor the operand has. */
export function mayMakeCharacters(template: string): boolean {
  return template.includes("c");
}

/** With native padding and no layers to warm up, a cold table of integers takes 10% less time. */
function formatPlainly(value: number, { plainRadix, width, alignsLeft, fillsZeros }: Directive): string {
  const digits = plainRadix === 10 ? `${value}` : numbers.digitsInRadix(value, plainRadix);
  if (digits.length >= width) return digits;
  return alignsLeft ? digits.padEnd(width) : digits.padStart(width, fillsZeros ? "0" : " ");
}

function argumentAt(operand: Value, index: number): Value {
  if (operand instanceof List ? index < operand.length : index === 0)
    return operand instanceof List ? operand.at(index) : operand;
  throw runtimeError("the format has too few arguments", "an array with an item for each % is needed");
}

function withWidth(field: Field, argument: Value): Field {
  const width = Number(asInteger(argument, false));
  return { ...field, alignsLeft: field.alignsLeft || width < 0, width: Math.abs(width) };
}

function withPrecision(field: Field, argument: Value): Field {
  const precision = Number(asInteger(argument, false));
  return { ...field, precision: precision < 0 ? undefined : precision };
}

function failNoFormat({ source }: Directive): never {
  throw runtimeError(`${cutShort(source)} is not a format`, "a % is followed by one of diuxXobBfeEgGaAspc%");
}

function notANumber(value: Value): ProgramError {
  return runtimeError(
    `cannot format ${describeType(value)} as a number`,
    "a number or its digits are needed",
  );
}

function asInteger(value: Value, readsText: boolean): Integer {
  if (isNumeric(value)) return truncate(asReal(value));
  const integer = readsText && typeof value === "string" ? readWholeInteger(value) : undefined;
  if (integer === undefined) throw notANumber(value);
  return integer;
}

function asDouble(value: Value): number {
  if (isNumeric(value)) return toDouble(asReal(value));
  const double = typeof value === "string" ? readWholeFloat(value) : undefined;
  if (double === undefined) throw notANumber(value);
  return double;
}

function padding(filler: string, count: number): string {
  if (count > SHORT_PADDING) return repeatText(filler, count);
  return count > 0 ? filler.repeat(count) : "";
}

/** `size` is the number of characters in the text. */
function aligned(text: string, { alignsLeft, width }: Field, size = text.length): string {
  if (size >= width) return text;
  return alignsLeft ? text + padding(" ", width - size) : padding(" ", width - size) + text;
}

/** The 0 flag fills between the sign and the digits. */
function filled(prefix: string, digits: string, field: Field, filler = "0"): string {
  if (!field.fillsZeros || field.alignsLeft) return aligned(prefix + digits, field);
  return prefix + padding(filler, field.width - prefix.length - digits.length) + digits;
}

function signOf(hasMinus: boolean, { plusSign }: Field): string {
  return hasMinus ? "-" : plusSign;
}

function formatCharacter(value: Value, field: Field): string {
  if (typeof value !== "string") return aligned(characterOf(asInteger(value, false)), field, 1);
  if (countCharacters(value) === 1) return aligned(value, field, 1);
  throw runtimeError("%c cannot format this string", "one character is needed");
}

function formatText(whole: string, field: Field): string {
  const text = field.precision === undefined ? whole : whole.slice(0, offsetOf(whole, field.precision));
  return field.width === 0 ? text : aligned(text, field, countCharacters(text));
}

/**
 * Without a sign flag, a negative number in another radix is spelled in two's complement: `..f01`. The # flag puts
 * the radix's mark in front.
 */
function formatInteger(value: Value, field: Field, radix: number, radixMark: string): string {
  const integer = asInteger(value, true);
  const { precision } = field;
  const isComplement = integer < 0 && radix !== 10 && field.plusSign === "";
  const filler = isComplement ? (radix - 1).toString(radix) : "0";
  let digits = isComplement
    ? numbers.complementDigits(integer, radix)
    : numbers.digitsInRadix(absoluteInteger(integer), radix);
  if (precision !== undefined) {
    if (precision === 0 && integer === 0 && !(field.isAlternate && radix === 8)) digits = "";
    digits = padding(filler, precision - (isComplement ? 2 : 0) - digits.length) + digits;
  }
  const isMarked =
    field.isAlternate && integer !== 0 && !(radix === 8 && (isComplement || digits[0] === "0"));
  const mark = isMarked ? radixMark : "";
  const prefix = isComplement ? `${mark}..` : signOf(integer < 0, field) + mark;
  return precision === undefined ? filled(prefix, digits, field, filler) : aligned(prefix + digits, field);
}

/** Integers and rationals are rounded exactly. */
function formatFixed(value: Value, field: Field): string {
  if (value instanceof Float || !isReal(value)) return formatFloat(value, field, numbers.fixed);
  const digits = numbers.fixedExact(toRational(absolute(value)), field.precision ?? DEFAULT_PRECISION);
  return filled(signOf(isNegative(value), field), digits, field);
}

function formatHexadecimal(value: Value, field: Field): string {
  const spell = (magnitude: number): string =>
    numbers.hexadecimal(magnitude, field.precision, field.isAlternate);
  return formatFloat(value, field, spell, "0x");
}

type SpellMagnitude = (magnitude: number, places: number, keepsPoint: boolean) => string;

function formatFloat(value: Value, field: Field, spell: SpellMagnitude, mark = ""): string {
  const double = value instanceof Float ? value.value : asDouble(value);
  const sign = signOf(double < 0 || Object.is(double, -0), field);
  if (!Number.isFinite(double)) return aligned(sign + (Number.isNaN(double) ? "NaN" : "Inf"), field);
  const digits = spell(Math.abs(double), field.precision ?? DEFAULT_PRECISION, field.isAlternate);
  return filled(sign + mark, digits, field);
}

/** Replaces `%0`, `%1`, … with the values; one that is missing leaves nothing. */
export function interpolate(template: string, values: readonly Value[]): string {
  spendOnText(template);
  let result = "";
  let copied = 0;
  for (let mark = template.indexOf("%"); mark >= 0; mark = template.indexOf("%", mark + 1)) {
    let end = mark + 1;
    let index = 0;
    while (end < template.length && isDigit(template.charCodeAt(end)))
      index = index * 10 + template.charCodeAt(end++) - 48;
    if (end === mark + 1) continue;
    const value = index < values.length ? toText(values[index]) : "";
    result = concatenate(result, template.slice(copied, mark) + value);
    copied = end;
  }
  return concatenate(result, template.slice(copied));
}
