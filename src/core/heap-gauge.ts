import type { HeapProbe } from "./host.js";

/** Tells whether what a run holds, with an allocation that is about to come, passes its memory limit. */
export interface MemoryGauge {
  /** The limit in force, which the platform may have lowered. */
  readonly maxBytes: number;
  /** `reportedBytes` is all that commands have reserved since the last call, the coming bytes included. */
  isOverLimit(comingBytes: number, reportedBytes: number): boolean;
}

/** Any engine has this much room, and asking for its real capacity costs milliseconds. */
const ASSURED_HEAP_BYTES = 16 * 2 ** 20;
/** Leaves room for the copy that growing an array or flattening a string makes. */
const USABLE_HEAP_SHARE = 0.5;
/** The share of the limit by which a measurement may be off, which spares most collections. */
export const TOLERANCE = 1 / 8;

/** The least that each heap has held since it was last collected between runs: an estimate of the host's own data. */
const liveBetweenRuns = new WeakMap<HeapProbe, number>();

/** Measures how much the live heap has grown during a run. */
export class HeapGauge implements MemoryGauge {
  maxBytes: number;
  private readonly heap: HeapProbe;
  private readonly onPause: (ms: number) => void;
  private baseline: number | undefined = undefined;
  private knowsCapacity = false;
  private collectAbove: number;

  /** `onPause` hears of time spent on the garbage of earlier runs, which this one must not pay for. */
  constructor(heap: HeapProbe, maxBytes: number, onPause: (ms: number) => void) {
    this.heap = heap;
    this.maxBytes = maxBytes;
    this.collectAbove = maxBytes;
    this.onPause = onPause;
  }

  isOverLimit(comingBytes: number): boolean {
    const needed = this.growth() + comingBytes;
    if (!this.knowsCapacity && needed > ASSURED_HEAP_BYTES) {
      this.knowsCapacity = true;
      this.maxBytes = Math.min(this.maxBytes, this.heap.capacity() * USABLE_HEAP_SHARE);
      this.collectAbove = this.maxBytes;
    }
    if (needed <= this.collectAbove) return false;
    this.heap.collect();
    const live = this.growth();
    // Without slack, a program that lives just under its limit would do nothing but collect.
    this.collectAbove = Math.max(this.maxBytes, live + this.maxBytes * TOLERANCE);
    return live + comingBytes > this.maxBytes;
  }

  private growth(): number {
    // The baseline is taken at the first check, so that a tiny program never pays for it.
    this.baseline ??= this.measureBaseline();
    const used = this.heap.used();
    this.baseline = Math.min(this.baseline, used);
    return used - this.baseline;
  }

  /** Garbage in the baseline would be extra room for this run once it is freed, so much of it is collected first. */
  private measureBaseline(): number {
    const { heap } = this;
    let used = heap.used();
    let live = Math.min(liveBetweenRuns.get(heap) ?? 0, used);
    if (used - live > this.maxBytes * TOLERANCE) {
      const startedAt = Date.now();
      heap.collect();
      used = heap.used();
      live = used;
      this.onPause(Date.now() - startedAt);
    }
    liveBetweenRuns.set(heap, live);
    return used;
  }
}
