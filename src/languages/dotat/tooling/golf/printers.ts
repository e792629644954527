import { chainOfText, spell } from "./spell.js";

const LONGEST_UNIT = 400;
/** Beyond this, a loop is shorter than a call for each copy. */
const MOST_CALLS = 6;

function print(text: string): string {
  return text === "" ? "" : `.p(${spell(chainOfText(text), true)})`;
}

/** Where the text has the most copies in a row of a unit of this length. */
function longestRun(text: readonly string[], unit: number): { start: number; copies: number } {
  let [start, length] = [0, 0];
  for (let at = 0, from = 0; at + unit < text.length; at++) {
    if (text[at] !== text[at + unit]) from = at + 1;
    else if (at + 1 - from > length) [start, length] = [from, at + 1 - from];
  }
  return { start, copies: 1 + Math.floor(length / unit) };
}

/** Programs that print a text: as it is, and with a stretch that repeats printed by a method. */
export function* printersOf(output: string): Generator<string> {
  yield print(output);
  const text = [...output];
  for (let unit = 1; unit <= Math.min(LONGEST_UNIT, text.length / 2); unit++) {
    const { start, copies } = longestRun(text, unit);
    if (copies < 2) continue;
    const part = (from: number, to?: number): string => print(text.slice(from, to).join(""));
    const [first, repeated, last] = [part(0, start), part(start, start + unit), part(start + copies * unit)];
    // A number divided by itself is nil only for 0.
    yield `${first}.d().a().e(./().&(@.(.-(1))${repeated})).(${copies})${last}`;
    if (copies <= MOST_CALLS) yield `${first}.d().a().e(${repeated}.&(@))${".()".repeat(copies)}${last}`;
  }
}
