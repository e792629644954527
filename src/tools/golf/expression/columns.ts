import { type Puzzle, START } from "../../../core/golfing/expression-space.js";

/** With this much to match, hardly any of a billion candidates does so by chance. */
const ENOUGH_BITS = 42;
const BITS_PER_CHARACTER = 3;
const MOST_BITS = 15;
const FEWEST_COLUMNS = 4;
const MOST_COLUMNS = 24;
/** An answer this telling makes as good a first test as any longer one, which costs more. */
const FIRST_TEST_BITS = 6;

/**
 * Picks the samples on which every candidate is evaluated: the cheapest, until their answers are hard to hit by
 * chance. The most telling comes first. The rest are tried only on what passes these.
 */
export function chooseColumns(puzzle: Puzzle): number[] {
  const leaves = puzzle.leaves(START);
  const timesSeen = new Map<string, number>();
  const ranked = puzzle.samples
    .map(({ size, answer }, index) => ({ index, size, answer: answer.trim(), repeats: 0, bits: 0 }))
    .sort((a, b) => a.size - b.size);
  for (const entry of ranked) {
    entry.repeats = timesSeen.get(entry.answer) ?? 0;
    timesSeen.set(entry.answer, entry.repeats + 1);
    const isCommon = entry.repeats > 0 || entry.answer === "0" || entry.answer === "1";
    entry.bits = isCommon ? 1 : Math.min(MOST_BITS, BITS_PER_CHARACTER * entry.answer.length);
  }
  // A product that is 0 does not tell its factor, which would spoil the look-up of the whole row.
  const rankOf = ({ index, repeats, answer }: (typeof ranked)[number]): number =>
    repeats + (answer === "0" || leaves.some(({ cells }) => cells[index] === 0) ? 1 : 0);
  ranked.sort((a, b) => rankOf(a) - rankOf(b));
  let [count, bits] = [0, 0];
  while (count < Math.min(ranked.length, MOST_COLUMNS) && (bits < ENOUGH_BITS || count < FEWEST_COLUMNS))
    bits += ranked[count++].bits;
  return ranked
    .slice(0, count)
    .sort((a, b) => Math.min(b.bits, FIRST_TEST_BITS) - Math.min(a.bits, FIRST_TEST_BITS))
    .map(({ index }) => index);
}
