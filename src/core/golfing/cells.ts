/**
 * A value in a form that a typed array can hold; equal values have equal cells. A number of the safe range means
 * what its language says, mostly itself. A larger one is a handle from an `Interner`.
 */
export type Cell = number;

/** What an error gives, or a result beyond the bounds. Of an inverse: no operand would do. */
export const FAILED: Cell = Infinity;
/** In a goal, and of an inverse: more than one value may do. */
export const UNKNOWN: Cell = -Infinity;

const FIRST_HANDLE = 2 ** 60;
/** The distance between doubles there. */
const HANDLE_STEP = 2 ** 8;
const FIRST_SLOTS = 256;
/** For the entry in each of the interner's arrays. */
const BYTES_PER_ENTRY = 32;

export function isHandle(cell: Cell): boolean {
  return cell >= FIRST_HANDLE && cell !== FAILED;
}

/** Neither a handle, nor `FAILED` or `UNKNOWN`. */
export function isImmediate(cell: Cell): boolean {
  return Math.abs(cell) <= Number.MAX_SAFE_INTEGER;
}

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** Adds a number to a running 32-bit hash. */
export function mixHash(hash: number, value: number): number {
  // Adding zero turns -0 into 0.
  double[0] = value + 0;
  const low = Math.imul(hash ^ words[1], 0x9e3779b1);
  const high = Math.imul((low ^ (low >>> 15)) + words[0], 0x85ebca6b);
  return high ^ (high >>> 13);
}

export function hashBigInt(value: bigint): number {
  return mixHash(Number(BigInt.asIntN(32, value)), Number(value));
}

export interface ValueTraits<T> {
  hash(value: T): number;
  equals(a: T, b: T): boolean;
  /** Roughly, on the heap. */
  bytes(value: T): number;
}

/** What a search needs of an interner, to drop the values of candidates that it does not keep. */
export interface Releasable {
  readonly count: number;
  readonly bytes: number;
  /** Forgets all but the first `count` values. */
  release(count: number): void;
}

/** Gives each distinct value one handle. */
export class Interner<T> implements Releasable {
  bytes = 0;
  private readonly traits: ValueTraits<T>;
  private readonly values: T[] = [];
  private readonly hashes: number[] = [];
  /** Open addressing; an entry is an index plus 1. */
  private slots = new Int32Array(FIRST_SLOTS);

  constructor(traits: ValueTraits<T>) {
    this.traits = traits;
  }

  get count(): number {
    return this.values.length;
  }

  valueOf(handle: Cell): T {
    return this.values[((handle - FIRST_HANDLE) / HANDLE_STEP) | 0];
  }

  intern(value: T): Cell {
    const { slots, values, hashes, traits } = this;
    const hash = traits.hash(value) >> 1;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const index = slots[slot] - 1;
      if (hashes[index] === hash && traits.equals(values[index], value))
        return FIRST_HANDLE + index * HANDLE_STEP;
    }
    hashes.push(hash);
    slots[slot] = values.push(value);
    this.bytes += BYTES_PER_ENTRY + traits.bytes(value);
    if (2 * values.length > slots.length) this.grow();
    return FIRST_HANDLE + (values.length - 1) * HANDLE_STEP;
  }

  /** The newest entry lies on no other's probe sequence, so its slot can simply be cleared. */
  release(count: number): void {
    const { slots, values, hashes } = this;
    const mask = slots.length - 1;
    while (values.length > count) {
      let slot = (hashes.pop() as number) & mask;
      while (slots[slot] !== values.length) slot = (slot + 1) & mask;
      slots[slot] = 0;
      this.bytes -= BYTES_PER_ENTRY + this.traits.bytes(values.pop() as T);
    }
  }

  private grow(): void {
    const slots = new Int32Array(2 * this.slots.length);
    const mask = slots.length - 1;
    this.hashes.forEach((hash, index) => {
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = index + 1;
    });
    this.slots = slots;
  }
}
