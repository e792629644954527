import { asRepetition } from "../../../../stack/tooling/golf/alphabet.js";
import { type Arithmetic, spellingsOf } from "../../../../stack/tooling/golf/constants.js";
import { presets } from "../../commands/index.js";
import { integerLiteral } from "../../commands/syntax.js";

const LAST_CODE_POINT = 0x10ffffn;
/** Characters that an editor shows, and does not join with the one before. */
const VISIBLE = /^[\p{L}\p{N}\p{P}\p{S}]$/u;

const ARITHMETIC: Arithmetic = {
  literals(value): string[] {
    const character = value <= LAST_CODE_POINT ? String.fromCodePoint(Number(value)) : "";
    return VISIBLE.test(character) ? [`${value}`, `\`${character}`] : [`${value}`];
  },
  increment: "]",
  decrement: "[",
  factorial: "!",
};

export function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The tokens of other ways to push an integer. */
export function integerSpellings(value: bigint): string[][] {
  if (value >= 0n) return spellingsOf(value, ARITHMETIC);
  return [[integerLiteral(value)], ...spellingsOf(-value, ARITHMETIC).map((tokens) => [...tokens, "_"])];
}

/** The same for a string. */
export function textSpellings(text: string): string[][] {
  const { piece, count } = asRepetition(text);
  if (count > 1)
    return [[quote(text)], ...textSpellings(piece).map((tokens) => [...tokens, `${count}`, "*"])];
  const names = [...presets].filter(([, preset]) => preset === text).map(([name]) => [name]);
  return [...names, [[...text].length === 1 && text !== "\n" ? `'${text}` : quote(text)]];
}

/** Programs that may print the text: it may be how a value is written, too. */
export function printersOf(output: string): string[] {
  const strings = textSpellings(output).map((tokens) => tokens.join(""));
  const values = /^-\d+$/.test(output) ? [`_${output.slice(1)}`, ...strings] : [output, ...strings];
  return values.flatMap((value) => [value, `${value}o`, `${value}O`]);
}
