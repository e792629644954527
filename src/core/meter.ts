import type { Holdings } from "./census.js";
import { CensusGauge } from "./census-gauge.js";
import { HeapGauge, holdsGarbage, type MemoryGauge } from "./heap-gauge.js";
import type { HeapProbe } from "./host.js";
import { DEFAULT_MEMORY_MB, type Limits, limitError } from "./limits.js";
import type { Output } from "./output.js";

const MEGABYTE = 2 ** 20;
/** Steps between two looks at the clock. */
const FUEL_SLICE = 1000;
/** A look at the heap is a system call, so it waits for a share of the limit to be reserved, within these bounds. */
const HEAP_CHECKS_PER_LIMIT = 32;
const LEAST_UNCHECKED_BYTES = 2 * MEGABYTE;
const MOST_UNCHECKED_BYTES = 8 * MEGABYTE;
/** About as fast as a program can allocate small values, which nobody reports. */
const UNREPORTED_BYTES_PER_MS = MEGABYTE;
/** An operation that cannot be interrupted may overrun the time limit by this much. */
const OVERRUN_MS = 500;
/** Output does not wait for a longer operation, which the user may give up on. */
const NOTICEABLE_MS = 50;
const BYTES_PER_STEP = 64;

/** Counts a run's steps, time, memory and depth, and throws when one passes its limit. */
export class Meter {
  /** Generated code counts this down and calls `refuel` when it is negative. */
  fuel = 0;
  /** Source offset of the command that is running, which places its errors. */
  at = 0;
  readonly maxDepth: number;
  /** Runs at each refuel; a language checks here what it grows unchecked, such as its stack. */
  watch: (() => void) | undefined;
  /** Counted where the heap cannot be measured; see `Machine.hold`. */
  holdings: Holdings | undefined;

  private readonly limits: Limits;
  private readonly heap: HeapProbe | undefined;
  private readonly output: Pick<Output, "flush" | "flushIfDue">;
  // The times and counts start as doubles, which they would soon become at the cost of V8's optimised code.
  private deadline = Infinity;
  private stepsLeft = Infinity;
  private readonly maxBytes: number;
  private gauge: MemoryGauge | undefined;
  private heapCheckedAt = -Infinity;
  /** The first look comes early, since it sets the baseline. */
  private checkAfterBytes = LEAST_UNCHECKED_BYTES;
  private uncheckedBytes = 0;

  constructor(
    limits: Limits,
    defaultDepth: number,
    heap: HeapProbe | undefined,
    output: Pick<Output, "flush" | "flushIfDue">,
  ) {
    this.limits = limits;
    this.maxDepth = limits.depth ?? defaultDepth;
    this.maxBytes = (limits.memoryMb ?? DEFAULT_MEMORY_MB) * MEGABYTE;
    this.heap = heap;
    this.output = output;
  }

  /** Starts the clock and the step count anew. */
  start(): void {
    // Once the engine is on the native stack, its optimised code can keep an earlier run's data alive. Otherwise
    // the gauge waits for the first check, so that a tiny program never pays for it.
    if (this.heap && holdsGarbage(this.heap, this.maxBytes)) this.gauge ??= this.makeGauge();
    this.heapCheckedAt = Date.now();
    this.deadline = this.heapCheckedAt + (this.limits.timeMs ?? Infinity);
    this.stepsLeft = Math.floor(this.limits.steps ?? Infinity);
    this.takeFuel();
  }

  refuel(): void {
    this.stepsLeft += this.fuel;
    if (this.stepsLeft < 0) throw limitError("steps", this.limits.steps ?? 0);
    this.takeFuel();
    const now = this.checkTime();
    this.watch?.();
    if ((now - this.heapCheckedAt) * UNREPORTED_BYTES_PER_MS >= this.checkAfterBytes) {
      this.heapCheckedAt = now;
      this.checkHeap(0);
    }
    this.output.flushIfDue(now);
  }

  spend(steps: number): void {
    if (steps <= this.fuel) {
      this.fuel -= steps;
    } else {
      // Fuel must stay a small integer, or V8 boxes it in every loop.
      this.stepsLeft -= steps;
      this.refuel();
    }
  }

  reserveBytes(bytes: number): void {
    this.uncheckedBytes += bytes;
    if (this.uncheckedBytes >= this.checkAfterBytes || bytes > this.maxBytes) this.checkHeap(bytes);
    this.spend(Math.floor(bytes / BYTES_PER_STEP) | 0);
  }

  /** Refuses an operation that nothing could interrupt if it would end well after the time limit. */
  foresee(expectedMs: number): void {
    if (expectedMs > OVERRUN_MS && expectedMs > this.timeLeft() + OVERRUN_MS) {
      throw limitError("timeMs", this.limits.timeMs ?? 0, "this operation alone would take longer");
    }
    if (expectedMs > NOTICEABLE_MS) this.output.flush();
    this.spend(Math.min(Math.floor(expectedMs * 1000), 2 ** 30) | 0);
  }

  timeLeft(): number {
    return this.deadline - Date.now();
  }

  checkTime(): number {
    const now = Date.now();
    if (now >= this.deadline) this.outOfTime();
    return now;
  }

  outOfTime(): never {
    throw limitError("timeMs", this.limits.timeMs ?? 0);
  }

  tooDeep(): never {
    throw limitError("depth", this.maxDepth);
  }

  private takeFuel(): void {
    this.fuel = Math.min(FUEL_SLICE, this.stepsLeft) | 0;
    this.stepsLeft -= this.fuel;
  }

  private checkHeap(comingBytes: number): void {
    const reportedBytes = this.uncheckedBytes;
    this.uncheckedBytes = 0;
    this.gauge ??= this.makeGauge();
    if (comingBytes > this.gauge.maxBytes || this.gauge.isOverLimit(comingBytes, reportedBytes)) {
      throw limitError("memoryMb", Math.round(this.gauge.maxBytes / MEGABYTE));
    }
    const share = this.gauge.maxBytes / HEAP_CHECKS_PER_LIMIT;
    this.checkAfterBytes = Math.min(Math.max(share, LEAST_UNCHECKED_BYTES), MOST_UNCHECKED_BYTES) | 0;
  }

  private makeGauge(): MemoryGauge {
    if (!this.heap) return new CensusGauge(this.holdings ?? { root: {}, outside: [] }, this.maxBytes);
    const startedAt = Date.now();
    const gauge = new HeapGauge(this.heap, this.maxBytes);
    // The run does not pay for collecting the garbage of others.
    this.deadline += Date.now() - startedAt;
    return gauge;
  }
}
