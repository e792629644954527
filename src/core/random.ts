import { spendStep } from "./work.js";

/** A seeded generator (sfc32), so that a run can be repeated and replayed. */
export class Random {
  private a: number;
  private b: number;
  private c = 0x9e3779b9 | 0;
  private counter = 1;

  constructor(seed: number) {
    this.a = seed | 0;
    this.b = Math.floor(seed / 2 ** 32) | 0;
    // Close seeds give close first outputs until the state is stirred.
    for (let round = 0; round < 15; round++) this.word();
  }

  /** Uniform in [0, 1). */
  float(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  /** A uniform integer in [0, bound). */
  below(bound: number): number {
    return Math.floor(this.float() * bound);
  }

  bigBelow(bound: bigint): bigint {
    // The 64 spare bits make the bias of the remainder negligible.
    const wordCount = Math.ceil(bound.toString(16).length / 8) + 2;
    const words = Array.from({ length: wordCount }, () => this.word().toString(16).padStart(8, "0"));
    return BigInt(`0x${words.join("")}`) % bound;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = items.slice();
    for (let last = result.length - 1; last > 0; last--) {
      spendStep();
      const other = this.below(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }

  private word(): number {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result >>> 0;
  }
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 32);
}
