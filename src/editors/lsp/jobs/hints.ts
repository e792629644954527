import { type InlayHint, InlayHintKind, type Range } from "vscode-languageserver";
import { cutShort, visible } from "../../../core/preview.js";
import { GivenText } from "../../../tools/editing/given-text.js";
import { explain } from "../../../tools/explain.js";
import { countOf } from "../../../tools/size.js";
import { tokenize } from "../../../tools/tokenize.js";
import { type CaseFile, casesOf } from "./case-file.js";
import type { Program } from "./program.js";
import { UNASKED_RUN } from "./running.js";

const MOST_HINTS = 5000;
const LABEL_LENGTH = 16;
/** A longer program is not run for hints. */
const LONGEST_EXPLAINED = 100_000;

/** The numbers behind literals that do not show them. */
export function literalHints(program: Program, range: Range): InlayHint[] {
  const wanted = program.spanOf(range);
  return tokenize(program.code, program.options)
    .filter(({ value, end }) => value !== undefined && wanted.start <= end && end <= wanted.end)
    .slice(0, MOST_HINTS)
    .map(({ value, end }) => ({
      position: program.positionAt(end),
      label: String(value),
      kind: InlayHintKind.Parameter,
      paddingRight: true,
    }));
}

/** What each command gave the first time that it ran, on the first case. */
export function valueHints(program: Program, caseFile: CaseFile): InlayHint[] {
  const { code, options } = program;
  const [first] = casesOf(caseFile).cases;
  if (!first || code.length > LONGEST_EXPLAINED) return [];
  const given = new GivenText(code);
  return explain(code, { ...options, ...UNASKED_RUN, input: first.stdin })
    .commands.flatMap(({ span, value, isLiteral, runs = 0, description }): InlayHint[] => {
      if (!value || isLiteral) return [];
      const times = runs > 1 ? ` (the first of ${countOf(runs, "run")})` : "";
      return [
        {
          position: program.positionAt(given.span(span).end),
          label: `→${visible(cutShort(value, LABEL_LENGTH))}`,
          tooltip: visible(`${description}: ${value}${times}`),
          kind: InlayHintKind.Type,
          paddingRight: true,
        },
      ];
    })
    .slice(0, MOST_HINTS);
}
