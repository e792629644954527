/** A stretch of source text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Counted from 1; columns count code points. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Indexes a source once, so that finding many places does not rescan it. */
export class LineIndex {
  private readonly source: string;
  private readonly starts: number[] = [0];
  /** Offsets of characters that take two UTF-16 units but one column. */
  private readonly pairs: number[];

  constructor(source: string) {
    this.source = source;
    for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", at + 1)) this.starts.push(at + 1);
    this.pairs = Array.from(source.matchAll(/[\u{10000}-\u{10ffff}]/gu), (match) => match.index);
  }

  placeOf(offset: number): Place {
    const line = countBelow(this.starts, offset + 1);
    const start = this.startOf(line);
    const pairs = countBelow(this.pairs, offset) - countBelow(this.pairs, start);
    return { line, column: offset - start - pairs + 1 };
  }

  startOf(line: number): number {
    return this.starts[line - 1];
  }

  textOf(line: number): string {
    return this.source.slice(
      this.startOf(line),
      line < this.starts.length ? this.starts[line] - 1 : undefined,
    );
  }
}

export function countBelow(sorted: readonly number[], bound: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
