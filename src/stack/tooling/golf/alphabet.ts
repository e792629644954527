// What the alphabets of the languages have in common.

import type { StackCommand } from "../../commands/define.js";
import { isSearched } from "./steps.js";

/** Rarities. A search in order of likelihood gets to a sum of six in a few seconds. */
export const EVERYDAY = 1;
export const UNUSUAL = 2;
export const RARE = 3;
export const OBSCURE = 5;

export function countTo(last: number, first = 0): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export const DIGITS = (): string[] => countTo(9).map(String);

/** The blocks of two tokens that are tried, which both languages spell alike. */
export function pairsOfTokens(): string[] {
  return [...DIGITS(), "d"].flatMap((first) => [..."+-*/%^<>="].map((second) => first + second));
}

export function rarityOfInteger(value: number): number {
  if (value >= 0 && value <= 9) return EVERYDAY;
  if ([-1, 10, 100, 1000].includes(value)) return UNUSUAL;
  return value > -10 && value < 100 ? RARE : OBSCURE;
}

/** What a block adds to its rarity if it does not take as many values as it is fed. */
export function rarityOfMisfit(inner: StackCommand | undefined, fed: number | undefined): number {
  return inner?.overloads.some(({ operands }) => operands.length === fed) ? 0 : UNUSUAL;
}

/** Whether the search tries it by itself. */
export function isTried({ overloads }: StackCommand): boolean {
  return overloads.some(isSearched);
}

/** Whether the search tries it in a block, where any of its overloads may run. */
export function isTriedInBlock({ overloads }: StackCommand): boolean {
  return overloads.every(isSearched);
}

/** A text as the shortest piece that it repeats, and how often. */
export function asRepetition(text: string): { piece: string; count: number } {
  const period = (text + text).indexOf(text, 1);
  return period > 0
    ? { piece: text.slice(0, period), count: text.length / period }
    : { piece: text, count: 1 };
}
