import { spendStep } from "../core/work.js";
import { Float } from "./float.js";
import type { Integer } from "./integer.js";
import * as integers from "./integer.js";
import { addRationals, divideRationals, multiplyRationals, Rational, subtractRationals } from "./rational.js";
import * as reals from "./real.js";
import { isExactZero, isInteger, isZero, type Real, simplest, toDouble } from "./real.js";
import { roundedExp, roundedLog, roundedPower } from "./rounded-math.js";
import { acos, atan2, cos, cosh, hypot, sin, sinh } from "./trigonometry.js";

/** Each part keeps its own type, and a zero imaginary part does not make the number real. */
export class Complex {
  /** Two float parts are held as plain doubles, so other files read `real` and `imaginary` instead. */
  readonly isUnboxed: boolean;
  // Starting as no number, the fields never change their representation in V8 (see `Float`).
  readonly x: Real = 0n;
  readonly y: Real = 0n;

  constructor(x: Real, y: Real, isUnboxed: boolean) {
    this.isUnboxed = isUnboxed;
    this.x = x;
    this.y = y;
  }

  get real(): Real {
    return this.isUnboxed ? new Float(this.x as number) : this.x;
  }

  get imaginary(): Real {
    return this.isUnboxed ? new Float(this.y as number) : this.y;
  }
}

type PlainComplex = Complex & { readonly x: number; readonly y: number };

function isUnboxed(value: Complex): value is PlainComplex {
  return value.isUnboxed;
}

/** Whether both parts are safe integers. */
function isGaussian(value: Complex): value is PlainComplex {
  return !value.isUnboxed && typeof value.x === "number" && typeof value.y === "number";
}

function fromDoubles(real: number, imaginary: number): Complex {
  return new Complex(real, imaginary, true);
}

function complex(real: Real, imaginary: Real): Complex {
  return real instanceof Float && imaginary instanceof Float
    ? fromDoubles(real.value, imaginary.value)
    : new Complex(real, imaginary, false);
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
  return value instanceof Complex ? value : complex(value, 0);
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

// The commonest operands get short branches of their own, because a short run ends before V8 has inlined the layers
// below. A map over small rationals is 1.3 times as fast, and a loop that scales complex floats 1.5 times.

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a !== "object" && typeof b !== "object") return integers.add(a, b);
  if (a instanceof Complex) return b instanceof Complex ? addComplex(a, b) : shifted(a, b);
  if (a instanceof Rational && b instanceof Rational) return addRationals(a, b);
  return b instanceof Complex ? shifted(b, a) : reals.add(a, b);
}

function addComplex(a: Complex, b: Complex): Complex {
  if (isUnboxed(a) && isUnboxed(b)) return fromDoubles(a.x + b.x, a.y + b.y);
  return isGaussian(a) && isGaussian(b)
    ? new Complex(integers.add(a.x, b.x), integers.add(a.y, b.y), false)
    : complex(addParts(a.real, b.real), addParts(a.imaginary, b.imaginary));
}

function shifted(a: Complex, offset: Real): Complex {
  if (offset === 0) return a;
  return isUnboxed(a)
    ? fromDoubles(a.x + toDouble(offset), a.y)
    : complex(addParts(a.real, offset), a.imaginary);
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  if (a instanceof Rational && b instanceof Rational) return subtractRationals(a, b);
  if (!(a instanceof Complex || b instanceof Complex)) return reals.subtract(a, b);
  return subtractComplex(toComplex(a), toComplex(b));
}

function subtractComplex(a: Complex, b: Complex): Complex {
  return isUnboxed(a) && isUnboxed(b)
    ? fromDoubles(a.x - b.x, a.y - b.y)
    : complex(reals.subtract(a.real, b.real), reals.subtract(a.imaginary, b.imaginary));
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (b instanceof Complex) return isInteger(a) ? scaled(b, a) : multiplyComplex(toComplex(a), b);
  if (a instanceof Rational && b instanceof Rational) return multiplyRationals(a, b);
  return a instanceof Complex ? scaled(a, b) : reals.multiply(a, b);
}

const IMAGINARY_UNIT = complex(0, 1);

export function timesImaginaryUnit(a: Numeric): Numeric {
  return a instanceof Float ? complex(signedZero(0, a), a) : multiply(a, IMAGINARY_UNIT);
}

function scaled(a: Complex, factor: Real): Complex {
  return isUnboxed(a)
    ? fromDoubles(a.x * toDouble(factor), a.y * toDouble(factor))
    : complex(reals.multiply(a.real, factor), reals.multiply(a.imaginary, factor));
}

/** Four floats are multiplied in doubles, unless that meets zero times infinity. */
function multiplyComplex(a: Complex, b: Complex): Complex {
  if (!isUnboxed(a) || !isUnboxed(b))
    return isGaussian(a) && isGaussian(b) ? multiplyGaussian(a, b) : multiplyByParts(a, b);
  const real = a.x * b.x - a.y * b.y;
  const imaginary = a.x * b.y + a.y * b.x;
  return Number.isNaN(real + imaginary) ? multiplyByParts(a, b) : fromDoubles(real, imaginary);
}

function multiplyGaussian(a: PlainComplex, b: PlainComplex): Complex {
  const real = integers.subtract(integers.multiply(a.x, b.x), integers.multiply(a.y, b.y));
  const imaginary = integers.add(integers.multiply(a.x, b.y), integers.multiply(a.y, b.x));
  return new Complex(real, imaginary, false);
}

function multiplyByParts({ real: a, imaginary: b }: Complex, { real: c, imaginary: d }: Complex): Complex {
  return complex(
    reals.subtract(multiplyParts(a, c), multiplyParts(b, d)),
    addParts(multiplyParts(a, d), multiplyParts(b, c)),
  );
}

