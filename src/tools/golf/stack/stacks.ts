import type { Kinds, Workbench } from "../../../core/golfing/stack-space.js";
import { Digest } from "./digest.js";
import { PairTable, withRoomAt } from "./tables.js";

/** In place of an id: the code fails, passes a bound, or prints what it should not. */
export const DEAD = -1;

const KIND_BITS = 4;
const SIGNATURE_BITS = 3 * KIND_BITS;
export const SIGNATURES = 2 ** SIGNATURE_BITS;
/** Estimates for the heap. */
const BYTES_PER_VALUE = 100;
const BYTES_PER_UNIT = 16;

/** The kinds that a signature stands for, the top last. */
export function kindsOf(signature: number): Kinds[] {
  const kinds: Kinds[] = [];
  for (let rest = signature; rest > 0; rest >>= KIND_BITS) kinds.unshift(1 << ((rest % 2 ** KIND_BITS) - 1));
  return kinds;
}

export interface Mark {
  readonly values: number;
  readonly stacks: number;
  readonly heapBytes: number;
}

/**
 * Hash-consed values and stacks, so that equal ones have one id. A stack is a value on a stack, or a floor: an empty
 * stack with a number, by which its owner knows the case and what has been read and printed.
 */
export class Stacks {
  readonly values: unknown[] = [];
  private readonly bench: Workbench;
  private readonly digest: Digest;
  private readonly hashes = new PairTable();
  /** By value: its size, and the number of its kind in the low bits. */
  private measures: Int32Array = new Int32Array(0);
  private heapBytes = 0;
  private readonly cells = new PairTable();
  /** Two by stack: its depth with its signature in the low bits, and its floor's number. */
  private shapes: Int32Array = new Int32Array(0);

  constructor(bench: Workbench) {
    this.bench = bench;
    this.digest = new Digest(bench);
  }

  get bytes(): number {
    return (
      this.heapBytes +
      this.hashes.bytes +
      this.cells.bytes +
      this.measures.byteLength +
      this.shapes.byteLength
    );
  }

  /** `DEAD` if it is larger than the limit. */
  intern(value: unknown, sizeLimit: number): number {
    const { digest } = this;
    if (!digest.take(value, sizeLimit)) return DEAD;
    const id = this.hashes.intern(digest.low, digest.high);
    if (id === this.values.length) {
      this.values.push(value);
      this.measures = withRoomAt(this.measures, id);
      this.measures[id] = (digest.size << KIND_BITS) | (32 - Math.clz32(this.bench.kindOf(value)));
      this.heapBytes += BYTES_PER_VALUE + BYTES_PER_UNIT * digest.size;
    }
    return id;
  }

  sizeOf(value: number): number {
    return this.measures[value] >> KIND_BITS;
  }

  /** The same in every table, unlike the id. */
  hashOf(value: number): number {
    return this.hashes.first(value);
  }

  floor(number: number): number {
    const id = this.cells.intern(DEAD, number);
    this.describe(id, 0, number);
    return id;
  }

  push(below: number, value: number): number {
    const { cells, shapes } = this;
    const { count } = cells;
    const id = cells.intern(below, value);
    if (id === count) {
      const signature =
        ((shapes[2 * below] << KIND_BITS) | (this.measures[value] % 2 ** KIND_BITS)) & (SIGNATURES - 1);
      this.describe(id, ((this.depthOf(below) + 1) << SIGNATURE_BITS) | signature, shapes[2 * below + 1]);
    }
    return id;
  }

  /** `DEAD` if a value is larger than the limit. */
  pushAll(below: number, values: readonly unknown[], sizeLimit: number): number {
    let stack = below;
    for (const value of values) {
      const id = this.intern(value, sizeLimit);
      if (id === DEAD) return DEAD;
      stack = this.push(stack, id);
    }
    return stack;
  }

  top(stack: number): number {
    return this.cells.second(stack);
  }

  drop(stack: number, count: number): number {
    let rest = stack;
    for (let dropped = 0; dropped < count; dropped++) rest = this.cells.first(rest);
    return rest;
  }

  /** The floor that it stands on. */
  bottomOf(stack: number): number {
    return this.drop(stack, this.depthOf(stack));
  }

  depthOf(stack: number): number {
    return this.shapes[2 * stack] >> SIGNATURE_BITS;
  }

  /** Stands for the kinds of the top three values. */
  signatureOf(stack: number): number {
    return this.shapes[2 * stack] & (SIGNATURES - 1);
  }

  floorNumberOf(stack: number): number {
    return this.shapes[2 * stack + 1];
  }

  /** A new array of the values, from the bottom. */
  valuesOf(stack: number): unknown[] {
    const values = new Array<unknown>(this.depthOf(stack));
    for (let index = values.length - 1, rest = stack; index >= 0; index--, rest = this.cells.first(rest)) {
      values[index] = this.values[this.top(rest)];
    }
    return values;
  }

  mark(): Mark {
    return { values: this.values.length, stacks: this.cells.count, heapBytes: this.heapBytes };
  }

  /** Forgets what has come since the mark. */
  rewind({ values, stacks, heapBytes }: Mark): void {
    this.values.length = values;
    this.hashes.truncate(values);
    this.cells.truncate(stacks);
    this.shapes = this.shapes.slice(0, 2 * stacks);
    this.heapBytes = heapBytes;
  }

  private describe(stack: number, shape: number, floorNumber: number): void {
    this.shapes = withRoomAt(this.shapes, 2 * stack + 1);
    this.shapes[2 * stack] = shape;
    this.shapes[2 * stack + 1] = floorNumber;
  }
}
