import type { HeapProbe } from "./host.js";

/** Tells whether what a run holds, with an allocation that is about to come, passes its memory limit. */
export interface MemoryGauge {
  /** The limit in force, which the platform may have lowered. */
  readonly maxBytes: number;
  /** `reportedBytes` is all that commands have reserved since the last call, the coming bytes included. */
  isOverLimit(comingBytes: number, reportedBytes: number): boolean;
}

/** The size of V8's young generation, which any heap has. Asking for the real capacity costs 4 ms. */
const ASSURED_HEAP_BYTES = 48 * 2 ** 20;
/** Leaves room for the copy that growing an array or flattening a string makes. */
const USABLE_HEAP_SHARE = 0.5;
/** The share of the limit by which a measurement may be off, which spares most collections. */
export const TOLERANCE = 1 / 8;

/** What runs have seen of a heap. */
interface History {
  /** The least that it has held since it was last collected between runs: an estimate of the host's own data. */
  live: number;
  lastUsed: number;
}

const histories = new WeakMap<HeapProbe, History>();

/** Whether an earlier run left more behind than a run with this limit may ignore. */
export function holdsGarbage(heap: HeapProbe, maxBytes: number): boolean {
  const history = histories.get(heap);
  return history !== undefined && history.lastUsed - history.live > maxBytes * TOLERANCE;
}

/** Measures how much the live heap has grown during a run. */
export class HeapGauge implements MemoryGauge {
  maxBytes: number;
  private readonly heap: HeapProbe;
  private readonly history: History;
  private baseline: number;
  private knowsCapacity = false;
  private collectAbove: number;

  constructor(heap: HeapProbe, maxBytes: number) {
    this.heap = heap;
    this.maxBytes = maxBytes;
    this.collectAbove = maxBytes;
    this.history = histories.get(heap) ?? { live: 0, lastUsed: 0 };
    histories.set(heap, this.history);
    this.baseline = this.measureBaseline();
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
    const used = this.heap.used();
    this.history.lastUsed = used;
    this.baseline = Math.min(this.baseline, used);
    return used - this.baseline;
  }

  /** Garbage in the baseline would be extra room for this run once it is freed, so much of it is collected first. */
  private measureBaseline(): number {
    const { heap, history } = this;
    history.lastUsed = heap.used();
    if (holdsGarbage(heap, this.maxBytes)) {
      heap.collect();
      history.lastUsed = heap.used();
      history.live = history.lastUsed;
    }
    history.live = Math.min(history.live, history.lastUsed);
    return history.lastUsed;
  }
}
