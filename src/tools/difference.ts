import { codePointName, visible } from "../core/preview.js";
import { LineIndex, type Place } from "../core/span.js";

/** Where two texts part, and the character that each has there: empty if it has ended. */
export interface Difference extends Place {
  readonly expected: string;
  readonly actual: string;
}

function characterAt(text: string, offset: number): string {
  const codePoint = text.codePointAt(offset);
  return codePoint === undefined ? "" : String.fromCodePoint(codePoint);
}

export function firstDifference(expected: string, actual: string): Difference | undefined {
  if (expected === actual) return undefined;
  let offset = 0;
  while (expected.codePointAt(offset) === actual.codePointAt(offset)) offset++;
  return {
    ...new LineIndex(expected.slice(0, offset)).placeOf(offset),
    expected: characterAt(expected, offset),
    actual: characterAt(actual, offset),
  };
}

function spell(character: string): string {
  if (character === "") return "nothing more";
  if (character === "\n") return "a line end";
  const name = codePointName(character);
  return visible(character) === character ? `"${character}" (${name})` : name;
}

export function describeDifference({ line, column, expected, actual }: Difference): string {
  return `line ${line}, column ${column}: expected ${spell(expected)}, printed ${spell(actual)}`;
}
