import { spendStep } from "../core/work.js";
import { Float } from "./float.js";
import type { Integer } from "./integer.js";
import * as integers from "./integer.js";
import { Rational } from "./rational.js";
import * as reals from "./real.js";
import { isExactZero, isInteger, isZero, type Real, simplest, toDouble } from "./real.js";
import { roundedExp, roundedLog, roundedPower } from "./rounded-math.js";
import { acos, atan2, cos, cosh, hypot, sin, sinh } from "./trigonometry.js";

/** Each part keeps its own type, and a zero imaginary part does not make the number real. */
export class Complex {
  readonly real: Real;
  readonly imaginary: Real;

  constructor(real: Real, imaginary: Real) {
    this.real = real;
    this.imaginary = imaginary;
  }
}

/** The whole tower, with Ruby's rules. */
export type Numeric = Real | Complex;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "object"
    ? value instanceof Complex || value instanceof Float || value instanceof Rational
    : isInteger(value);
}

/** A finite number that holds no BigInt. */
export function isSmallNumber(value: unknown): boolean {
  if (value instanceof Complex) return isSmallNumber(value.real) && isSmallNumber(value.imaginary);
  if (value instanceof Rational) return isSmallNumber(value.numerator) && isSmallNumber(value.denominator);
  return Number.isFinite(value instanceof Float ? value.value : value);
}

export function toComplex(value: Numeric): Complex {
  return value instanceof Complex ? value : new Complex(value, 0);
}

/** Adding an exact zero keeps the sign of a float's zero. */
function addParts(a: Real, b: Real): Real {
  return a === 0 ? b : b === 0 ? a : reals.add(a, b);
}

/** A zero part times an infinite one is zero. */
function multiplyParts(a: Real, b: Real): Real {
  if (a instanceof Float && !Number.isFinite(a.value) && isZero(b)) return signedZero(b, a);
  if (b instanceof Float && !Number.isFinite(b.value) && isZero(a)) return signedZero(a, b);
  return reals.multiply(a, b);
}

function signedZero(zero: Real, factor: Float): Float {
  return new Float(toDouble(zero) * Math.sign(factor.value));
}

export function add(a: Numeric, b: Numeric): Numeric {
  if (a instanceof Complex) {
    return b instanceof Complex ? addComplex(a, b) : new Complex(addParts(a.real, b), a.imaginary);
  }
  return b instanceof Complex ? new Complex(addParts(a, b.real), b.imaginary) : reals.add(a, b);
}

/** With one test for four floats, a loop of sums is twice as fast. */
function addComplex({ real: a, imaginary: b }: Complex, { real: c, imaginary: d }: Complex): Complex {
  return a instanceof Float && b instanceof Float && c instanceof Float && d instanceof Float
    ? new Complex(new Float(a.value + c.value), new Float(b.value + d.value))
    : new Complex(addParts(a, c), addParts(b, d));
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  if (!(a instanceof Complex || b instanceof Complex)) return reals.subtract(a, b);
  const x = toComplex(a);
  const y = toComplex(b);
  return new Complex(reals.subtract(x.real, y.real), reals.subtract(x.imaginary, y.imaginary));
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (b instanceof Complex) return isInteger(a) ? scaled(b, a) : multiplyComplex(toComplex(a), b);
  return a instanceof Complex ? scaled(a, b) : reals.multiply(a, b);
}

const IMAGINARY_UNIT = new Complex(0, 1);

export function timesImaginaryUnit(a: Numeric): Numeric {
  return a instanceof Float ? new Complex(signedZero(0, a), a) : multiply(a, IMAGINARY_UNIT);
}

function scaled({ real, imaginary }: Complex, factor: Real): Complex {
  return new Complex(reals.multiply(real, factor), reals.multiply(imaginary, factor));
}

/** Four floats are multiplied without boxing the products, unless that meets zero times infinity. */
function multiplyComplex(x: Complex, y: Complex): Complex {
  const { real: a, imaginary: b } = x;
  const { real: c, imaginary: d } = y;
  if (a instanceof Float && b instanceof Float && c instanceof Float && d instanceof Float) {
    const real = a.value * c.value - b.value * d.value;
    const imaginary = a.value * d.value + b.value * c.value;
    if (!Number.isNaN(real + imaginary)) return new Complex(new Float(real), new Float(imaginary));
  }
  return multiplyByParts(x, y);
}

function multiplyByParts(a: Complex, b: Complex): Complex {
  return new Complex(
    reals.subtract(multiplyParts(a.real, b.real), multiplyParts(a.imaginary, b.imaginary)),
    addParts(multiplyParts(a.real, b.imaginary), multiplyParts(a.imaginary, b.real)),
  );
}

