import { reserveBits, sizeInBits } from "./big-cost.js";
import { add, bitLength, fromBigInt, type Integer, multiply, quotient, subtract } from "./integer.js";
import { MANTISSA_BITS, Rational, rational, rationalFromDouble } from "./rational.js";

function shift(value: Integer, bits: number): Integer {
  const big = BigInt(value);
  reserveBits(sizeInBits(big) + bits);
  return fromBigInt(big << BigInt(bits));
}

/** The square root of a number that is not negative, rounded down. */
export function integerRoot(value: Integer): Integer {
  let root: Integer;
  if (typeof value === "number") {
    root = Math.floor(Math.sqrt(value));
  } else {
    // The root of the upper half gives half of the bits, and one step of Newton's method the rest.
    const lowBits = (bitLength(value) >> 2) - 1;
    const estimate = shift(integerRoot(shift(value, -2 * lowBits)), lowBits);
    root = shift(add(estimate, quotient(value, estimate)), -1);
  }
  while (multiply(root, root) > value) root = subtract(root, 1);
  return root;
}

/** The square root if it is rational, else the nearest number with the 53 significant bits of a double. */
export function rationalRoot({ numerator, denominator }: Rational): Rational {
  const top = integerRoot(numerator);
  const bottom = integerRoot(denominator);
  if (multiply(top, top) === numerator && multiply(bottom, bottom) === denominator) {
    return new Rational(top, bottom);
  }
  // Dividing by a power of two is exact, and the root of a double is rounded correctly.
  if (
    typeof numerator === "number" &&
    typeof denominator === "number" &&
    2 ** Math.round(Math.log2(denominator)) === denominator
  ) {
    return rationalFromDouble(Math.sqrt(numerator / denominator));
  }
  const scale = MANTISSA_BITS + 2 - ((bitLength(numerator) - bitLength(denominator)) >> 1);
  const scaled = integerRoot(
    quotient(shift(numerator, Math.max(0, 2 * scale)), shift(denominator, Math.max(0, -2 * scale))),
  );
  const spareBits = bitLength(scaled) - MANTISSA_BITS;
  // An irrational root is never a tie, so the first spare bit decides.
  const mantissa = shift(add(shift(scaled, 1 - spareBits), 1), -1);
  const exponent = spareBits - scale;
  return rational(shift(mantissa, Math.max(0, exponent)), shift(1, Math.max(0, -exponent)));
}
