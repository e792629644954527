import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fastestOf } from "./process.js";
import type { Column } from "./table.js";
import { refuse } from "./usage.js";

export interface Build {
  readonly library: string;
  readonly command: string;
}

function buildIn(checkout: string): Build {
  if (!existsSync(resolve(checkout, "package.json"))) refuse(`${resolve(checkout)} is not a checkout.`);
  const manifest = JSON.parse(readFileSync(resolve(checkout, "package.json"), "utf8"));
  // The file that Node gives a program which imports the package.
  const { node, default: anywhere } = manifest.exports["."];
  const library = resolve(checkout, node?.default ?? node ?? anywhere);
  if (!existsSync(library)) refuse(`${library} is missing. Run "npm run build" in ${resolve(checkout)}.`);
  return { library, command: resolve(checkout, "dist/cli/pentaglot.cjs") };
}

export const THIS_BUILD = buildIn(".");
export const OTHER_BUILD = process.env.BASELINE_BUILD ? buildIn(process.env.BASELINE_BUILD) : undefined;

/** One measurement of this build, and of the other if there is one. */
export interface Builds<T> {
  readonly ours: T;
  readonly other?: T;
}

/** The builds take turns, so that other load falls on both alike, and each goes first every other time. */
export function inTurns<T extends { ms: number }>(
  tries: number,
  measure: (build: Build) => T,
  choose: (tries: readonly T[]) => T = fastestOf,
): Builds<T> {
  const ours: T[] = [];
  const other: T[] = [];
  for (let turn = 0; turn < tries; turn++) {
    if (OTHER_BUILD && turn % 2 === 1) other.push(measure(OTHER_BUILD));
    ours.push(measure(THIS_BUILD));
    if (OTHER_BUILD && turn % 2 === 0) other.push(measure(OTHER_BUILD));
  }
  return { ours: choose(ours), other: OTHER_BUILD && choose(other) };
}

export function withOtherBuild<T>(...columns: T[]): T[] {
  return OTHER_BUILD ? columns : [];
}

export const TIMES_ITS_SPEED: Column<Builds<{ ms: number }>> = {
  title: "Times that build's speed",
  value: ({ ours, other }) => other && other.ms / ours.ms,
  isRatio: true,
};

/** The other build's figure in this unit, and how the two compare. */
export function speedColumns<T extends { ms: number }>(
  unit: string,
  value: (run: T) => number,
): Column<Builds<T>>[] {
  return withOtherBuild<Column<Builds<T>>>(
    { title: `Other build, ${unit}`, value: ({ other }) => other && value(other) },
    TIMES_ITS_SPEED,
  );
}

export const TIMES_ITS_MEMORY: Column<Builds<{ peakMb: number }>> = {
  title: "Times that build's memory",
  value: ({ ours, other }) => other && ours.peakMb / other.peakMb,
  isRatio: true,
};

export const MEMORY_COLUMNS: readonly Column<Builds<{ peakMb: number }>>[] = [
  { title: "Peak MB", value: ({ ours }) => ours.peakMb },
  ...withOtherBuild(TIMES_ITS_MEMORY),
];
