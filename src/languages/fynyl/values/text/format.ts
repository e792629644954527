import { type ProgramError, runtimeError } from "../../../../core/errors.js";
import { cutShort } from "../../../../core/preview.js";
import { isNumeric } from "../../../../numbers/complex.js";
import { Float } from "../../../../numbers/float.js";
import { absolute as absoluteInteger, type Integer } from "../../../../numbers/integer.js";
import { absolute, isNegative, isReal, toDouble, toRational, truncate } from "../../../../numbers/real.js";
import { List } from "../list.js";
import { inspect, toText } from "../print.js";
import { asReal, describeType, type Value } from "../value.js";
import { characterOf, countCharacters, offsetOf, repeatText, substitute } from "./characters.js";
import * as numbers from "./format-number.js";
import { readWholeFloat, readWholeInteger } from "./read-number.js";

/** Flags, an argument's position, more flags, width, precision and conversion. */
const DIRECTIVE = /%([-+ #0]*)(?:([1-9]\d*)\$)?([-+ #0]*)(\d+|\*)?(?:\.(\*|\d*))?(.?)/gs;
const DEFAULT_PRECISION = 6;

interface Field {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

/** Ruby's `format`. An array supplies its items as the arguments. */
export function format(template: string, operand: Value): string {
  const values = operand instanceof List ? operand : new List([operand]);
  let used = 0;
  const argumentAt = (index: number): Value => {
    if (index < values.length) return values.at(index);
    throw runtimeError("the format has too few arguments", "an array with an item for each % is needed");
  };
  const numberOf = (text: string): number =>
    Number(text === "*" ? asInteger(argumentAt(used++), false) : text);

  return substitute(template, DIRECTIVE, ([whole, before, position, after, width, precision, conversion]) => {
    if (whole === "%%") return "%";
    if (whole === "%\n" || whole === "%\0") return whole;
    const signedWidth = numberOf(width ?? "0");
    const places = precision === undefined ? -1 : numberOf(precision);
    const field = {
      flags: before + after + (signedWidth < 0 ? "-" : ""),
      width: Math.abs(signedWidth),
      precision: places < 0 ? undefined : places,
    };
    const convert = converterFor(conversion);
    if (convert === undefined) {
      throw runtimeError(
        `${cutShort(whole)} is not a format`,
        "a % is followed by one of diuxXobBfeEgGaAspc%",
      );
    }
    const text = convert(
      argumentAt(position === undefined ? used++ : Number(position) - 1),
      field,
      conversion,
    );
    return "XEGAB".includes(conversion) ? upperCase(text) : text;
  });
}

function upperCase(text: string): string {
  return text.includes("Inf") || text.includes("NaN") ? text : text.toUpperCase();
}

function converterFor(
  conversion: string,
): ((value: Value, field: Field, conversion: string) => string) | undefined {
  if (conversion === "") return undefined;
  if ("diuxXobB".includes(conversion)) return formatInteger;
  if ("feEgGaA".includes(conversion)) return formatFloat;
  return "spc".includes(conversion) ? formatText : undefined;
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

function padding(filler: string, text: string, width: number): string {
  return repeatText(filler, Math.max(0, width - countCharacters(text)));
}

function aligned(text: string, { flags, width }: Field): string {
  return flags.includes("-") ? text + padding(" ", text, width) : padding(" ", text, width) + text;
}

/** The 0 flag fills between the sign and the digits. */
function filled(prefix: string, digits: string, field: Field, filler = "0"): string {
  const fills = field.flags.includes("0") && !field.flags.includes("-");
  return aligned(
    prefix + (fills ? padding(filler, digits, field.width - prefix.length) : "") + digits,
    field,
  );
}

function signOf(hasMinus: boolean, { flags }: Field): string {
  return hasMinus ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function formatText(value: Value, field: Field, conversion: string): string {
  if (conversion === "c") {
    if (typeof value !== "string") return aligned(characterOf(asInteger(value, false)), field);
    if (countCharacters(value) === 1) return aligned(value, field);
    throw runtimeError("%c cannot format this string", "one character is needed");
  }
  const text = conversion === "s" ? toText(value) : inspect(value);
  return aligned(
    field.precision === undefined ? text : text.slice(0, offsetOf(text, field.precision)),
    field,
  );
}

/** Without a sign flag, a negative number in another radix is spelled in two's complement: `..f01`. */
function formatInteger(value: Value, field: Field, conversion: string): string {
  const integer = asInteger(value, true);
  const letter = conversion.toLowerCase();
  const radix = letter === "x" ? 16 : letter === "o" ? 8 : letter === "b" ? 2 : 10;
  const isComplement = integer < 0 && radix !== 10 && signOf(false, field) === "";
  const filler = isComplement ? (radix - 1).toString(radix) : "0";
  let digits = isComplement
    ? numbers.complementDigits(integer, radix)
    : numbers.digitsInRadix(absoluteInteger(integer), radix);
  const isMarked = field.flags.includes("#") && radix !== 10;
  if (field.precision === 0 && integer === 0 && !(isMarked && radix === 8)) digits = "";
  digits = padding(filler, digits, (field.precision ?? 0) - (isComplement ? 2 : 0)) + digits;
  const octalMark = isComplement || digits.startsWith("0") ? "" : "0";
  const mark = !isMarked || integer === 0 ? "" : radix === 8 ? octalMark : `0${letter}`;
  const prefix = isComplement ? `${mark}..` : signOf(integer < 0, field) + mark;
  return field.precision === undefined
    ? filled(prefix, digits, field, filler)
    : aligned(prefix + digits, field);
}

function formatFloat(value: Value, field: Field, conversion: string): string {
  const places = field.precision ?? DEFAULT_PRECISION;
  if (conversion === "f" && isReal(value) && !(value instanceof Float)) {
    return filled(
      signOf(isNegative(value), field),
      numbers.fixedExact(toRational(absolute(value)), places),
      field,
    );
  }
  const double = asDouble(value);
  const sign = signOf(double < 0 || Object.is(double, -0), field);
  if (!Number.isFinite(double)) return aligned(sign + (Number.isNaN(double) ? "NaN" : "Inf"), field);
  const keepsPoint = field.flags.includes("#");
  const letter = conversion.toLowerCase();
  if (letter === "a")
    return filled(`${sign}0x`, numbers.hexadecimal(Math.abs(double), field.precision, keepsPoint), field);
  const spell = letter === "f" ? numbers.fixed : letter === "e" ? numbers.scientific : numbers.general;
  return filled(sign, spell(Math.abs(double), places, keepsPoint), field);
}

/** Replaces `%0`, `%1`, … with the values; one that is missing leaves nothing. */
export function interpolate(template: string, values: readonly Value[]): string {
  return substitute(template, /%(\d+)/g, ([, index]) => toText(values[Number(index)] ?? null));
}
