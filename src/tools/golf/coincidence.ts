import type { TestCase } from "../cases.js";

/** Programs are far from independent guesses, so the cases must hold this many bits more than the count suggests. */
const MARGIN_BITS = 4;
/** What a byte of code can choose among, at most: about 64 useful symbols. */
const BITS_A_BYTE = 6;
/** For a warning before the search. */
const USUAL_CANDIDATES = 2 ** 28;

/**
 * A rough count of the bits that a program must get right. A case whose output is new costs its own spelling; one
 * that repeats an earlier output costs only the choice among them, by how rare that output is.
 */
export function informationIn(cases: readonly TestCase[]): number {
  const outputs = [...new Map(cases.map(({ stdin, stdout }) => [stdin, stdout.trimEnd()])).values()];
  const counts = new Map<string, number>();
  for (const output of outputs) counts.set(output, (counts.get(output) ?? 0) + 1);
  let bits = 0;
  for (const [output, count] of counts) {
    bits += output.length * Math.log2(10) + (count - 1) * Math.log2(outputs.length / count);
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
  const advice = "add cases with other inputs and outputs";
  if (inputs.size === 1)
    return `a coincidence is likely, since one case lets a program ignore its input; ${advice}`;
  const bits = informationIn(cases);
  // Only programs that are no longer than the result competed with it.
  const choiceBits = Math.min(Math.log2(Math.max(1, candidates)), BITS_A_BYTE * bytes);
  if (inputs.size > 3 && bits >= choiceBits + MARGIN_BITS) return undefined;
  if (bits >= 2 * (choiceBits + MARGIN_BITS)) return undefined;
  return `a coincidence is likely, since ${inputs.size} cases with about ${Math.round(bits)} bits of output are few for so many candidates; ${advice}`;
}
