import { spellLikePython, spellPlainly } from "../../../numbers/float-spelling.js";
import {
  absolute,
  bitLength,
  type Integer,
  multiply,
  power,
  quotient,
  remainder,
  spellInteger,
} from "../../../numbers/integer.js";
import { Rational, ratioToDouble } from "../../../numbers/rational.js";
import { ratio, type Scalar } from "./scalar.js";

/** Exact if the expansion ends, else as precise as a double; never with an exponent. */
export function spellDecimal(value: Scalar): string {
  if (!(value instanceof Rational)) return `${spellInteger(value)}.0`;
  const sign = value.numerator < 0 ? "-" : "";
  return sign + spellPositiveDecimal(absolute(value.numerator), value.denominator);
}

function spellPositiveDecimal(numerator: Integer, denominator: Integer): string {
  const places = placesToEnd(denominator);
  if (places !== undefined) {
    const scaled = multiply(numerator, quotient(power(10, places), denominator));
    const digits = spellInteger(scaled).padStart(places + 1, "0");
    let end = digits.length;
    while (digits[end - 1] === "0") end--;
    return `${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
  }
  const nearest = ratioToDouble(numerator, denominator);
  if (nearest <= Number.MAX_SAFE_INTEGER) return spellPlainly(nearest);
  // A double this large has no decimals, so they come from the fractional part alone.
  const fraction = Math.min(ratioToDouble(remainder(numerator, denominator), denominator), 1 - 2 ** -53);
  return spellInteger(quotient(numerator, denominator)) + spellPlainly(fraction).slice(1);
}

/** Enough decimal places for a fraction with this denominator, if its expansion ends. */
function placesToEnd(denominator: Integer): number | undefined {
  if (typeof denominator === "bigint") {
    const places = bitLength(denominator);
    return remainder(power(10, places), denominator) === 0 ? places : undefined;
  }
  let places = 0;
  for (let rest = denominator; rest > 1; places++) {
    const factor = (rest % 2 === 0 ? 2 : 1) * (rest % 5 === 0 ? 5 : 1);
    if (factor === 1) return undefined;
    rest /= factor;
  }
  return places;
}

/** As Python spells the nearest double; a number too large for one is spelled in full. */
export function spellAsFloat(numerator: Integer, denominator: Integer): string {
  const nearest = ratioToDouble(numerator, denominator);
  return Number.isFinite(nearest) ? spellLikePython(nearest) : spellDecimal(ratio(numerator, denominator));
}
