import { asRepetition } from "../../../../stack/tooling/golf/alphabet.js";
import { type Arithmetic, spellingsOf } from "../../../../stack/tooling/golf/constants.js";

/** Only a single-quoted string has escapes. */
export function quote(text: string): string {
  return /["\\]/.test(text) ? `'${text.replace(/['\\]/g, "\\$&")}'` : `"${text}"`;
}

/** The literals for an integer. */
export function integerLiterals(value: bigint): string[] {
  const decimal = `${value}`;
  const mantissa = decimal.replace(/(?<=\d)0+$/, "");
  const literals = [decimal, `${mantissa}e${decimal.length - mantissa.length}`];
  return value < 0n ? literals : [...literals, `${value.toString(16).toUpperCase()}x`];
}

/** The tokens of other ways to push an integer. `pushers` has the functions that push a constant. */
export function integerSpellings(value: bigint, pushers: ReadonlyMap<bigint, string>): string[][] {
  const arithmetic: Arithmetic = {
    literals: (natural) => [pushers.get(natural) ?? [], integerLiterals(natural)].flat(),
    increment: "[",
    decrement: "]",
  };
  return value < 0n ? integerLiterals(value).map((literal) => [literal]) : spellingsOf(value, arithmetic);
}

/** The same for a string. */
export function textSpellings(text: string): string[][] {
  const { piece, count } = asRepetition(text);
  return count > 1 ? [[quote(text)], [quote(piece), `${count}`, "*"]] : [[quote(text)]];
}

/** Programs that may print the text: it may be how a value is written, too. */
export function printersOf(output: string): string[] {
  const values = [output, ...textSpellings(output).map((tokens) => tokens.join(""))];
  return values.flatMap((value) => [value, `${value}P`, `${value}p`, `${value}#`]);
}
