/** V8 makes a longer `new Array` a slow dictionary. */
export const LONGEST_FAST_ARRAY = 2 ** 25;

const PIECE_LENGTH = 2 ** 20;

/** An unfilled array past that length, joined from pieces so that it stays fast. The caller reserves its room. */
export function longArray<T>(length: number): T[] {
  const pieces = new Array<T[]>(Math.floor(length / PIECE_LENGTH)).fill(new Array(PIECE_LENGTH));
  return new Array<T>(length % PIECE_LENGTH).concat(...pieces);
}
