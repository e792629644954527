import { visible } from "../../core/preview.js";
import { catalog } from "../../languages/catalog.js";
import { inThreads } from "../../node/golf/threads.js";
import { STDERR, STDOUT } from "../../node/stdio.js";
import { formatCaseResult } from "../../tools/case-report.js";
import type { TestCase } from "../../tools/cases.js";
import { golf } from "../../tools/golf/golf.js";
import { DEFAULT_TIME_MS, type GolfResult, type Rules } from "../../tools/golf/options.js";
import { judgeCase } from "../../tools/judge.js";
import { type Arguments, UsageError } from "../arguments.js";
import { caseFlags, casesPathOf, readCases } from "../case-file.js";
import { colorsFor } from "../colors.js";
import { type CliCommand, print, printError, printJson } from "../command.js";
import { jsonFlag, limitFlags, programFlags, runSettings, wrappingOf } from "../flags.js";
import { formatImprovement, formatNothingFound, formatResult, ProgressLine } from "../golf-report.js";
import { installedPath } from "../installed.js";
import { chosenLanguage, loadProgram, type Program } from "../program.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

function refusal(
  program: Program,
  cases: readonly TestCase[],
  [index]: readonly number[],
  rules: Rules,
): string {
  const result = judgeCase(program.source, cases[index], rules);
  const report = formatCaseResult(result, index, {
    program,
    trim: rules.trim === true,
    colors: colorsFor(STDERR),
  });
  return `${report}pentaglot: the program must pass its cases before it is golfed; 'pentaglot test' shows them all\n`;
}

/** Until the search has ended, a signal only asks it to. */
async function untilInterrupted(search: (signal: AbortSignal) => Promise<GolfResult>): Promise<GolfResult> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  for (const name of SIGNALS) process.on(name, stop);
  const result = await search(controller.signal);
  for (const name of SIGNALS) process.off(name, stop);
  return result;
}

async function run(args: Arguments): Promise<number> {
  const seconds = args.amount("time");
  const jobs = args.integer("jobs", 1);
  const candidates = args.integer("candidates", 0);
  const program = args.positionals.length > 0 || args.has("eval") ? await loadProgram(args) : undefined;
  const language = program?.language ?? chosenLanguage(args);
  if (!language) throw new UsageError("give a program to shorten, or -l LANGUAGE to find one");
  const cases = readCases(casesPathOf(args), args);
  const rules: Rules = { language, ...runSettings(args), ...wrappingOf(args), trim: args.has("trim") };
  const timeMs =
    seconds === undefined ? (candidates === undefined ? DEFAULT_TIME_MS : Infinity) : seconds * 1000;
  const isJson = args.has("json");
  const progress = new ProgressLine(timeMs);

  const result = await untilInterrupted((signal) =>
    golf(program?.source, cases, {
      ...rules,
      ...inThreads(installedPath("golf-worker.js"), { jobs }),
      timeMs,
      candidates,
      signal,
      onProgress: (figures) => progress.show(figures),
      onImprovement(improvement): void {
        if (isJson) return;
        progress.clear();
        print(formatImprovement(improvement, colorsFor(STDOUT)));
      },
    }),
  );
  progress.clear();

  if (isJson) printJson(result);
  else if (result.code !== null) print(formatResult(result, result.code, cases.length));
  for (const warning of result.warnings) printError(`pentaglot: warning: ${visible(warning)}\n`);
  if (result.code !== null) return 0;
  if (program && result.ending === "startFails")
    printError(refusal(program, cases, result.failedCases, rules));
  else printError(`pentaglot: ${formatNothingFound(result, catalog[language].name)}\n`);
  return 1;
}

export const command: CliCommand = {
  name: "pentaglot golf",
  synopsis: "[FILE | -l LANGUAGE [-e CODE]] --cases CASES [options]",
  description: `Looks for a shorter program that passes the cases, or with -l alone for any. It never changes the file.
Ctrl-C gives the best so far. Exit status 1 if nothing passes, or if the given program does not.`,
  flags: {
    ...programFlags,
    ...caseFlags,
    time: { value: "SECONDS", help: `how long to search (${DEFAULT_TIME_MS / 1000})` },
    jobs: {
      short: "j",
      value: "N",
      help: "worker threads (the default, and the most: one for each core, up to 8)",
    },
    candidates: {
      value: "N",
      help: "stop after about this many, in place of a time; repeatable with --jobs 1",
    },
    ...jsonFlag,
    "max-steps": { ...limitFlags["max-steps"], help: "reject a program that takes more steps on a case" },
    timeout: { ...limitFlags.timeout, help: "reject a program that takes longer on a case (5)" },
  },
  maxPositionals: 1,
  run,
};
