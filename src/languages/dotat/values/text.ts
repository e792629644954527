import { checkLength, reserveCharacters, spendCharacters } from "../../../core/work.js";

/** Any work on a text up to this long is cheap. */
export const SHORT_TEXT = 128;

/** Names can be millions of characters long, so comparing two is work. */
export function isSameName(name: string, other: string | undefined): boolean {
  if (name.length !== other?.length) return false;
  spendCharacters(name.length);
  return name === other;
}

function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** A string that is indexed by code point. Joining two costs constant time: V8 keeps the result as a rope. */
export class Text {
  /** In code points. */
  readonly length: number;
  /** Perhaps a rope, which a look at any character flattens: `read` accounts for that. */
  readonly units: string;
  private isRope: boolean;
  /** Where the last search for a code point ended, so that walking along the text stays linear. */
  private cursorIndex = 0;
  private cursorOffset = 0;

  constructor(units: string, length: number, isRope: boolean) {
    this.units = units;
    this.length = length;
    this.isRope = isRope;
  }

  static of(units: string): Text {
    let length = 0;
    for (let offset = 0; offset < units.length; length++) {
      offset += (units.codePointAt(offset) as number) > 0xffff ? 2 : 1;
    }
    return new Text(units, length, false);
  }

  join(other: Text): Text {
    if (other.length === 0) return this;
    checkLength(this.units.length + other.units.length);
    return new Text(this.units + other.units, this.length + other.length, true);
  }

  /** The whole string, for a caller that goes through all of it. */
  read(): string {
    spendCharacters(this.units.length);
    return this.flat();
  }

  /** Takes `0 <= start <= end <= length`. */
  slice(start: number, end: number): Text {
    if (end - start === this.length) return this;
    return new Text(this.flat().slice(this.offsetOf(start), this.offsetOf(end)), end - start, false);
  }

  /** The difference of the first code points that differ, or else of the lengths. */
  compare(other: Text): number {
    const left = this.flat();
    const right = other.flat();
    const shared = Math.min(left.length, right.length);
    let offset = 0;
    while (offset < shared && left.charCodeAt(offset) === right.charCodeAt(offset)) offset++;
    spendCharacters(offset);
    if (offset === shared) return this.length - other.length;
    return (left.codePointAt(offset) as number) - (right.codePointAt(offset) as number);
  }

  /** Whether `slice` takes constant time. */
  isDirect(): boolean {
    return !this.isRope && this.units.length === this.length;
  }

  /** Whether a preview, which has to be cheap, must leave the characters alone. */
  isLongRope(): boolean {
    return this.isRope && this.length > 10_000;
  }

  private flat(): string {
    if (this.isRope) reserveCharacters(this.units.length);
    this.isRope = false;
    return this.units;
  }

  private offsetOf(index: number): number {
    const { units } = this;
    if (units.length === this.length) return index;
    if (index === this.length) return units.length;
    spendCharacters(Math.abs(index - this.cursorIndex));
    for (; this.cursorIndex < index; this.cursorIndex++) {
      this.cursorOffset += isHighSurrogate(units.charCodeAt(this.cursorOffset)) ? 2 : 1;
    }
    for (; this.cursorIndex > index; this.cursorIndex--) {
      this.cursorOffset -= isHighSurrogate(units.charCodeAt(this.cursorOffset - 2)) ? 2 : 1;
    }
    return this.cursorOffset;
  }
}
