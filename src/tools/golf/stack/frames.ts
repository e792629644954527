// A program that must read and print for itself spends its first and last bytes in a few usual ways. Taking those as
// given lets the search reach much further.

import type { Frame } from "./case-search.js";
import { Digest } from "./digest.js";
import { type CaseSample, rank, samplesAfter, WATCHED_STEPS } from "./samples.js";
import type { Tools } from "./tools.js";

const MOST_LINES = 3;

/** The plain frame has no opening and no closing. Gives the likeliest first. */
export function likelyFrames(tools: Tools, plain: Frame): Frame[] {
  const { search, bench } = tools;
  const [probe] = plain.samples;
  const closing = search.footer.trim() === "" ? closingFor(tools, probe) : "";
  const frames = new Map<string, Frame>();
  for (const opening of openingsFor(tools, probe)) {
    const samples = opening === "" ? plain.samples : rank(samplesAfter(opening, search.cases, tools), bench);
    const counterpart = samples.find(({ testCase }) => testCase === probe.testCase);
    if (counterpart === undefined || samples.length < plain.samples.length) continue;
    const digest = new Digest(bench);
    const key = `${counterpart.stack.map((value) => digest.take(value, Infinity) && digest.low)}`;
    if (!frames.has(key)) frames.set(key, { opening, closing, samples });
  }
  return [...frames.values()];
}

function openingsFor(tools: Tools, { stack, unread, testCase }: CaseSample): string[] {
  const { bench, joins } = tools;
  const evaluators = isData(tools, testCase.stdin) ? bench.evaluators : [];
  if (unread.trim() === "") {
    const mayBeText = stack.length > 0 && bench.kindOf(stack.at(-1)) !== bench.kindOf(0);
    return ["", ...(mayBeText ? evaluators.slice(-1) : [])];
  }
  const lines = Math.min(MOST_LINES, unread.trimEnd().split("\n").length);
  const readers = [...evaluators.slice(0, 1), ...bench.readers];
  const openings = readers.map((reader) => joins.spell(new Array<string>(lines).fill(reader)));
  return stack.length > 0 ? ["", ...openings] : openings;
}

/** Whether the text, taken as code, only pushes values. */
function isData({ search }: Tools, text: string): boolean {
  return search.language.tokenize(text).every(({ kind }) => ["number", "string", "bracket"].includes(kind));
}

/** What prints the output, given it as a value or else as a string. */
function closingFor(tools: Tools, sample: CaseSample): string {
  const { search, bench, joins } = tools;
  const { output, earlierOutput, testCase } = sample;
  const isWellFormed = isData(tools, output) && !search.language.isUnfinished(output);
  const literals = [
    ...(isWellFormed ? [output.trim()] : []),
    bench.quote(output.trimEnd()),
    bench.quote(output),
  ];
  bench.steps = WATCHED_STEPS;
  for (const literal of literals) {
    const closing = ["", ...bench.printers].find((printer) => {
      const { printed, stack } = bench.run(bench.operationOf(joins.spell([literal, printer])), [], sample);
      return search.accepts(earlierOutput + printed + bench.printedAtEnd(stack), testCase);
    });
    if (closing !== undefined) return closing;
  }
  return "";
}
