import { applyEdits } from "../../core/edit.js";
import { visible } from "../../core/preview.js";
import { formatReport } from "../../core/report.js";
import { normalizeText } from "../../core/source.js";
import { LineIndex } from "../../core/span.js";
import { WrappedSource } from "../../core/wrapping.js";
import { STDOUT } from "../../node/stdio.js";
import { check, type Finding } from "../../tools/check.js";
import { countOf, describeSize } from "../../tools/size.js";
import { colorsFor } from "../colors.js";
import { type CliCommand, print, printJson } from "../command.js";
import { jsonFlag, programFlags } from "../flags.js";
import { loadProgram } from "../program.js";

/** Each finding shown quotes its line; `--json` has them all. */
const MAX_SHOWN = 100;

/** A longer line is not shown as it would be after a fix. */
const MAX_FIXED_LINE = 120;

/** `text` is the finding's part, as it was given. */
function describeFix({ fix, line }: Finding, text: string): string {
  if (!fix) return "";
  const fixed = new LineIndex(normalizeText(applyEdits(text, fix.edits))).textOf(line);
  const preview = fixed.length > MAX_FIXED_LINE ? "" : `  ${visible(fixed.replaceAll("\t", " "))}\n`;
  return `  fix: ${visible(fix.title)}\n${preview}`;
}

export const command: CliCommand = {
  name: "pentaglot check",
  synopsis: "FILE | -l LANGUAGE -e CODE [options]",
  description:
    "Reports syntax errors (exit status 1), likely mistakes with their fixes, and the size, without running the program.",
  flags: { ...programFlags, ...jsonFlag },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const { source, fileName, ...program } = await loadProgram(args);
    const result = check(source, { ...program, original: args.has("original") });
    const { ok, findings } = result;
    if (args.has("json")) {
      printJson(result);
    } else {
      const colors = colorsFor(STDOUT);
      const wrapped = WrappedSource.of(source, program);
      for (const finding of findings.slice(0, MAX_SHOWN)) {
        const report = formatReport(
          { ...finding, message: `${finding.severity}: ${finding.message}` },
          wrapped,
          fileName,
        );
        print(report.replace(/.*/, ok ? colors.yellow : colors.red));
        print(describeFix(finding, (finding.part && program[finding.part]) ?? source));
      }
      if (findings.length > MAX_SHOWN) print(`… and ${findings.length - MAX_SHOWN} more\n`);
      const summary =
        findings.length === 0 ? colors.green("ok") : countOf(findings.length, ok ? "warning" : "error");
      print(`${fileName}: ${summary}; ${describeSize(result)}\n`);
    }
    return ok ? 0 : 1;
  },
};
