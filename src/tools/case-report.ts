import { cutShort, visible } from "../core/preview.js";
import { formatReport } from "../core/report.js";
import { WrappedSource, type Wrapping } from "../core/wrapping.js";
import { type CaseResult, isRightOutput } from "./judge.js";
import { type Colors, formatDiff, NO_COLORS } from "./output-diff.js";

export interface CaseReportOptions {
  readonly program: Wrapping & { readonly source: string; readonly fileName: string };
  readonly trim?: boolean;
  readonly colors?: Colors;
}

function outputLines(result: CaseResult, { trim, colors = NO_COLORS }: CaseReportOptions): string[] {
  if (isRightOutput(result.stdout, result.case, trim)) return [];
  // White space that is ignored would only clutter the diff.
  const tidy = (text: string): string =>
    trim || result.case.trim ? text.trimEnd().replace(/.$/s, "$&\n") : text;
  return formatDiff(tidy(result.case.stdout), tidy(result.stdout), colors);
}

function errorLines({ error }: CaseResult, { program }: CaseReportOptions): string[] {
  if (!error) return [];
  return formatReport(error, WrappedSource.of(program.source, program), program.fileName)
    .trimEnd()
    .split("\n");
}

/** A line for a case that passed; for one that failed, also its input and what went wrong. */
export function formatCaseResult(result: CaseResult, index: number, options: CaseReportOptions): string {
  const { colors = NO_COLORS } = options;
  const { name, stdin, exit } = result.case;
  const title = `case ${index + 1}${name ? `: ${visible(name)}` : ""}`;
  if (result.passed) return `${colors.green("pass")} ${title}\n`;
  const details = [
    `input: ${visible(JSON.stringify(cutShort(stdin)))}`,
    ...outputLines(result, options),
    ...(exit === undefined || exit === result.exitCode
      ? []
      : [`exit status ${result.exitCode}, expected ${exit}`]),
    ...errorLines(result, options),
  ];
  return `${colors.red("FAIL")} ${title}\n${details.map((line) => `    ${line}\n`).join("")}`;
}
