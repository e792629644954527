import { bytesOf } from "../../../core/golfing/bytes.js";

/** How a language writes the arithmetic that makes constants. Both have `+`, `-`, `*`, `^` and `d`. */
export interface Arithmetic {
  /** The ways to push a natural number with one token. */
  literals(value: bigint): string[];
  readonly increment: string;
  readonly decrement: string;
  readonly factorial?: string;
}

/** Shorter numbers cannot be computed in fewer bytes, and longer ones are not tried. */
const LEAST_COMPUTED = 1000n;
const MOST_DIGITS = 400;
const LARGEST_BASE = 99n;
const LARGEST_OFFSET = 99n;
const MOST_SPELLINGS = 4;

/** The tokens of a few short ways to push a natural number, the shortest first. */
export function spellingsOf(value: bigint, arithmetic: Arithmetic): string[][] {
  const spellings = arithmetic.literals(value).map((literal) => [literal]);
  if (value >= LEAST_COMPUTED && `${value}`.length <= MOST_DIGITS)
    spellings.push(...computed(value, arithmetic));
  return spellings.sort((left, right) => sizeOf(left) - sizeOf(right)).slice(0, MOST_SPELLINGS);
}

function sizeOf(tokens: readonly string[]): number {
  return bytesOf(tokens.join(" ").replace(/(?<!\d) | (?!\d)/g, ""));
}

/** A power or a factorial, with a small number added, or times a number. */
function* computed(value: bigint, arithmetic: Arithmetic): Generator<string[]> {
  const literal = (natural: bigint): string =>
    arithmetic.literals(natural).reduce((best, text) => (bytesOf(text) < bytesOf(best) ? text : best));
  for (const [round, tokens] of roundNumbers(value + LARGEST_OFFSET, literal, arithmetic.factorial)) {
    const offset = value - round;
    if (offset === 0n) yield tokens;
    else if (offset === 1n) yield [...tokens, arithmetic.increment];
    else if (offset === -1n) yield [...tokens, arithmetic.decrement];
    else if (offset <= LARGEST_OFFSET)
      yield [...tokens, literal(offset < 0n ? -offset : offset), offset < 0n ? "-" : "+"];
    else if (value % round === 0n) yield [...tokens, literal(value / round), "*"];
  }
  const root = BigInt(Math.round(Math.sqrt(Math.min(Number(value), Number.MAX_SAFE_INTEGER))));
  if (root * root === value) yield [literal(root), "d", "*"];
}

function* roundNumbers(
  bound: bigint,
  literal: (natural: bigint) => string,
  factorial: string | undefined,
): Generator<[bigint, string[]]> {
  for (let base = 2n, product = 2n; base <= LARGEST_BASE; product *= ++base) {
    if (factorial && product <= bound) yield [product, [literal(base), factorial]];
    for (let exponent = 2n, power = base * base; power <= bound; exponent++, power *= base) {
      yield [power, [literal(base), exponent === base ? "d" : literal(exponent), "^"]];
    }
  }
}
