import { watchFile } from "node:fs";
import { getLanguage } from "../../languages/registry.js";
import { STDOUT } from "../../node/stdio.js";
import { formatCaseResult } from "../../tools/case-report.js";
import { formatConflictHint } from "../../tools/conflict-hint.js";
import { type CaseResult, type JudgeOptions, judge, judgeCase, wouldPassTrimmed } from "../../tools/judge.js";
import { countOf, describeSize } from "../../tools/size.js";
import { type Arguments, FileError, UsageError } from "../arguments.js";
import { caseFlags, casesPathOf, readCases } from "../case-file.js";
import { colorsFor } from "../colors.js";
import { type CliCommand, print, printError, printJson, reportFailure } from "../command.js";
import { grantedCapabilities, jsonFlag, programFlags, runFlags, runSettings } from "../flags.js";
import { loadProgram, STDIN_PATH } from "../program.js";

const WATCH_INTERVAL_MS = 150;

function trimHint(results: readonly CaseResult[]): string {
  const count = results.filter(wouldPassTrimmed).length;
  if (count === 0) return "";
  return `hint: ${countOf(count, "case")} failed only on white space at the end of the output, which --trim ignores\n`;
}

/** A command that differs may give wrong output and no error, which only a second run shows. */
function originalHint(code: string, results: readonly CaseResult[], options: JudgeOptions): string {
  const failures = results.filter(({ passed }) => !passed);
  if (failures.length === 0 || options.original || getLanguage(options.language).conflicts.length === 0)
    return "";
  const passesInOriginal = (result: CaseResult): boolean =>
    judgeCase(code, result.case, { ...options, original: true, capabilities: undefined }).passed;
  if (failures.every(passesInOriginal)) return "hint: each case that failed passes under --original\n";
  return formatConflictHint([...new Set(failures.flatMap(({ error }) => error?.conflicts ?? []))]);
}

async function testOnce(args: Arguments, casesPath: string): Promise<number> {
  const program = await loadProgram(args);
  const capabilities = await grantedCapabilities(args, false);
  const trim = args.has("trim");
  const options = { ...runSettings(args), ...program, capabilities, trim };
  const verdict = judge(program.source, readCases(casesPath, args), options);
  const { results, passed, failed } = verdict;
  if (args.has("json")) {
    printJson(verdict);
  } else {
    const colors = colorsFor(STDOUT);
    print(
      results.map((result, index) => formatCaseResult(result, index, { program, trim, colors })).join(""),
    );
    print(trimHint(results) + originalHint(program.source, results, options));
    print(`${passed} passed, ${failed} failed; ${describeSize(verdict)}\n`);
  }
  return failed > 0 ? 1 : 0;
}

/** Ends only by an error that editing the files cannot mend. */
function watch(args: Arguments, casesPath: string): Promise<number> {
  const paths = [...args.positionals, casesPath];
  if (paths.includes(STDIN_PATH)) throw new UsageError("--watch needs files, not standard input");
  return new Promise((_, reject) => {
    const again = (): void => {
      testOnce(args, casesPath)
        .catch((error) =>
          error instanceof FileError ? reportFailure(command, error) : Promise.reject(error),
        )
        .then(() => printError("Watching for changes; Ctrl-C ends.\n\n"))
        .catch(reject);
    };
    // Polling by name also follows editors that save by replacing the file.
    for (const path of paths) watchFile(path, { interval: WATCH_INTERVAL_MS }, again);
    again();
  });
}

export const command: CliCommand = {
  name: "pentaglot test",
  synopsis: "FILE | -l LANGUAGE -e CODE [--cases CASES] [options]",
  description: `Runs a program on cases, under limits. Exit status 1 if any fails.
Cases are lines such as 3 -> 9, or JSON such as [{"input": "3", "output": "9\\n"}].`,
  flags: {
    ...programFlags,
    ...caseFlags,
    watch: { help: "run again whenever the program or the cases change" },
    ...jsonFlag,
    ...runFlags,
  },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const casesPath = casesPathOf(args);
    return args.has("watch") ? watch(args, casesPath) : testOnce(args, casesPath);
  },
};
