import { availableParallelism, cpus } from "node:os";
import { LANGUAGE_IDS } from "../src/index.js";
import { benchFractions } from "./fractions.js";
import { benchBatch, benchMemory } from "./long-runs.js";
import { benchScaling } from "./scaling.js";
import { benchSmallPrograms } from "./small-programs.js";
import { benchSpeed } from "./speed.js";

const [chosen, ...workloadNames] = process.argv.slice(2);

const parts = new Map<string, () => void | Promise<void>>([
  ...LANGUAGE_IDS.map((language) => [language, () => benchSpeed(language, workloadNames)] as const),
  ["small", benchSmallPrograms],
  ["memory", benchMemory],
  ["scaling", benchScaling],
  ["fractions", benchFractions],
  ["batch", benchBatch],
]);

if (chosen !== undefined && !parts.has(chosen)) {
  console.error(
    `Usage: npm run bench [-- PART [WORKLOAD...]]\nThe parts are ${[...parts.keys()].join(", ")}.`,
  );
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const [name, bench] of parts) {
  if (chosen === undefined || chosen === name) await bench();
}
