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
  const text = Math.abs(value).toExponential();
  const mark = text.indexOf("e");
  return {
    sign: signOf(value),
    digits: text[0] + text.slice(2, mark),
    exponent: Number(text.slice(mark + 1)),
  };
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

/** Whether JavaScript, Python and Ruby all spell a double without an exponent, and with the same digits. */
export function isModerate(value: number): boolean {
  const magnitude = Math.abs(value);
  return magnitude >= 1e-4 && magnitude < 1e15;
}

function spellModerate(value: number): string {
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** With an exponent of two digits or more. */
function spellTiny(value: number): string {
  const text = value.toExponential();
  return Math.abs(value) < 1e-9 ? text : `${text.slice(0, -1)}0${text[text.length - 1]}`;
}

/** The shortest digits of a finite double, without an exponent and with at least one decimal. */
export function spellPlainly(value: number): string {
  return isModerate(value) ? spellModerate(value) : spellPositional(shortestDecimal(value), ".0");
}

/** As Python's `repr` spells a float. */
export function spellLikePython(value: number): string {
  if (isModerate(value)) return spellModerate(value);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  if (value !== 0 && Math.abs(value) < 1e-4) return spellTiny(value);
  return spellByExponent(shortestDecimal(value), 16, "");
}

/** As Ruby's `to_s` spells a float. */
export function spellLikeRuby(value: number): string {
  if (isModerate(value)) return spellModerate(value);
  if (!Number.isFinite(value)) return `${value}`;
  const decimal = shortestDecimal(value);
  return spellByExponent(decimal, Math.max(15, decimal.digits.length - 1), ".0");
}

const PYTHON_2_DIGITS = 12;

/** As Python 2's `str` spells a float: to 12 significant digits. */
export function spellLikePython2(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-11 && magnitude < 1e10) {
    let places = POWERS_OF_TEN.length - 1;
    while (magnitude * POWERS_OF_TEN[places] >= POWERS_OF_TEN[PYTHON_2_DIGITS]) places--;
    const rounded = roundScaled(magnitude, places);
    // A double keeps 15 digits, so the shortest spelling of the rounded number has just these.
    if (rounded !== undefined)
      return spellLikePython((value < 0 ? -rounded : rounded) / POWERS_OF_TEN[places]);
  }
  if (!Number.isFinite(value) || value === 0) return spellLikePython(value);
  return spellByExponent(roundedDecimal(value, PYTHON_2_DIGITS), PYTHON_2_DIGITS - 1, "");
}

function spellByExponent(decimal: Decimal, firstScientific: number, mantissaSuffix: string): string {
  const isPositional = decimal.exponent >= -4 && decimal.exponent < firstScientific;
  return isPositional ? spellPositional(decimal, ".0") : spellScientific(decimal, mantissaSuffix);
}

/** All that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

/**
 * The integer nearest to `magnitude` times ten to the `places`, if one multiplication of doubles settles that.
 * It declines all that is close to a tie, so it suits every rule for ties.
 */
export function roundScaled(magnitude: number, places: number): number | undefined {
  if (Math.abs(places) >= POWERS_OF_TEN.length) return undefined;
  const scaled = places < 0 ? magnitude / POWERS_OF_TEN[-places] : magnitude * POWERS_OF_TEN[places];
  const rounded = Math.floor(scaled + 0.5);
  return Math.abs(scaled - rounded) < 0.5 - scaled * 4 * Number.EPSILON ? rounded : undefined;
}