export function divide(a: Numeric, b: Numeric): Numeric {
  if (typeof b === "number" && b > 0 && a instanceof Rational) return divideRationals(a, new Rational(b, 1));
  if (b instanceof Complex) return divideComplex(toComplex(a), b);
  if (!(a instanceof Complex)) return reals.divide(a, b);
  return isUnboxed(a) ? fromDoubles(a.x / toDouble(b), a.y / toDouble(b)) : partsOver(a.real, a.imaginary, b);
}

function partsOver(real: Real, imaginary: Real, divisor: Real): Complex {
  return complex(simplest(reals.ratio(real, divisor)), simplest(reals.ratio(imaginary, divisor)));
}

/** Smith's method: scaling by the divisor's larger part avoids overflow. */
function divideComplex(dividend: Complex, divisor: Complex): Complex {
  if (isUnboxed(dividend) && isUnboxed(divisor))
    return divideDoubles(dividend.x, dividend.y, divisor.x, divisor.y);
  const { real, imaginary } = dividend;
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
  return fromDoubles(real / scale, imaginary / scale);
}

export function negate(a: Numeric): Numeric {
  if (!(a instanceof Complex)) return reals.negate(a);
  return isUnboxed(a) ? fromDoubles(-a.x, -a.y) : complex(reals.negate(a.real), reals.negate(a.imaginary));
}

/** Whether both parts are floats other than zero. */
function isOffAxes(value: Complex): value is PlainComplex {
  return value.isUnboxed && value.x !== 0 && value.y !== 0;
}

/** Exact on an axis. */
export function absolute(a: Numeric): Real {
  if (!(a instanceof Complex)) return reals.absolute(a);
  return isOffAxes(a) ? new Float(hypot(a.x, a.y)) : lengthOf(a);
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
  if (isExactZero(length)) return complex(length, 0);
  if (angle === 0 || isZero(length)) return complex(length, new Float(0));
  if (angle === Math.PI) return complex(reals.negate(length), new Float(0));
  if (angle === Math.PI / 2) return complex(new Float(0), length);
  return fromDoubles(toDouble(length) * cos(angle), toDouble(length) * sin(angle));
}

export function power(base: Numeric, exponent: Numeric): Numeric {
  if (typeof exponent === "number" && exponent > 1) {
    if (base instanceof Rational) return reals.rationalPower(base, exponent);
    if (base instanceof Complex && isOffAxes(base)) return repeatedProduct(base, exponent);
  }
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
    return fromDoubles(0, Math.floor(exponent) % 2 === 0 ? length : -length);
  }
  const angle = Math.PI * exponent;
  return fromDoubles(length * cos(angle), length * sin(angle));
}

function complexPower(base: Complex, given: Numeric): Complex {
  if (isExactlyZero(given)) return complex(1, 0);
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
  if (isZero(imaginary)) return complex(power(real, exponent) as Real, imaginary);
  if (!isZero(real)) return undefined;
  const quarters = integers.modulo(exponent, 4);
  const length = power(imaginary, exponent) as Real;
  const part = quarters >= 2 ? reals.negate(length) : length;
  return quarters === 0 || quarters === 2 ? complex(part, real) : complex(real, part);
}

/** Squares and multiplies; the exponent is positive. */
function repeatedProduct(base: Complex, exponent: Integer): Complex {
  let result = base;
  let factor = base;
  for (let left = integers.subtract(exponent, 1); left > 0; left = integers.subtract(left, 1)) {
    for (; integers.remainder(left, 2) === 0; left = integers.quotient(left, 2)) {
      spendStep();
      factor = squared(factor);
    }
    result = multiplyComplex(result, factor);
  }
  return result;
}

function squared(a: Complex): Complex {
  if (isUnboxed(a)) return fromDoubles(a.x * a.x - a.y * a.y, 2 * a.x * a.y);
  const { real, imaginary } = a;
  return complex(
    reals.subtract(reals.multiply(real, real), reals.multiply(imaginary, imaginary)),
    reals.multiply(reals.multiply(2, real), imaginary),
  );
}

export function cosine(value: Numeric): Numeric {
  if (!(value instanceof Complex)) return new Float(cos(toDouble(value)));
  const [x, y] = [toDouble(value.real), toDouble(value.imaginary)];
  return fromDoubles(cos(x) * cosh(y), -sin(x) * sinh(y));
}

/** Outside [-1, 1] it is -i ln(z + i sqrt(1 - z²)). */
export function arcCosine(value: Numeric): Numeric {
  if (!(value instanceof Complex) && Math.abs(toDouble(value)) <= 1) return new Float(acos(toDouble(value)));
  const root = squareRoot(subtract(new Float(1), multiply(value, value)));
  const onCircle = toComplex(add(value, multiply(complex(0, new Float(1)), root)));
  const logarithm = complex(
    new Float(roundedLog(toDouble(absolute(onCircle)))),
    new Float(angleOf(onCircle)),
  );
  return multiply(complex(0, new Float(-1)), logarithm);
}

function squareRoot(value: Numeric): Numeric {
  if (!(value instanceof Complex)) {
    const root = new Float(Math.sqrt(Math.abs(toDouble(value))));
    return reals.isNegative(value) ? complex(0, root) : root;
  }
  const [length, x, y] = [toDouble(absolute(value)), toDouble(value.real), toDouble(value.imaginary)];
  const side = y < 0 || Object.is(y, -0) ? -1 : 1;
  return fromDoubles(Math.sqrt((length + x) / 2), side * Math.sqrt((length - x) / 2));
}