export function divide(a: Numeric, b: Numeric): Numeric {
  if (b instanceof Complex) return divideComplex(toComplex(a), b);
  return a instanceof Complex ? partsOver(a.real, a.imaginary, b) : reals.divide(a, b);
}

function partsOver(real: Real, imaginary: Real, divisor: Real): Complex {
  return new Complex(simplest(reals.ratio(real, divisor)), simplest(reals.ratio(imaginary, divisor)));
}

/** Smith's method: scaling by the divisor's larger part avoids overflow. */
function divideComplex({ real, imaginary }: Complex, divisor: Complex): Complex {
  const { real: c, imaginary: d } = divisor;
  if (real instanceof Float && imaginary instanceof Float && c instanceof Float && d instanceof Float)
    return divideDoubles(real.value, imaginary.value, c.value, d.value);
  const isWide = reals.compare(reals.absolute(divisor.real), reals.absolute(divisor.imaginary)) > 0;
  const larger = isWide ? divisor.real : divisor.imaginary;
  const smaller = isWide ? divisor.imaginary : divisor.real;
  const slope = reals.ratio(smaller, larger);
  const scale = reals.multiply(larger, reals.add(1, reals.multiply(slope, slope)));
  const scaledReal = reals.multiply(real, slope);
  const scaledImaginary = reals.multiply(imaginary, slope);
  return isWide
    ? partsOver(addParts(real, scaledImaginary), reals.subtract(imaginary, scaledReal), scale)
    : partsOver(addParts(scaledReal, imaginary), reals.subtract(scaledImaginary, real), scale);
}

/** The same for (a + bi) / (c + di) in doubles, without a box for each step. */
function divideDoubles(a: number, b: number, c: number, d: number): Complex {
  const isWide = Math.abs(c) > Math.abs(d);
  const slope = isWide ? d / c : c / d;
  const scale = (isWide ? c : d) * (1 + slope * slope);
  const real = isWide ? a + b * slope : a * slope + b;
  const imaginary = isWide ? b - a * slope : b * slope - a;
  return new Complex(new Float(real / scale), new Float(imaginary / scale));
}

export function negate(a: Numeric): Numeric {
  return a instanceof Complex
    ? new Complex(reals.negate(a.real), reals.negate(a.imaginary))
    : reals.negate(a);
}

/** Exact on an axis. */
export function absolute(a: Numeric): Real {
  if (!(a instanceof Complex)) return reals.absolute(a);
  const { real, imaginary } = a;
  const areFloats = real instanceof Float && imaginary instanceof Float;
  return areFloats && real.value !== 0 && imaginary.value !== 0
    ? new Float(hypot(real.value, imaginary.value))
    : lengthOf(a);
}

function lengthOf({ real, imaginary }: Complex): Real {
  if (!isZero(real) && !isZero(imaginary)) return new Float(hypot(toDouble(real), toDouble(imaginary)));
  const length = reals.absolute(isZero(real) ? imaginary : real);
  return real instanceof Float || imaginary instanceof Float ? new Float(toDouble(length)) : length;
}

function angleOf({ real, imaginary }: Complex): number {
  return atan2(toDouble(imaginary), toDouble(real));
}

function fromPolar(length: Real, angle: number): Complex {
  if (isExactZero(length)) return new Complex(length, 0);
  if (angle === 0 || isZero(length)) return new Complex(length, new Float(0));
  if (angle === Math.PI) return new Complex(reals.negate(length), new Float(0));
  if (angle === Math.PI / 2) return new Complex(new Float(0), length);
  return new Complex(new Float(toDouble(length) * cos(angle)), new Float(toDouble(length) * sin(angle)));
}

export function power(base: Numeric, exponent: Numeric): Numeric {
  if (base instanceof Rational && exponent instanceof Complex && isExactlyZero(exponent))
    return new Rational(1, 1);
  if (base instanceof Complex || exponent instanceof Complex) return complexPower(toComplex(base), exponent);
  if (base instanceof Float || exponent instanceof Float) {
    return base === 0 && !isZero(exponent)
      ? new Float(reals.isNegative(exponent) ? Infinity : 0)
      : floatPower(toDouble(base), exponent);
  }
  if (isInteger(exponent)) return reals.exactPower(base, exponent);
  if (exponent.denominator === 1) return reals.exactPower(reals.toRational(base), exponent.numerator);
  const isFixedPoint = simplest(base) === 0 || simplest(base) === 1;
  if (isFixedPoint) return reals.exactPower(reals.toRational(base), exponent.numerator);
  return floatPower(toDouble(base), exponent);
}

