import { structuredPatch } from "diff";
import { cutShort, visible } from "../core/preview.js";
import { describeDifference, firstDifference } from "./difference.js";

export type Colors = Readonly<Record<"red" | "green" | "dim", (text: string) => string>>;

export const NO_COLORS: Colors = { red: String, green: String, dim: String };

const MAX_LINES = 40;
const MAX_LINE_LENGTH = 200;
/** Diffing takes time with the square of the edits, and a longer diff would be cut anyway. */
const MAX_EDITS = 1000;

function diffLines(expected: string, actual: string): string[] {
  const patch = structuredPatch("", "", expected, actual, "", "", { context: 2, maxEditLength: MAX_EDITS });
  if (patch) return patch.hunks.flatMap(({ oldStart, lines }) => [`@ line ${oldStart}`, ...lines]);
  const [wanted, got] = [expected.split("\n"), actual.split("\n")];
  const first = wanted.findIndex((line, index) => line !== got[index]);
  const index = first < 0 ? wanted.length : first;
  return [
    `@ line ${index + 1}, the first of many differences`,
    `-${wanted[index] ?? ""}`,
    `+${got[index] ?? ""}`,
  ];
}

/** Spells out a difference that the diff may not show: between lookalikes, or past the cut of a line. */
function hardToSee(expected: string, actual: string): string[] {
  const difference = firstDifference(expected, actual);
  if (!difference) return [];
  const isPlain = /^\p{ASCII}*$/u.test(difference.expected + difference.actual);
  return isPlain && difference.column < MAX_LINE_LENGTH / 2 ? [] : [describeDifference(difference)];
}

/** Lines of a diff, with `-` for what was expected and `+` for what was printed. */
export function formatDiff(expected: string, actual: string, colors: Colors): string[] {
  const lines = diffLines(expected, actual);
  const shown = lines.slice(0, MAX_LINES).map((line) => {
    const paint = line[0] === "-" ? colors.red : line[0] === "+" ? colors.green : colors.dim;
    const text = visible(cutShort(line.slice(1), MAX_LINE_LENGTH));
    return paint(line[0] + text.replace(/ +$/, (spaces) => "·".repeat(spaces.length)));
  });
  const cut = lines.length > MAX_LINES ? [`… ${lines.length - MAX_LINES} more lines`] : [];
  const legend = `${colors.red("- expected")}  ${colors.green("+ printed")}`;
  return [legend, ...shown, ...cut, ...hardToSee(expected, actual)];
}
