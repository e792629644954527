// @ writes a number as one character, which few fonts have and nobody can read, so the page draws its value.

import { displayWidth } from "pentaglot";

/** Characters that are numbers, with their values. */
export type Numbers = ReadonlyMap<string, number>;

export const NO_NUMBERS: Numbers = new Map();

export interface NumberPiece {
  /** What the text has in its place. */
  readonly text: string;
  readonly character: string;
  readonly value: number;
  readonly columns: number;
}

export type Piece = string | NumberPiece | { readonly gap: number };

/** The columns of a drawn value. */
function widthOf(value: number): number {
  return String(value).length + 1;
}

export function describeNumber(character: string, value: number): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `U+${code}, the number ${value}`;
}

/** `gaps` holds the room to add after a column, where that is blank. */
export function piecesOf(text: string, numbers: Numbers, gaps?: ReadonlyMap<number, number>): Piece[] {
  if (numbers.size === 0) return [text];
  const pieces: Piece[] = [];
  let plain = "";
  let column = 0;
  for (const character of text) {
    const value = numbers.get(character);
    const gap = character === " " ? gaps?.get(column) : undefined;
    if (value !== undefined)
      pieces.push(plain, { text: character, character, value, columns: widthOf(value) });
    else if (gap) pieces.push(`${plain} `, { gap });
    plain = value !== undefined || gap ? "" : plain + character;
    column += displayWidth(character);
  }
  return [...pieces, plain];
}

/** An explanation writes `<140>` for a number whose character cannot stand alone, and makes room for that. */
function withStandIns(piece: Piece, characters: ReadonlyMap<string, string>): Piece[] {
  if (typeof piece !== "string") return [piece];
  return piece.split(/(<\d+>)/).map((text) => {
    const character = characters.get(text);
    return character ? { text, character, value: Number(text.slice(1, -1)), columns: text.length } : text;
  });
}

/** Each paragraph of an explanation is a line of source, with its commands in their columns below it. */
export function alignedPieces(explanation: string, numbers: Numbers): Piece[] {
  if (numbers.size === 0) return [explanation];
  const standIns = new Map(Array.from(numbers, ([character, value]) => [`<${value}>`, character]));
  return explanation.split(/(?<=\n\n)/).flatMap((paragraph) => {
    const lines = paragraph.split(/(?<=\n)/);
    const gaps = new Map<number, number>();
    let column = 0;
    for (const character of lines[0]) {
      const value = numbers.get(character);
      const width = displayWidth(character);
      if (value !== undefined) gaps.set(column, widthOf(value) - width);
      column += width;
    }
    return lines
      .flatMap((line) => piecesOf(line, numbers, gaps))
      .flatMap((piece) => withStandIns(piece, standIns));
  });
}
