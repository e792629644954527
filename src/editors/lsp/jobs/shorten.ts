import { applyEdits } from "../../../core/edit.js";
import { cutShort } from "../../../core/preview.js";
import { GivenText } from "../../../tools/editing/given-text.js";
import { coincidenceWarning } from "../../../tools/golf/coincidence.js";
import { GOLF_CAVEAT, golf, type Improvement } from "../../../tools/golf/index.js";
import { countOf } from "../../../tools/size.js";
import { type CaseFile, casesOf } from "./case-file.js";
import type { Program } from "./program.js";
import { size } from "./running.js";

const SEARCH_MEMORY_MB = 512;

export interface Shorter {
  /** Cut short, for a message. */
  readonly code: string;
  /** The whole document. */
  readonly text: string;
  readonly bytes: number;
  /** What the user should know about it, in sentences. */
  readonly caveats: string;
}

/** The document with other code, keeping its `#!` line and its line ends; undefined if a file cannot hold that code. */
function withCode({ text, code }: Program, shorter: string): string | undefined {
  const given = new GivenText(code);
  const edits = given.faithfulEdits([{ start: given.start, end: given.source.length, text: shorter }]);
  if (!edits) return undefined;
  // A file's last line end is not code, so code that ends in one needs another.
  const ending = text.slice(code.length) || (shorter.endsWith("\n") ? "\n" : "");
  return shorter.endsWith("\r") && ending === "\n" ? undefined : applyEdits(code, edits) + ending;
}

/** Tells each improvement as it comes, since a search that is cancelled gives no result. The result says why there was none. */
export async function shorten(
  program: Program,
  { caseFile, timeMs }: { caseFile: CaseFile; timeMs: number },
  tell: (shorter: Shorter) => void,
): Promise<string> {
  const { cases, problem } = casesOf(caseFile);
  if (problem) return `Shorten needs cases: ${problem}.`;
  const onImprovement = ({ code, bytes, endsInError }: Improvement): void => {
    const text = withCode(program, code);
    const doubt = coincidenceWarning(cases, bytes);
    const caveats = [
      GOLF_CAVEAT,
      endsInError && "It ends in an error, after the right output.",
      doubt && `Take care: ${doubt}.`,
    ];
    if (text !== undefined)
      tell({ code: cutShort(code), text, bytes, caveats: caveats.filter(Boolean).join(" ") });
  };
  const { ending, failedCases, warnings } = await golf(program.code, cases, {
    ...program.options,
    timeMs,
    memoryMb: SEARCH_MEMORY_MB,
    onImprovement,
  });
  if (ending === "startFails") {
    return `Shorten needs a program that passes, and this one fails ${countOf(failedCases.length, "case")}.`;
  }
  if (ending === "crashed") throw new Error(warnings.join("; "));
  return `Nothing shorter than ${size(program)} was found.`;
}
