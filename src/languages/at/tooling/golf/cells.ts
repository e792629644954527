import {
  type Cell,
  FAILED,
  hashBigInt,
  Interner,
  isHandle,
  mixHash,
} from "../../../../core/golfing/cells.js";
import { type Integer, multiply } from "../../../../numbers/integer.js";
import { Rational } from "../../../../numbers/rational.js";
import { List, numeratorAt } from "../../values/list.js";
import type { Value } from "../../values/value.js";

/** The outcome of code that prints. */
export class Printed {
  readonly text: string;
  /** The cell of its value; `FAILED` if the program then ends, as by an error. */
  readonly cell: Cell;

  constructor(text: string, cell: Cell) {
    this.text = text;
    this.cell = cell;
  }
}

/** A small fraction needs no handle: its cell is the numerator, plus the denominator over this. */
const FRACTION_SCALE = 2 ** 21;
const LARGEST_NUMERATOR = 2 ** 31;
/** How many items from each end of a list its hash takes. */
const HASHED_ITEMS = 4;
const BYTES_PER_OBJECT = 96;
const BYTES_PER_ITEM = 12;

export interface Bounds {
  readonly maxBits: number;
  /** Of a list that is worked through. */
  readonly maxItems: number;
  /** Of a range, which takes no room and is summed at once. */
  readonly maxLength: number;
  /** Whether a denominator may be as large as an integer. */
  readonly hasFineFractions: boolean;
}

function hashInteger(hash: number, value: Integer): number {
  return mixHash(hash, typeof value === "number" ? value : hashBigInt(value));
}

function hashOf(datum: Value | Printed): number {
  if (datum === null) return 0;
  if (typeof datum !== "object") return hashInteger(0, datum);
  if (datum instanceof Rational) return hashInteger(hashInteger(1, datum.numerator), datum.denominator);
  if (datum instanceof Printed) {
    let hash = mixHash(2, datum.cell);
    for (let index = 0; index < datum.text.length; index++)
      hash = mixHash(hash, datum.text.charCodeAt(index));
    return hash;
  }
  const { length } = datum;
  const denominator = Number(datum.denominator);
  let hash = length;
  for (let index = 0; index < length; index++) {
    if (index === HASHED_ITEMS) index = Math.max(index, length - HASHED_ITEMS);
    hash = mixHash(hash, Number(numeratorAt(datum, index)) / denominator);
  }
  return hash;
}

function haveSameItems(a: List, b: List): boolean {
  if (a.length !== b.length) return false;
  const isAlike = a.denominator === b.denominator;
  // Each is a cycle plus a slope, so two turns of both cycles settle it.
  const [p, q] = [a.pattern.length, b.pattern.length];
  for (let index = 0, end = Math.min(a.length, 2 * (p === q ? p : p * q)); index < end; index++) {
    const [x, y] = [numeratorAt(a, index), numeratorAt(b, index)];
    if (isAlike ? x !== y : multiply(x, b.denominator) !== multiply(y, a.denominator)) return false;
  }
  return true;
}

function equals(a: Value | Printed, b: Value | Printed): boolean {
  if (a instanceof List) return b instanceof List && haveSameItems(a, b);
  if (a instanceof Printed) return b instanceof Printed && a.text === b.text && a.cell === b.cell;
  if (a instanceof Rational)
    return b instanceof Rational && a.numerator === b.numerator && a.denominator === b.denominator;
  return a === b;
}

function footprintOf(datum: Value | Printed): number {
  if (datum instanceof Printed) return BYTES_PER_OBJECT + 2 * datum.text.length;
  return datum instanceof List
    ? 2 * BYTES_PER_OBJECT + BYTES_PER_ITEM * datum.pattern.length
    : BYTES_PER_OBJECT;
}

/** Turns values into cells and back. */
export class Cells {
  readonly values = new Interner<Value | Printed>({ hash: hashOf, equals, bytes: footprintOf });
  readonly bounds: Bounds;
  private readonly largest: bigint;
  private readonly least: bigint;

  constructor(bounds: Bounds) {
    this.bounds = bounds;
    this.largest = 1n << BigInt(bounds.maxBits);
    this.least = -this.largest;
  }

  /** `FAILED` if it is beyond the bounds. */
  of(value: Value): Cell {
    if (typeof value === "number") return value;
    if (value instanceof Rational) {
      const { numerator, denominator } = value;
      const isSmall = typeof numerator === "number" && typeof denominator === "number";
      if (isSmall && denominator < FRACTION_SCALE && Math.abs(numerator) < LARGEST_NUMERATOR)
        return numerator + denominator / FRACTION_SCALE;
      if (!this.fits(numerator) || !this.fitsBelow(denominator)) return FAILED;
    } else if (value instanceof List) {
      if (value.length > this.bounds.maxLength || !this.fitsBelow(value.denominator)) return FAILED;
      if (value.length > 0 && !this.fits(numeratorAt(value, value.length - 1))) return FAILED;
    } else if (value !== null && !this.fits(value)) {
      return FAILED;
    }
    return this.values.intern(value);
  }

  withOutput(text: string, cell: Cell): Cell {
    return text === "" ? cell : this.values.intern(new Printed(text, cell));
  }

  /** The cell is not `FAILED`. */
  datumOf(cell: Cell): Value | Printed {
    if (isHandle(cell)) return this.values.valueOf(cell);
    const whole = Math.floor(cell);
    return whole === cell ? cell : new Rational(whole, (cell - whole) * FRACTION_SCALE);
  }

  printedOf(cell: Cell): Printed | undefined {
    const datum = isHandle(cell) ? this.values.valueOf(cell) : undefined;
    return datum instanceof Printed ? datum : undefined;
  }

  private fitsBelow(denominator: Integer): boolean {
    return this.bounds.hasFineFractions ? this.fits(denominator) : denominator < FRACTION_SCALE;
  }

  private fits(value: Integer): boolean {
    return typeof value === "number" || (value < this.largest && value > this.least);
  }
}
