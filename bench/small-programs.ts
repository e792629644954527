import { catalog, LANGUAGE_IDS, type LanguageId } from "../src/index.js";
import { type Builds, inTurns, speedColumns, THIS_BUILD } from "./builds.js";
import { compiled, TRIES } from "./measure.js";
import type { OneLinerRate } from "./one-liner-run.js";
import { oneLiner } from "./one-liners.js";
import { scratchFile, type Timed, timeProcess } from "./process.js";
import { Table } from "./table.js";

const START_UP_RUNS = 40;

interface StartUp extends Builds<Timed> {
  readonly nodeMs: number;
}

function median(runs: readonly Timed[]): Timed {
  return runs.toSorted((a, b) => a.ms - b.ms)[runs.length >> 1];
}

/** Node alone takes its turn with the builds. */
function timeStartUp(language: LanguageId): StartUp {
  const file = scratchFile(`tiny${catalog[language].extensions[0]}`, oneLiner(language, 1));
  const nodeRuns: Timed[] = [];
  const builds = inTurns(
    START_UP_RUNS,
    (build) => {
      if (build === THIS_BUILD) nodeRuns.push(timeProcess([process.execPath, "-e", "0"]));
      return timeProcess([process.execPath, build.command, file]);
    },
    median,
  );
  return { ...builds, nodeMs: median(nodeRuns).ms };
}

export function benchStartUp(): void {
  const table = new Table<StartUp>("Start-up", "Language", [
    { title: "Command, ms", value: ({ ours }) => ours.ms },
    { title: "`node -e 0`, ms", value: ({ nodeMs }) => nodeMs },
    { title: "Ratio", value: ({ ours, nodeMs }) => ours.ms / nodeMs, isRatio: true },
    ...speedColumns("ms", ({ ms }) => ms),
  ]);
  for (const language of LANGUAGE_IDS) table.add(catalog[language].name, timeStartUp(language));
  table.printMeans();
}

export async function benchOneLiners(): Promise<void> {
  const script = await compiled("bench/one-liner-run.ts");
  const table = new Table<Builds<OneLinerRate>>("New one-liners", "Language", [
    { title: "Runs a second", value: ({ ours }) => ours.perSecond },
    ...speedColumns<OneLinerRate>("runs a second", ({ perSecond }) => perSecond),
  ]);
  for (const language of LANGUAGE_IDS) {
    const rates = inTurns(
      TRIES,
      ({ library }): OneLinerRate =>
        JSON.parse(timeProcess([process.execPath, script, library, language]).stdout),
    );
    table.add(catalog[language].name, rates);
  }
  table.printMeans();
}