/** Any zero but a plain float. */
function isExactlyZero(value: Numeric): boolean {
  return value instanceof Complex ? isZero(value.real) && isZero(value.imaginary) : isExactZero(value);
}

function floatPower(base: number, given: Real): Numeric {
  const whole = simplest(given);
  if (isInteger(whole)) return new Float(roundedPower(base, whole));
  const exponent = toDouble(given);
  // JavaScript alone makes NaN of these.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return new Float(1);
  if (!(base < 0) || Math.trunc(exponent) === exponent) return new Float(roundedPower(base, exponent));
  const length = roundedPower(-base, exponent);
  if (Math.abs(exponent % 1) === 0.5) {
    return new Complex(new Float(0), new Float(Math.floor(exponent) % 2 === 0 ? length : -length));
  }
  const angle = Math.PI * exponent;
  return new Complex(new Float(length * cos(angle)), new Float(length * sin(angle)));
}

function complexPower(base: Complex, given: Numeric): Complex {
  if (isExactlyZero(given)) return new Complex(1, 0);
  const exponent =
    given instanceof Complex ? (isExactZero(given.imaginary) ? given.real : given) : simplest(given);
  if (exponent === 1) return base;
  if (isInteger(exponent) && exponent < 0)
    return complexPower(divideComplex(toComplex(1), base), negate(exponent));
  if (isInteger(exponent)) return powerOnAxis(base, exponent) ?? repeatedProduct(base, exponent);
  const [length, angle] = [absolute(base), angleOf(base)];
  if (!(exponent instanceof Complex))
    return fromPolar(power(length, exponent) as Real, angle * toDouble(exponent));
  const [real, imaginary] = [toDouble(exponent.real), toDouble(exponent.imaginary)];
  const logarithm = roundedLog(toDouble(length));
  return fromPolar(
    new Float(roundedExp(real * logarithm - imaginary * angle)),
    angle * real + imaginary * logarithm,
  );
}

/** A power of a number on an axis is a real power, turned by right angles. */
function powerOnAxis({ real, imaginary }: Complex, exponent: Integer): Complex | undefined {
  if (isZero(imaginary)) return new Complex(power(real, exponent) as Real, imaginary);
  if (!isZero(real)) return undefined;
  const quarters = integers.modulo(exponent, 4);
  const length = power(imaginary, exponent) as Real;
  const part = quarters >= 2 ? reals.negate(length) : length;
  return quarters === 0 || quarters === 2 ? new Complex(part, real) : new Complex(real, part);
}

/** Squares and multiplies; the exponent is positive. */
function repeatedProduct(base: Complex, exponent: Integer): Complex {
  let result = base;
  let factor = base;
  for (let left = integers.subtract(exponent, 1); left > 0; left = integers.subtract(left, 1)) {
    for (; integers.remainder(left, 2) === 0; left = integers.quotient(left, 2)) {
      spendStep();
      const { real, imaginary } = factor;
      factor = new Complex(
        reals.subtract(reals.multiply(real, real), reals.multiply(imaginary, imaginary)),
        reals.multiply(reals.multiply(2, real), imaginary),
      );
    }
    result = multiplyComplex(result, factor);
  }
  return result;
}

export function cosine(value: Numeric): Numeric {
  if (!(value instanceof Complex)) return new Float(cos(toDouble(value)));
  const [x, y] = [toDouble(value.real), toDouble(value.imaginary)];
  return new Complex(new Float(cos(x) * cosh(y)), new Float(-sin(x) * sinh(y)));
}

/** Outside [-1, 1] it is -i ln(z + i sqrt(1 - z²)). */
export function arcCosine(value: Numeric): Numeric {
  if (!(value instanceof Complex) && Math.abs(toDouble(value)) <= 1) return new Float(acos(toDouble(value)));
  const root = squareRoot(subtract(new Float(1), multiply(value, value)));
  const onCircle = toComplex(add(value, multiply(new Complex(0, new Float(1)), root)));
  const logarithm = new Complex(
    new Float(roundedLog(toDouble(absolute(onCircle)))),
    new Float(angleOf(onCircle)),
  );
  return multiply(new Complex(0, new Float(-1)), logarithm);
}

function squareRoot(value: Numeric): Numeric {
  if (!(value instanceof Complex)) {
    const root = new Float(Math.sqrt(Math.abs(toDouble(value))));
    return reals.isNegative(value) ? new Complex(0, root) : root;
  }
  const [length, x, y] = [toDouble(absolute(value)), toDouble(value.real), toDouble(value.imaginary)];
  const side = y < 0 || Object.is(y, -0) ? -1 : 1;
  return new Complex(new Float(Math.sqrt((length + x) / 2)), new Float(side * Math.sqrt((length - x) / 2)));
}
