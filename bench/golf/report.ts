import { catalog, isLanguageId, judge, type LanguageId, visible, type Wrapping } from "../../src/index.js";
import { THIS_BUILD } from "../builds.js";
import { compiled } from "../measure.js";
import { scratchFile, timeProcess } from "../process.js";
import { figure, printHeader, printRow } from "../table.js";
import { refuse, refuseUnknown } from "../usage.js";
import { hopelessCases, readTasks, TASK_FILES, type Task } from "./tasks.js";
import type { Errand, Outcome } from "./timed-search.js";

interface Target extends Wrapping {
  readonly language: LanguageId;
  readonly lineEnd: string;
  readonly bytes: number;
  readonly seconds: number;
}

const TARGETS: readonly Target[] = [
  { language: "fynyl", header: ".RI", lineEnd: "\n", bytes: 6, seconds: 120 },
  { language: "jagl", header: "Ti", footer: "P", lineEnd: "", bytes: 6, seconds: 120 },
  { language: "at", lineEnd: "\n", bytes: 10, seconds: 30 },
  { language: "algebraic", lineEnd: "\n", bytes: 9, seconds: 30 },
];
const USUAL_PARTS = ["exhaustive", "tasks"];
const PARTS = [...USUAL_PARTS, "more"];
/** How many of the last lengths that a search exhausted are shown. */
const SHOWN_LENGTHS = 2;
/** The environment may shorten it, for a quick look. */
const TASK_SECONDS = Number(process.env.GOLF_SECONDS ?? 30);

const child = await compiled("bench/golf/timed-search.ts");

function search(errand: Omit<Errand, "library">): Outcome {
  const file = scratchFile("errand.json", JSON.stringify({ ...errand, library: THIS_BUILD.library }));
  const outcome: Outcome = JSON.parse(timeProcess([process.execPath, child, file]).stdout);
  for (const warning of outcome.warnings) console.error(`warning: ${warning}`);
  return outcome;
}

function benchExhaustive(targets: readonly Target[]): void {
  printHeader("Exhaustive search", ["Language", "Bytes", "Seconds", "Peak MB"]);
  for (const { lineEnd, bytes, seconds, ...rules } of targets) {
    const { exhausted, peakMb } = search({
      start: null,
      cases: hopelessCases(lineEnd),
      options: { ...rules, timeMs: 1000 * seconds },
      enough: { exhaustiveBytes: bytes },
    });
    const { name } = catalog[rules.language];
    for (const level of exhausted.slice(-SHOWN_LENGTHS)) {
      printRow([name, `${level.bytes}`, figure(level.ms / 1000), figure(level.peakMb)]);
    }
    if ((exhausted.at(-1)?.bytes ?? 0) < bytes)
      printRow([name, `${bytes}`, `over ${seconds}`, figure(peakMb)]);
  }
}

/** Whether the result is as short as the best known. */
function benchTask({ language, name, header, footer, start, cases, bestBytes }: Task): boolean {
  const rules = { language, header, footer };
  const options = { ...rules, timeMs: 1000 * TASK_SECONDS };
  const { code, bytes, startBytes, reachedMs, peakMb } = search({
    start,
    cases,
    options,
    enough: { bytes: bestBytes },
  });
  if (code !== null && judge(code, cases, rules).failed > 0) throw new Error(`${code} fails ${name}`);
  printRow([
    `${catalog[language].name}, ${name}`,
    ...[startBytes, bestBytes, bytes].map((size) => `${size ?? ""}`),
    reachedMs === undefined ? "missed" : figure(reachedMs / 1000),
    figure(peakMb),
    code === null ? "" : `\`\` ${visible(code).replaceAll("|", "\\|")} \`\``,
  ]);
  return reachedMs !== undefined;
}

function benchTasks(file: string, tasks: readonly Task[]): void {
  if (tasks.length === 0) return;
  printHeader(`Golfing ${file}`, [
    "Task",
    "Start",
    "Best known",
    "Found",
    "Seconds to match",
    "Peak MB",
    "Code",
  ]);
  const matched = tasks.filter(benchTask).length;
  console.log(`\n${matched} of ${tasks.length} are as short as the best known within ${TASK_SECONDS} s.`);
}

export function benchGolf(args: readonly string[]): void {
  if (!(TASK_SECONDS > 0)) refuse("GOLF_SECONDS must be a number above 0.");
  const languages = args.filter(isLanguageId);
  const names = args.filter((word) => !PARTS.includes(word) && !isLanguageId(word));
  const named = args.filter((word) => PARTS.includes(word));
  const parts = named.length > 0 ? named : names.length > 0 ? Object.keys(TASK_FILES) : USUAL_PARTS;
  const isChosen = ({ language }: Target | Task): boolean =>
    languages.length === 0 || languages.includes(language);
  const sets = Object.entries(TASK_FILES)
    .filter(([part]) => parts.includes(part))
    .map(([, file]) => ({ file, tasks: readTasks(file).filter(isChosen) }));
  refuseUnknown(
    "task",
    names,
    sets.flatMap(({ tasks }) => tasks.map(({ name }) => name)),
  );
  if (parts.includes("exhaustive") && TARGETS.some(isChosen)) benchExhaustive(TARGETS.filter(isChosen));
  for (const { file, tasks } of sets) {
    benchTasks(
      file,
      tasks.filter(({ name }) => names.length === 0 || names.includes(name)),
    );
  }
}
