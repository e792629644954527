import { LANGUAGE_IDS } from "../src/index.js";
import { type Build, type Builds, inTurns, MEMORY_COLUMNS, speedColumns, THIS_BUILD } from "./builds.js";
import { compiled, TRIES } from "./measure.js";
import { oneLiner } from "./one-liners.js";
import { scratchFile, type Timed, timeProcess } from "./process.js";
import { figure, Table } from "./table.js";

type CommandRun = Timed & { peakMb: number };

const SHORT_BATCH = 100_000;
const LONG_BATCH = 1_000_000;

const reportPeak = await compiled("bench/report-peak.ts");

function timeCommand({ command }: Build, args: readonly string[], input = ""): CommandRun {
  const timed = timeProcess([process.execPath, "--import", reportPeak, command, ...args], input);
  return { ...timed, peakMb: Number(timed.stderr) };
}

export function benchMemory(): void {
  const text = "The quick brown fox jumps over the lazy żółw 01\n".repeat(2_000_000);
  const runs: [title: string, language: string, code: string, input: string, output: string][] = [
    [
      "Algebraic, tail loop of 10 million",
      "algebraic",
      "L(n, t) = { n | $t L(n - 1, t + n) } L(10000000, 0)",
      "",
      "50000005000000\n",
    ],
    [
      ".@, tail loop of 10 million",
      "dotat",
      "0.d(l).a(n).a(t).e(n.=(0).&(t).|(@.l(n.-(1)).a(t.+(n)))).l(10000000).a(0).=(50000005000000).&(0.p(ok))",
      "",
      "ok",
    ],
    ["@, `¤ōč` on 100 MB", "at", "¤ōč", text, text],
  ];
  const table = new Table<Builds<CommandRun>>("Long runs", "Program", [
    { title: "Command, ms", value: ({ ours }) => ours.ms },
    ...speedColumns<CommandRun>("ms", ({ ms }) => ms),
    ...MEMORY_COLUMNS,
  ]);
  for (const [title, language, code, input, output] of runs) {
    const row = inTurns(TRIES, (build) => {
      const run = timeCommand(build, ["-l", language, "-e", code], input);
      if (run.stdout !== output) throw new Error(`wrong output for ${title}`);
      return run;
    });
    table.add(title, row);
  }
  table.printMeans();
}

type BatchRun = { ms: number; peakMb: number; jobsPerSecond: number };

function timeBatch(build: Build, count: number): BatchRun {
  const jobs = Array.from({ length: count }, (_, id) => {
    const language = LANGUAGE_IDS[id % LANGUAGE_IDS.length];
    return `${JSON.stringify({ id, language, code: oneLiner(language, id) })}\n`;
  });
  const file = scratchFile("jobs.jsonl", jobs.join(""));
  const { ms, peakMb, stdout } = timeCommand(build, ["batch", "--jobs", "2", file]);
  const answers = stdout.trimEnd().split("\n");
  const isRight = (answer: string, id: number): boolean =>
    answer.startsWith(`{"id":${id},`) && answer.endsWith('"exitCode":0,"error":null}');
  if (answers.length !== count || !answers.every(isRight)) throw new Error("the batch gave a wrong answer");
  return { ms, peakMb, jobsPerSecond: (1000 * count) / ms };
}

export function benchBatch(): void {
  const table = new Table<Builds<BatchRun>>("Batch, two workers", "Jobs", [
    { title: "Jobs a second", value: ({ ours }) => ours.jobsPerSecond },
    ...speedColumns<BatchRun>("jobs a second", ({ jobsPerSecond }) => jobsPerSecond),
    ...MEMORY_COLUMNS,
  ]);
  table.add(
    figure(SHORT_BATCH),
    inTurns(1, (build) => timeBatch(build, SHORT_BATCH)),
  );
  // This one shows that memory stays flat, which takes minutes and needs no second build.
  table.add(figure(LONG_BATCH), { ours: timeBatch(THIS_BUILD, LONG_BATCH) });
}
