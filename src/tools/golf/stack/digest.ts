import { asProgramError } from "../../../core/execute.js";
import type { Digester, Kinds, Workbench } from "../../../core/golfing/stack-space.js";
import { closeSizeInBits } from "../../../numbers/big-cost.js";
import { mix } from "./tables.js";

/** So a value prints as at least about as many characters as its size. */
const BITS_PER_UNIT = 16;
/** The largest prime that is a safe integer. */
const MODULUS = 9007199254740881n;
const TAGS = { double: 0x5bd1e995, bigInteger: 0x27d4eb2f, text: 0x165667b1, group: 0x2545f491 };

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** A value's size, and 64 bits of hash, by which values are told apart. The size counts items, characters and bits. */
export class Digest implements Digester {
  low = 0;
  high = 0;
  size = 0;
  private limit = 0;
  private readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  /** False, with no hash, if the value is larger than the limit. */
  take(value: unknown, limit: number): boolean {
    this.low = 1;
    this.high = 2;
    this.size = 1;
    this.limit = limit;
    try {
      this.bench.digest(value, this);
    } catch (error) {
      // The value is nested too deeply for the native stack.
      if (asProgramError(error).kind === "limit") return false;
    }
    return this.size <= limit;
  }

  number(value: number): void {
    if ((value | 0) === value && (value !== 0 || 1 / value > 0)) {
      this.add(value);
    } else {
      double[0] = value;
      this.add(TAGS.double);
      this.add(halves[0]);
      this.add(halves[1]);
    }
  }

  bigInteger(value: bigint): void {
    if (this.size > this.limit) return;
    const magnitude = Math.abs(Number(value));
    this.size += Math.ceil(
      (magnitude < Infinity ? Math.log2(magnitude) : closeSizeInBits(value)) / BITS_PER_UNIT,
    );
    if (this.size > this.limit) return;
    this.add(TAGS.bigInteger);
    this.number(Number(value % MODULUS));
  }

  text(value: string): void {
    if (!this.group(0, value.length)) return;
    this.add(TAGS.text);
    for (let index = 0; index < value.length; index++) this.add(value.charCodeAt(index));
  }

  group(kind: Kinds, count: number): boolean {
    this.size += count;
    this.add(TAGS.group + kind);
    this.add(count);
    return this.size <= this.limit;
  }

  private add(word: number): void {
    this.low = mix(this.low, word);
    const sum = (Math.imul(this.high, 0x2c1b3c6d) + Math.imul(word, 0x297a2d39) + 1) | 0;
    this.high = sum ^ (sum >>> 16);
  }
}
