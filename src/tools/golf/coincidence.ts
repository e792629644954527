import type { TestCase } from "../cases.js";
import { countOf } from "../size.js";

/** To be shown with every result. */
export const GOLF_CAVEAT = "It passes these cases, and is not proven for other input.";

/** Fewer leave branches and bounds untried, however long their outputs are. */
const FEWEST_INPUTS = 4;
/** With this many bits to spare, the odds of a chance fit are about 1 in 16. */
const MARGIN_BITS = 4;
/** What a byte of code can choose among, at most: about 64 useful symbols. */
const BITS_A_BYTE = 6;
/** For a warning before the search. */
const USUAL_CANDIDATES = 2 ** 28;

/** An output that is given once costs its spelling, at a digit's worth for each character. */
const BITS_A_CHARACTER = Math.log2(10);

/**
 * A rough count of the bits that a program must get right. An output that recurs is a word such as `true`, which a
 * program gets cheaply, so its cases cost only the choice of it, by how rare it is.
 */
function informationIn(cases: readonly TestCase[]): number {
  const outputs = [...new Map(cases.map(({ stdin, stdout }) => [stdin, stdout.trimEnd()])).values()];
  const counts = new Map<string, number>();
  for (const output of outputs) counts.set(output, (counts.get(output) ?? 0) + 1);
  let bits = 0;
  for (const [output, count] of counts) {
    bits += count === 1 ? output.length * BITS_A_CHARACTER : count * Math.log2(outputs.length / count);
  }
  return bits;
}

/**
 * Says so if one of the programs tried could well fit the cases by chance. Cases without input are the whole
 * task, so there is nothing else for a program to get wrong.
 */
export function coincidenceWarning(
  cases: readonly TestCase[],
  bytes = Infinity,
  candidates = USUAL_CANDIDATES,
): string | undefined {
  const inputs = new Set(cases.map(({ stdin }) => stdin));
  if (inputs.size === 1 && inputs.has("")) return undefined;
  const warning = (reason: string): string =>
    `a coincidence is likely, since ${reason}; add cases with other inputs and outputs`;
  if (inputs.size < FEWEST_INPUTS) return warning(`the cases have only ${countOf(inputs.size, "input")}`);
  const bits = informationIn(cases);
  // Only programs that are no longer than the result competed with it.
  const choiceBits = Math.min(Math.log2(Math.max(1, candidates)), BITS_A_BYTE * bytes);
  if (bits >= choiceBits + MARGIN_BITS) return undefined;
  return warning(
    `${inputs.size} cases with about ${Math.round(bits)} bits of output are few for so many candidates`,
  );
}
