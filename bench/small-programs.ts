import { pathToFileURL } from "node:url";
import { catalog, LANGUAGE_IDS, type LanguageId } from "../src/index.js";
import { oneLiner } from "./one-liners.js";
import { COMMAND, LIBRARY, scratchFile, timeProcess } from "./process.js";
import { figure, printHeader, printRow } from "./table.js";

const START_UP_RUNS = 40;
const WARM_UP_RUNS = 3000;
const TIMED_RUNS = 10_000;

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The two commands take turns, so that other load falls on both alike. */
function startUp(language: LanguageId): { ours: number; node: number } {
  const file = scratchFile(`tiny${catalog[language].extensions[0]}`, oneLiner(language, 1));
  const pairs = Array.from({ length: START_UP_RUNS }, () => [
    timeProcess([process.execPath, COMMAND, file]).ms,
    timeProcess([process.execPath, "-e", "0"]).ms,
  ]);
  return { ours: median(pairs.map(([ours]) => ours)), node: median(pairs.map(([, node]) => node)) };
}

async function runsPerSecond(language: LanguageId): Promise<number> {
  const { run }: typeof import("../src/index.js") = await import(pathToFileURL(LIBRARY).href);
  let startedAt = 0;
  for (let index = 0; index < WARM_UP_RUNS + TIMED_RUNS; index++) {
    if (index === WARM_UP_RUNS) startedAt = performance.now();
    const { stdout, stderr, exitCode } = run(oneLiner(language, index), { language });
    if (exitCode !== 0 || stdout === "") throw new Error(`${oneLiner(language, index)} failed: ${stderr}`);
  }
  return (1000 * TIMED_RUNS) / (performance.now() - startedAt);
}

export async function benchSmallPrograms(): Promise<void> {
  printHeader("Small programs", [
    "Language",
    "Command, ms",
    "`node -e 0`, ms",
    "Ratio",
    "New one-liners a second",
  ]);
  for (const language of LANGUAGE_IDS) {
    const { ours, node } = startUp(language);
    const rate = await runsPerSecond(language);
    printRow([catalog[language].name, figure(ours), figure(node), (ours / node).toFixed(2), figure(rate)]);
  }
}
