import { bySymbol } from "../../../../core/commands.js";
import { bytesOf } from "../../../../core/golfing/bytes.js";
import { fromBigInt, type Integer } from "../../../../numbers/integer.js";
import { Rational } from "../../../../numbers/rational.js";
import type { AtCommand } from "../../commands/define.js";
import { commands } from "../../commands/index.js";
import { conflicts } from "../../commands/original.js";
import { codePointOf } from "../../syntax/symbols.js";
import { List } from "../../values/list.js";
import { codePointsIfAll, encode, isCharacter } from "../../values/text.js";
import type { Value } from "../../values/value.js";

/** A longer number is not searched for factors. */
const LARGEST_FACTORED = 2 ** 36;
const LONGEST_NUMBER = 10n ** 400n;

export function shortest(spellings: readonly string[]): string {
  return spellings.reduce((best, spelling) => (bytesOf(spelling) < bytesOf(best) ? spelling : best));
}

export function commandsOf(original: boolean): AtCommand[] {
  return [...bySymbol(commands, original ? conflicts : []).values()];
}

export function commandOf<Form extends AtCommand["form"]>(form: Form): AtCommand & { form: Form } {
  return commands.find((command) => command.form === form) as AtCommand & { form: Form };
}

export function largestNumeral(): number {
  const { symbol, lastCodePoint } = commandOf("numeral");
  return lastCodePoint - codePointOf(symbol);
}

/** The digit or number character for a value, if it has one that a file can hold. */
export function spellNumeral(value: number): string | undefined {
  if (!Number.isInteger(value) || value < 0 || value > largestNumeral()) return undefined;
  const spelling = commandOf("numeral").spellInteger?.(BigInt(value));
  return spelling?.length === 1 ? spelling : undefined;
}

/** The string literal for a text, if its braces pair up. At the end of the code it needs no closing. */
export function spellString(text: string, isOpen: boolean): string | undefined {
  const { symbol, closer } = commandOf("quote");
  let depth = 0;
  for (const character of text) {
    if (character === symbol) depth++;
    else if (character === closer && --depth < 0) return undefined;
  }
  if (text.includes("\r\n") || (depth > 0 && !isOpen)) return undefined;
  return symbol + text + (isOpen ? "" : closer);
}

export function textOf(list: List): string | undefined {
  const codePoints = codePointsIfAll(list, isCharacter);
  return codePoints && encode(codePoints);
}

/** A digit or a number character, or one away from that. */
function spellSmall(value: number): string[] {
  const spellings = [
    ["", 0],
    ["^", 1],
    ["_", -1],
  ] as const;
  return spellings.flatMap(([command, step]) => {
    const numeral = spellNumeral(value - step);
    return numeral ? [command + numeral] : [];
  });
}

/** As a sum, difference or product of two numerals, or a product plus a third. */
function spellCompound(value: number): string[] {
  const largest = largestNumeral();
  const spellings: string[] = [];
  const add = (prefix: string, a: number, b: number): void => {
    const [left, right] = [spellNumeral(a), spellNumeral(b)];
    if (left && right) spellings.push(prefix + left + right);
  };
  for (let digit = 0; digit <= 9; digit++) {
    add("-", digit, digit - value);
    add("+", digit, value - digit);
  }
  if (value <= largest || value > LARGEST_FACTORED) return spellings;
  for (
    let factor = Math.max(2, Math.ceil(value / largest));
    factor <= largest && factor * factor <= value + 9;
    factor++
  ) {
    const rest = value % factor;
    if (rest <= 9) add(["*", "^*"][rest] ?? `+${rest}*`, factor, (value - rest) / factor);
    if (rest === factor - 1) add("_*", factor, (value + 1) / factor);
  }
  return spellings;
}

function spellWhole(value: Integer): string {
  const general = commandOf("numeral").spellInteger?.(BigInt(value)) as string;
  if (typeof value === "bigint") return value < 0n ? `-0${spellWhole(fromBigInt(-value))}` : general;
  const negated = value < 0 ? [`-0${spellWhole(-value)}`] : [];
  return shortest([...spellSmall(value), ...spellCompound(value), ...negated, general]);
}

function periodOf(characters: readonly string[]): number {
  const { length } = characters;
  const repeats = (period: number): boolean =>
    length % period === 0 && characters.every((character, index) => character === characters[index % period]);
  let period = 1;
  while (period < length && !repeats(period)) period++;
  return period;
}

function spellText(text: string, isLast: boolean): string | undefined {
  const characters = [...text];
  const period = periodOf(characters);
  const part = spellString(characters.slice(0, period).join(""), false);
  const codePoints = characters.map(codePointOf);
  const isRange = codePoints.length > 0 && codePoints.every((item, index) => item === codePoints[0] + index);
  const spellings = [
    spellString(text, isLast),
    part && text !== "" && `*${part}${spellWhole(characters.length / period)}`,
    isRange && `¨${spellWhole(codePoints[0])}${spellWhole(codePoints[0] + codePoints.length)}`,
    commands.find(
      (command) =>
        command.form === "constant" && command.value instanceof List && textOf(command.value) === text,
    )?.symbol,
  ].filter((spelling) => typeof spelling === "string");
  return spellings.length > 0 ? shortest(spellings) : undefined;
}

/** Short code for a value, if that has a plain form. `isLast` says that no code follows. */
export function spellValue(value: Value, isLast: boolean): string | undefined {
  if (value === null) return undefined;
  if (value instanceof List) {
    const text = textOf(value);
    return text === undefined ? undefined : spellText(text, isLast);
  }
  const parts = value instanceof Rational ? [value.numerator, value.denominator] : [value];
  if (parts.some((part) => part > LONGEST_NUMBER || part < -LONGEST_NUMBER)) return undefined;
  return (parts.length > 1 ? "/" : "") + parts.map(spellWhole).join("");
}
