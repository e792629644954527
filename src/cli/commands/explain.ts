import { formatReport } from "../../core/report.js";
import { WrappedSource } from "../../core/wrapping.js";
import { STDOUT } from "../../node/stdio.js";
import { formatAnswer } from "../../tools/answer.js";
import { explain } from "../../tools/explain.js";
import { colorsFor } from "../colors.js";
import { type CliCommand, print, printError, printJson } from "../command.js";
import { grantedCapabilities, jsonFlag, programFlags, runFlags, runSettings } from "../flags.js";
import { loadProgram } from "../program.js";

export const command: CliCommand = {
  name: "pentaglot explain",
  synopsis: "FILE | -l LANGUAGE -e CODE [options]",
  description: "Prints each command in its own column, with what it does.",
  flags: {
    ...programFlags,
    input: { value: "TEXT", help: "run on this input, and name the overloads used and their values" },
    markdown: { help: "print a complete answer for Code Golf Stack Exchange" },
    ...jsonFlag,
    ...runFlags,
  },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const { source, ...program } = await loadProgram(args);
    const capabilities = await grantedCapabilities(args, false);
    const options = { ...runSettings(args), ...program, capabilities, input: args.text("input") };
    const explanation = explain(source, options);
    const { error, result, rows } = explanation;
    const markdown = args.has("markdown") ? formatAnswer(source, explanation, options) : undefined;
    if (args.has("json")) {
      printJson({ ...explanation, markdown });
    } else if (error) {
      printError(formatReport(error, WrappedSource.of(source, program), program.fileName));
    } else {
      const { cyan } = colorsFor(STDOUT);
      print(markdown ?? rows.map(({ code, comment }) => `${code}${comment && cyan(comment)}\n`).join(""));
      // The explanation stands even if the run failed, as golfed programs often do.
      printError(result?.stderr ?? "");
    }
    return error ? 1 : result?.error?.kind === "limit" ? result.exitCode : 0;
  },
};
