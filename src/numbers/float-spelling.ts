import { spendCharacters } from "../core/work.js";
import { isSubnormal } from "./float.js";

/** A finite double as sign, digits and exponent: `-1.25e3` is "-", "125" and 3. */
export interface Decimal {
  readonly sign: "" | "-";
  /** Without trailing zeros; "0" for zero. */
  readonly digits: string;
  readonly exponent: number;
}

/** The fewest digits that read back as the same double. */
export function shortestDecimal(value: number): Decimal {
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  return { sign: signOf(value), digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

/** Every subnormal is a multiple of two to the minus this. */
const SUBNORMAL_PLACES = 1074;

/**
 * Digits that can be rounded to 15 or fewer, apart from ties: the shortest of a normal double, and all of a
 * subnormal, whose shortest are too coarse. `1e-320` is 9.99988867…e-321.
 */
export function faithfulDecimal(value: number): Decimal {
  if (!isSubnormal(value)) return shortestDecimal(value);
  spendCharacters(SUBNORMAL_PLACES);
  const digits = `${BigInt(Math.abs(value) / Number.MIN_VALUE) * 5n ** BigInt(SUBNORMAL_PLACES)}`;
  const exponent = digits.length - 1 - SUBNORMAL_PLACES;
  return { sign: signOf(value), digits: digits.replace(/0+$/, ""), exponent };
}

/** The exact value to `count` significant digits, 60 at most, with ties to even as in C. */
export function roundedDecimal(value: number, count: number): Decimal {
  const longer = value.toExponential(count);
  // JavaScript rounds a tie away from zero.
  const isTieAfterEven = /[02468]\.?5e/.test(longer) && /50{40}e/.test(value.toExponential(count + 40));
  const text = isTieAfterEven ? longer.replace("5e", "e") : value.toExponential(count - 1);
  const [mantissa, exponent] = text.split("e");
  const digits = mantissa.replace(/[-.]/g, "").replace(/\B0+$/, "");
  return { sign: signOf(value), digits, exponent: Number(exponent) };
}

function signOf(value: number): Decimal["sign"] {
  return value < 0 || Object.is(value, -0) ? "-" : "";
}

/** Without an exponent; a whole value ends in `wholeSuffix`, such as ".0". */
export function spellPositional({ sign, digits, exponent }: Decimal, wholeSuffix: string): string {
  if (exponent < 0) return `${sign}0.${"0".repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return sign + digits.padEnd(exponent + 1, "0") + wholeSuffix;
  return `${sign}${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}

/** With a signed exponent of two digits or more; a one-digit mantissa ends in `wholeSuffix`. */
export function spellScientific({ sign, digits, exponent }: Decimal, wholeSuffix: string): string {
  const mantissa = spellPositional({ sign, digits, exponent: 0 }, wholeSuffix);
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
}

/** As Python's `repr` spells a float. */
export function spellLikePython(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const decimal = shortestDecimal(value);
  const isModerate = decimal.exponent >= -4 && decimal.exponent < 16;
  return isModerate ? spellPositional(decimal, ".0") : spellScientific(decimal, "");
}
