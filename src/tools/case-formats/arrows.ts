// Cases as a challenge lists them: `3 -> 9`, one a line.

import { cutShort } from "../../core/preview.js";
import { CaseFileError, type TestCase } from "./test-case.js";

const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const WHOLLY_QUOTED = new RegExp(`^${QUOTED}$`);
/** Matches quoted text only to pass over it. A quote straight after a word, as in `5"`, opens none. */
const QUOTED_OR_ARROW = new RegExp(String.raw`(?<![\w\\])${QUOTED}|(-{1,3}>|={1,3}>|[→⇒⟶⟹↦])`, "g");

const CODE_FENCE = /^(?:`{3,}|~{3,})[\w -]*$/;
/** What may stand above the cases besides one line of title: a heading, its underline, or a lead-in. */
const HEADING = /^#+ |^[-=]{3,}$|:$/;
const INPUT_TITLE = /^[^"]*\binputs?\b/i;
const OUTPUT_TITLE = /^[^"]*\b(?:output|result)s?\b/i;

interface Arrow {
  readonly text: string;
  readonly start: number;
}

interface Line {
  readonly number: number;
  readonly text: string;
  /** Those that may part the input from the output. */
  readonly arrows: readonly Arrow[];
}

/** The arrows outside quotes; only those with white space around them, if there are such. */
function arrowsIn(line: string): Arrow[] {
  const arrows = Array.from(line.matchAll(QUOTED_OR_ARROW))
    .filter((match) => match[1] !== undefined)
    .map((match) => ({ text: match[1], start: match.index }));
  const spaced = arrows.filter(
    ({ text, start }) => (line.charAt(start - 1) + line.charAt(start + text.length)).trim() === "",
  );
  return spaced.length > 0 ? spaced : arrows;
}

export function hasArrow(text: string): boolean {
  return text.split("\n").some((line) => arrowsIn(line).length > 0);
}

function sidesOf({ text }: Line, arrow: Arrow): [input: string, output: string] {
  return [text.slice(0, arrow.start).trim(), text.slice(arrow.start + arrow.text.length).trim()];
}

/** Such as `Input -> Output`. */
function namesColumns(line: Line): boolean {
  const [input, output] = sidesOf(line, line.arrows[0]);
  return INPUT_TITLE.test(input) && OUTPUT_TITLE.test(output);
}

function withoutTitle(lines: readonly Line[]): Line[] {
  let hasTitle = false;
  const first = lines.findIndex((line) => {
    if (line.arrows.length > 0) return !namesColumns(line);
    if (HEADING.test(line.text)) return false;
    const isSecond = hasTitle;
    hasTitle = true;
    return isSecond;
  });
  return first < 0 ? [] : lines.slice(first);
}

function fault({ number, text }: Line, problem: string, advice: string): CaseFileError {
  return new CaseFileError(`line ${number} ${problem}: ${cutShort(text)} (${advice})`);
}

function readSide(side: string, line: Line): string {
  if (!WHOLLY_QUOTED.test(side)) return side;
  try {
    return JSON.parse(side);
  } catch {
    throw fault(
      line,
      "has a quoted side that is not a JSON string",
      "write a backslash as \\\\, a tab as \\t",
    );
  }
}

/** Of several arrows on a line, the one that the other lines use parts it. */
function toCase(line: Line, usualArrows: ReadonlySet<string>): TestCase {
  const { arrows } = line;
  if (arrows.length === 0) throw fault(line, "has no arrow", "a case is one line, such as 3 -> 9");
  const likely = arrows.length === 1 ? arrows : arrows.filter(({ text }) => usualArrows.has(text));
  if (likely.length !== 1) {
    throw fault(line, "has more than one arrow", "put the side that holds one in double quotes");
  }
  const [input, output] = sidesOf(line, likely[0]);
  return { stdin: readSide(input, line), stdout: readSide(output, line), trim: true };
}

export function parseArrowCases(fileText: string): TestCase[] {
  const lines = fileText
    .split(/[\r\n]/)
    .map((text, index) => ({ number: index + 1, text: text.trim() }))
    .filter(({ text }) => text !== "" && !CODE_FENCE.test(text))
    .map((line) => ({ ...line, arrows: arrowsIn(line.text) }));
  // With no case below it, a line is no title.
  const cases = lines.some(({ arrows }) => arrows.length > 0) ? withoutTitle(lines) : lines;
  const usualArrows = new Set(cases.flatMap(({ arrows }) => (arrows.length === 1 ? arrows[0].text : [])));
  return cases.map((line) => toCase(line, usualArrows));
}
