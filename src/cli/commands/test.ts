import { watchFile } from "node:fs";
import { cutShort, visible } from "../../core/preview.js";
import { STDOUT } from "../../node/stdio.js";
import { CaseFileError, parseCases, type TestCase } from "../../tools/cases.js";
import { type CaseResult, judge } from "../../tools/judge.js";
import { describeSize } from "../../tools/size.js";
import { type Arguments, FileError, UsageError } from "../arguments.js";
import { type Colors, colorsFor } from "../colors.js";
import { type CliCommand, print, printError, printJson, reportFailure } from "../command.js";
import { grantedCapabilities, jsonFlag, programFlags, runFlags, runSettings } from "../flags.js";
import { formatDiff } from "../output-diff.js";
import { loadProgram, readText, STDIN_PATH, unreadable } from "../program.js";

const WATCH_INTERVAL_MS = 150;

function readCases(path: string, args: Arguments): TestCase[] {
  try {
    return parseCases(readText(path, args));
  } catch (error) {
    throw error instanceof CaseFileError ? unreadable(path, error) : error;
  }
}

function formatResult(result: CaseResult, index: number, colors: Colors): string {
  const { name, stdin, stdout, exit } = result.case;
  const title = `case ${index + 1}${name ? `: ${visible(name)}` : ""}`;
  if (result.passed) return `${colors.green("pass")} ${title}\n`;
  const details = [
    `input: ${visible(JSON.stringify(cutShort(stdin)))}`,
    ...(result.stdout === stdout ? [] : formatDiff(stdout, result.stdout, colors)),
    ...(exit === undefined || exit === result.exitCode
      ? []
      : [`exit status ${result.exitCode}, expected ${exit}`]),
    ...(result.error ? result.stderr.trimEnd().split("\n").slice(-3) : []),
  ];
  return `${colors.red("FAIL")} ${title}\n${details.map((line) => `    ${line}\n`).join("")}`;
}

async function testOnce(args: Arguments, casesPath: string): Promise<number> {
  const { source, language, fileName } = await loadProgram(args);
  const capabilities = await grantedCapabilities(args, false);
  const options = { ...runSettings(args), language, fileName, capabilities, trim: args.has("trim") };
  const verdict = judge(source, readCases(casesPath, args), options);
  if (args.has("json")) {
    printJson(verdict);
  } else {
    const colors = colorsFor(STDOUT);
    print(verdict.results.map((result, index) => formatResult(result, index, colors)).join(""));
    print(`${verdict.passed} passed, ${verdict.failed} failed; ${describeSize(verdict)}\n`);
  }
  return verdict.failed > 0 ? 1 : 0;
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
  synopsis: "FILE | -l LANGUAGE -e CODE --cases CASES [options]",
  description: "Runs a program on {stdin, stdout} cases, under limits. Exit status 1 if any fails.",
  flags: {
    ...programFlags,
    cases: { value: "CASES", help: "a file of cases, in JSON or JSON Lines" },
    trim: { help: "ignore white space at the end of the output" },
    watch: { help: "run again whenever the program or the cases change" },
    ...jsonFlag,
    ...runFlags,
  },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const casesPath = args.text("cases");
    if (casesPath === undefined) throw new UsageError("--cases CASES is missing");
    return args.has("watch") ? watch(args, casesPath) : testOnce(args, casesPath);
  },
};
