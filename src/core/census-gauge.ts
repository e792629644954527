import { bytesHeld, type Holdings } from "./census.js";
import { type MemoryGauge, TOLERANCE } from "./heap-gauge.js";

const SHORTEST_INTERVAL_MS = 50;
/** While a program's data does not grow, it runs this many times as long as its last census took. */
const STEADY_WAIT = 8;

/**
 * Holds the memory limit where the heap cannot be measured, as in a browser, by counting what the engine's state
 * holds. A census is taken when the allocations that commands reported could have reached the limit, and from time
 * to time for the small ones that nobody reports.
 */
export class CensusGauge implements MemoryGauge {
  readonly maxBytes: number;
  private readonly holdings: Holdings;
  private counted = 0;
  private reported = 0;
  private dueAt = Date.now() + SHORTEST_INTERVAL_MS;

  constructor(holdings: Holdings, maxBytes: number) {
    this.holdings = holdings;
    this.maxBytes = maxBytes;
  }

  isOverLimit(comingBytes: number, reportedBytes: number): boolean {
    if (this.maxBytes === Infinity) return false;
    this.reported += reportedBytes;
    const room = Math.max(this.maxBytes - this.counted, this.maxBytes * TOLERANCE);
    const startedAt = Date.now();
    if (this.reported <= room && startedAt < this.dueAt) return false;
    const before = this.counted;
    this.counted = bytesHeld(this.holdings, this.maxBytes);
    this.reported = comingBytes;
    const now = Date.now();
    const wait = this.counted > before * (1 + TOLERANCE) ? 0 : (now - startedAt) * STEADY_WAIT;
    this.dueAt = now + Math.max(SHORTEST_INTERVAL_MS, wait);
    return this.counted + comingBytes > this.maxBytes;
  }
}
