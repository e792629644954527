import { withoutShebang } from "../core/source.js";

export interface Size {
  /** In UTF-8. */
  readonly bytes: number;
  /** In code points. */
  readonly characters: number;
}

/** A `#!` line does not count. */
export function measure(code: string): Size {
  const counted = withoutShebang(code);
  return { bytes: new TextEncoder().encode(counted).length, characters: Array.from(counted).length };
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeSize({ bytes, characters }: Size): string {
  return `${countOf(bytes, "byte")}, ${countOf(characters, "character")}`;
}
