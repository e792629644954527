import { LANGUAGE_IDS } from "../src/index.js";
import { compiled } from "./measure.js";
import { oneLiner } from "./one-liners.js";
import { COMMAND, scratchFile, type Timed, timeProcess } from "./process.js";
import { figure, printHeader, printRow } from "./table.js";

const reportPeak = await compiled("bench/report-peak.ts");

function timeCommand(args: readonly string[], input = ""): Timed & { peakMb: number } {
  const timed = timeProcess([process.execPath, "--import", reportPeak, COMMAND, ...args], input);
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
  printHeader("Long runs", ["Program", "Command, ms", "Peak MB"]);
  for (const [title, language, code, input, output] of runs) {
    const { ms, peakMb, stdout } = timeCommand(["-l", language, "-e", code], input);
    if (stdout !== output) throw new Error(`wrong output for ${title}`);
    printRow([title, figure(ms), figure(peakMb)]);
  }
}

export function benchBatch(): void {
  printHeader("Batch, two workers", ["Jobs", "Jobs a second", "Peak MB"]);
  for (const count of [100_000, 1_000_000]) {
    const jobs = Array.from({ length: count }, (_, id) => {
      const language = LANGUAGE_IDS[id % LANGUAGE_IDS.length];
      return `${JSON.stringify({ id, language, code: oneLiner(language, id) })}\n`;
    });
    const { ms, peakMb, stdout } = timeCommand([
      "batch",
      "--jobs",
      "2",
      scratchFile("jobs.jsonl", jobs.join("")),
    ]);
    const answers = stdout.trimEnd().split("\n");
    const isRight = (answer: string, id: number): boolean =>
      answer.startsWith(`{"id":${id},`) && answer.endsWith('"exitCode":0,"error":null}');
    if (answers.length !== count || !answers.every(isRight)) throw new Error("the batch gave a wrong answer");
    printRow([figure(count), figure((1000 * count) / ms), figure(peakMb)]);
  }
}
