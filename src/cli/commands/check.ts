import { formatReport } from "../../core/report.js";
import { sourceOf } from "../../core/source.js";
import { LineIndex } from "../../core/span.js";
import { STDOUT } from "../../node/stdio.js";
import { check } from "../../tools/check.js";
import { countOf, describeSize } from "../../tools/size.js";
import { colorsFor } from "../colors.js";
import { type CliCommand, print, printJson } from "../command.js";
import { jsonFlag, programFlags } from "../flags.js";
import { loadProgram } from "../program.js";

/** Each finding shown quotes its line; `--json` has them all. */
const MAX_SHOWN = 100;

export const command: CliCommand = {
  name: "pentaglot check",
  synopsis: "FILE | -l LANGUAGE -e CODE [options]",
  description:
    "Reports syntax errors (exit status 1), likely mistakes and the size, without running the program.",
  flags: { ...programFlags, ...jsonFlag },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const { source, language, fileName } = await loadProgram(args);
    const result = check(source, { language });
    const { ok, findings } = result;
    if (args.has("json")) {
      printJson(result);
    } else {
      const colors = colorsFor(STDOUT);
      const lines = new LineIndex(sourceOf(source));
      for (const finding of findings.slice(0, MAX_SHOWN)) {
        const report = formatReport(
          { ...finding, message: `${finding.severity}: ${finding.message}` },
          lines,
          fileName,
        );
        print(report.replace(/.*/, ok ? colors.yellow : colors.red));
      }
      if (findings.length > MAX_SHOWN) print(`… and ${findings.length - MAX_SHOWN} more\n`);
      const summary =
        findings.length === 0 ? colors.green("ok") : countOf(findings.length, ok ? "warning" : "error");
      print(`${fileName}: ${summary}; ${describeSize(result)}\n`);
    }
    return ok ? 0 : 1;
  },
};
