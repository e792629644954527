import { createReadStream } from "node:fs";
import { availableParallelism } from "node:os";
import { SAFE_LIMITS, withDefaults } from "../../core/limits.js";
import { type Line, readLines } from "../../node/batch/lines.js";
import { JobPool } from "../../node/batch/pool.js";
import { runBatch } from "../../node/batch/run-batch.js";
import { isTerminal, STDERR, STDOUT } from "../../node/stdio.js";
import { countOf } from "../../tools/size.js";
import { type CliCommand, print, printError } from "../command.js";
import {
  encodingFlag,
  languageFlag,
  limitFlags,
  originalFlag,
  runSettings,
  seedFlag,
  trimFlag,
  wrappingFlags,
  wrappingOf,
} from "../flags.js";
import { installedPath } from "../installed.js";
import { chosenLanguage, STDIN_PATH, unreadable } from "../program.js";

/** A larger chunk of tiny jobs outlives the young generation, and its bytes then wait long for a full collection. */
const READ_BYTES = 8192;
const MAX_WORKERS = 256;
const PROGRESS_INTERVAL_MS = 200;
const CLEAR_LINE = "\r\x1b[K";

async function* jobLines(path: string, encoding: string | undefined): AsyncGenerator<Line> {
  try {
    yield* readLines(
      path === STDIN_PATH ? process.stdin : createReadStream(path, { highWaterMark: READ_BYTES }),
      encoding,
    );
  } catch (error) {
    throw unreadable(path, error);
  }
}

export const command: CliCommand = {
  name: "pentaglot batch",
  synopsis: "[FILE] [options]",
  description: `Reads jobs as JSON Lines from FILE or standard input:
  {id, language, code, stdin, original, seed, limits, header, footer, cases, trim}
and writes one answer for each, in order:
  {id, stdout, stderr, exitCode, error}
With cases, an answer also has {passed, failed, bytes, cases}, and the limits hold for each case.
The options set what a job leaves out. The limits start as ${JSON.stringify(SAFE_LIMITS)}.`,
  flags: {
    jobs: { short: "j", value: "N", help: "worker threads (the default, and the most: one for each core)" },
    ...languageFlag,
    ...encodingFlag,
    ...originalFlag,
    ...wrappingFlags,
    ...trimFlag,
    ...seedFlag,
    ...limitFlags,
  },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const settings = runSettings(args);
    const defaults = {
      ...settings,
      ...wrappingOf(args),
      trim: args.has("trim"),
      language: chosenLanguage(args),
      limits: withDefaults(settings.limits, SAFE_LIMITS),
    };
    // Jobs never wait for anything, so a worker without a core of its own would only use up the others' time.
    const size = Math.min(args.integer("jobs", 1, MAX_WORKERS) ?? Infinity, availableParallelism());
    const pool = new JobPool(installedPath("batch-worker.js"), size);
    const startedAt = performance.now();
    let answered = 0;
    const showProgress = (): void => {
      const rate = Math.round((1000 * answered) / (performance.now() - startedAt));
      printError(`${CLEAR_LINE}${countOf(answered, "job")} done, ${rate} a second`);
    };
    const progress = isTerminal(STDERR) ? setInterval(showProgress, PROGRESS_INTERVAL_MS) : undefined;
    const sharesScreen = progress !== undefined && isTerminal(STDOUT);
    await runBatch(jobLines(args.positionals[0] ?? STDIN_PATH, args.text("encoding")), pool, defaults, {
      answer(json): void {
        if (sharesScreen) printError(CLEAR_LINE);
        print(`${json}\n`);
        answered++;
      },
      warn: (message) => printError(`${progress ? CLEAR_LINE : ""}pentaglot: warning: ${message}\n`),
    });
    if (progress) {
      clearInterval(progress);
      showProgress();
      printError("\n");
    }
    await pool.close();
    return 0;
  },
};
