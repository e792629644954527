import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { catalog, type LanguageId } from "../src/index.js";
import { authorsCommand, type Interpreter, interpreterOf } from "./baseline.js";
import {
  type Builds,
  inTurns,
  MEMORY_COLUMNS,
  speedColumns,
  TIMES_ITS_MEMORY,
  TIMES_ITS_SPEED,
  withOtherBuild,
} from "./builds.js";
import type { Measurement } from "./cold-run.js";
import { compiled, measureCold, TRIES } from "./measure.js";
import { fastest, PYTHON } from "./process.js";
import { type Column, meanOf, Table } from "./table.js";
import { refuseUnknown } from "./usage.js";
import type { Workload } from "./workload.js";

/** Each is a folder of workloads. */
export type Kind = "loops" | "everyday";

const KIND_TITLES: Record<Kind, string> = { loops: "loops", everyday: "everyday programs" };

interface Suite {
  readonly kind: Kind;
  readonly language: LanguageId;
  /** The compiled module of the workloads. */
  readonly file: string;
  readonly workloads: readonly Workload[];
}

interface Row extends Builds<Measurement> {
  readonly plainMs: number;
  readonly baselineMs: number | undefined;
}

const TIMES_FASTER: Column<Row> = {
  title: "Times faster",
  value: ({ ours, baselineMs }) => baselineMs && baselineMs / ours.ms,
  isRatio: true,
};

const TIMES_JAVASCRIPT: Column<Row> = {
  title: "Times JavaScript",
  value: ({ ours, plainMs }) => ours.ms / plainMs,
  isRatio: true,
};

const titleOf = ({ language, kind }: Suite): string => `${catalog[language].name}, ${KIND_TITLES[kind]}`;

async function loadSuite(kind: Kind, language: LanguageId): Promise<Suite> {
  const file = await compiled(`bench/${kind}/${language}.ts`);
  const { workloads }: { workloads: Workload[] } = await import(pathToFileURL(file).href);
  return { kind, language, file, workloads };
}

function measureRow({ kind, language, file }: Suite, workload: Workload, baseline?: Interpreter): Row {
  const { name, code, python, fails = false, stdinLine = "", stdinLines = 0 } = workload;
  const checked = <T extends { stdout: string }>(who: string, result: T): T => {
    if (createHash("sha256").update(result.stdout).digest("hex") === workload.stdoutSha256) return result;
    throw new Error(`${who} printed the wrong output for ${name}: ${result.stdout.slice(0, 200)}`);
  };
  const stdin = stdinLine.repeat(stdinLines);
  // Everyday programs meet the conflicts, and must print what the author's interpreter does.
  const options = { language, stdin, original: kind === "everyday" };
  const builds = inTurns(TRIES, ({ library }) =>
    checked(library, measureCold({ library, code, options, fails })),
  );
  const plain = fastest(TRIES, () => checked("JavaScript", measureCold({ workloads: file, name, stdin })));
  const baselineRun = baseline && checked("The baseline", baseline(python ?? code, { input: stdin }));
  return { ...builds, plainMs: plain.ms, baselineMs: baselineRun?.ms };
}

/** Prints a suite's table, and gives the rows that count toward means. */
function benchSuite(suite: Suite): Row[] {
  const usesPython = suite.workloads.every(({ python }) => python);
  const command = usesPython ? PYTHON : authorsCommand(suite.language);
  const baseline = command ? interpreterOf(command) : undefined;
  const baselineMs: Column<Row> = {
    title: `${usesPython ? "CPython" : "Author's"}, ms`,
    value: (row) => row.baselineMs,
  };
  const table = new Table<Row>(titleOf(suite), "Workload", [
    { title: "Pentaglot, ms", value: ({ ours }) => ours.ms },
    ...(baseline ? [baselineMs, TIMES_FASTER] : []),
    ...speedColumns("ms", ({ ms }) => ms),
    { title: "JavaScript, ms", value: ({ plainMs }) => plainMs },
    TIMES_JAVASCRIPT,
    ...MEMORY_COLUMNS,
  ]);
  const counted: Row[] = [];
  for (const workload of suite.workloads) {
    const row = measureRow(suite, workload, baseline);
    table.add(workload.closedForm ? `${workload.name} (not in the mean)` : workload.name, row);
    if (!workload.closedForm) counted.push(row);
  }
  table.printMeans(counted);
  return counted;
}

function printMeans(results: ReadonlyMap<Suite, readonly Row[]>): void {
  const ratios = [
    TIMES_FASTER,
    ...withOtherBuild(TIMES_ITS_SPEED),
    TIMES_JAVASCRIPT,
    ...withOtherBuild(TIMES_ITS_MEMORY),
  ];
  const table = new Table<readonly Row[]>(
    "Geometric means",
    "Workloads",
    ratios.map((column) => ({ ...column, value: (rows) => meanOf<Row>(column, rows) })),
  );
  for (const [suite, rows] of results) table.add(titleOf(suite), rows);
  const everyday = [...results].filter(([{ kind }]) => kind === "everyday");
  if (everyday.length > 1)
    table.add(
      "**All everyday programs**",
      everyday.flatMap(([, rows]) => rows),
    );
}

/** Times workloads on Pentaglot, on their baseline and as plain JavaScript; all of them if none is named. */
export async function benchSpeed(
  kinds: readonly Kind[],
  languages: readonly LanguageId[],
  names: readonly string[],
): Promise<void> {
  const suites = await Promise.all(
    kinds.flatMap((kind) => languages.map((language) => loadSuite(kind, language))),
  );
  refuseUnknown(
    "workload",
    names,
    suites.flatMap(({ workloads }) => workloads.map(({ name }) => name)),
  );
  const results = new Map<Suite, Row[]>();
  for (const suite of suites) {
    const workloads = suite.workloads.filter(({ name }) => names.length === 0 || names.includes(name));
    if (workloads.length > 0) results.set(suite, benchSuite({ ...suite, workloads }));
  }
  if (results.size > 1) printMeans(results);
}
