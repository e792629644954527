/** In the units of `work`: about what one operation on one sample takes. */
const WORK_PER_SLICE = 20_000;

/** Counts what a search does, since it may not read the clock. */
export class Effort {
  candidates = 0;
  work = 0;
  private sliceEnd = WORK_PER_SLICE;
  private reported = 0;

  /** Whether it is time to yield. */
  isDue(): boolean {
    return this.work >= this.sliceEnd;
  }

  /** Starts the next slice, and gives the candidates of the last. */
  endSlice(): number {
    const fresh = this.candidates - this.reported;
    this.reported = this.candidates;
    this.sliceEnd = this.work + WORK_PER_SLICE;
    return fresh;
  }
}
