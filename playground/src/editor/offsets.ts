import { normalizeText, type Place, type Span } from "pentaglot";

/**
 * Converts offsets between the code as it is written and the source that the library reads, which has the same
 * lines without a byte-order mark or the CR of CRLF.
 */
export class Offsets {
  private readonly source: string;
  /** Where each line's first character of source stands, in the code and in the source. */
  private readonly inCode: number[];
  private readonly inSource: number[];

  constructor(code: string) {
    this.source = normalizeText(code);
    this.inCode = lineStarts(code);
    this.inSource = lineStarts(this.source);
    if (code.startsWith("\ufeff")) this.inCode[0] = 1;
  }

  toCode(offset: number): number {
    return convert(offset, this.inSource, this.inCode);
  }

  toSource(offset: number): number {
    return convert(offset, this.inCode, this.inSource);
  }

  /** The code may have been edited since, so a place past the end of a line or of the text gives that end. */
  placeInCode({ line, column }: Place): number {
    const start = this.inSource[Math.min(line, this.inSource.length) - 1];
    const [text] = this.source.slice(start).split("\n", 1);
    const before = Array.from(text).slice(0, column - 1);
    return this.toCode(start + before.join("").length);
  }

  spanInCode({ start, end }: Span): Span {
    return { start: this.toCode(start), end: this.toCode(end) };
  }
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

function convert(offset: number, from: readonly number[], to: readonly number[]): number {
  let line = 0;
  for (let stride = 2 ** 30; stride >= 1; stride /= 2) if (from[line + stride] <= offset) line += stride;
  return to[line] + Math.max(0, offset - from[line]);
}
