import type { Integer } from "../../../numbers/integer.js";

const LOWEST = -(2 ** 31);
const HIGHEST = 2 ** 31 - 1;

/** The author's interpreter reads a number that does not fit 32 bits as the nearest one that does. */
export function clamp(value: Integer): number {
  return value < LOWEST ? LOWEST : value > HIGHEST ? HIGHEST : Number(value) | 0;
}
