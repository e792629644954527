import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { catalog, type LanguageId } from "../src/index.js";
import { compiled, measureCold } from "./measure.js";
import { fastest, LIBRARY, PYTHON, scratchFile, type Timed, timeProcess } from "./process.js";
import { figure, printHeader, printRow } from "./table.js";
import type { Workload } from "./workload.js";

interface Peer {
  readonly title: string;
  /** Without the time that it takes to start. */
  run(workload: Workload, stdin: string): Timed;
}

function peerOf(language: LanguageId, workloads: readonly Workload[]): Peer | undefined {
  const usesPython = workloads.every(({ python }) => python);
  const command = usesPython ? PYTHON : process.env[`ORIGINAL_${language.toUpperCase()}`];
  if (!command) return undefined;
  const runCode = (code: string, stdin = ""): Timed =>
    timeProcess(["sh", "-c", `${command} "$0"`, scratchFile("program", code)], stdin);
  // `0` is a whole program in every one of these languages.
  const startUp = fastest(5, () => runCode("0")).ms;
  return {
    title: usesPython ? "CPython" : "Author's",
    run({ code, python }, stdin): Timed {
      const timed = runCode(usesPython ? (python ?? "") : code, stdin);
      return { ...timed, ms: timed.ms - startUp };
    },
  };
}

function checked<T extends { stdout: string }>(result: T, workload: Workload, who: string): T {
  if (createHash("sha256").update(result.stdout).digest("hex") === workload.stdoutSha256) return result;
  throw new Error(`${who} printed the wrong output for ${workload.name}: ${result.stdout.slice(0, 200)}`);
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Times a language's workloads on Pentaglot, on its baseline and as plain JavaScript. */
export async function benchSpeed(language: LanguageId, names: readonly string[]): Promise<void> {
  const file = await compiled(`bench/workloads/${language}.ts`);
  const { workloads }: { workloads: Workload[] } = await import(pathToFileURL(file).href);
  const peer = peerOf(language, workloads);
  const peerColumns = (...cells: string[]): string[] => (peer ? cells : []);
  printHeader(catalog[language].name, [
    "Workload",
    "Pentaglot, ms",
    ...peerColumns(`${peer?.title}, ms`, "Times faster"),
    "JavaScript, ms",
    "Times JavaScript",
    "Peak MB",
  ]);
  const speedUps: number[] = [];
  const overheads: number[] = [];
  for (const workload of workloads.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const { name, code, stdinLine = "", stdinLines = 0 } = workload;
    const stdin = stdinLine.repeat(stdinLines);
    const ours = checked(
      measureCold({ library: LIBRARY, code, options: { language, stdin } }),
      workload,
      "Pentaglot",
    );
    const plain = checked(measureCold({ workloads: file, name, stdin }), workload, "JavaScript");
    const peerMs = peer ? checked(peer.run(workload, stdin), workload, peer.title).ms : Number.NaN;
    speedUps.push(peerMs / ours.ms);
    overheads.push(ours.ms / plain.ms);
    printRow([
      name,
      figure(ours.ms),
      ...peerColumns(figure(peerMs), figure(peerMs / ours.ms)),
      figure(plain.ms),
      figure(ours.ms / plain.ms),
      figure(ours.peakMb),
    ]);
  }
  const mean = (values: number[]): string => `**${figure(geometricMean(values))}**`;
  printRow(["**Geometric mean**", "", ...peerColumns("", mean(speedUps)), "", mean(overheads), ""]);
}
