export interface Size {
  /** In UTF-8. */
  readonly bytes: number;
  /** In code points. */
  readonly characters: number;
}

export function measure(code: string): Size {
  return { bytes: new TextEncoder().encode(code).length, characters: Array.from(code).length };
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeSize({ bytes, characters }: Size): string {
  return `${countOf(bytes, "byte")}, ${countOf(characters, "character")}`;
}
