import { availableParallelism, cpus } from "node:os";
import { isLanguageId, LANGUAGE_IDS } from "../src/index.js";
import { benchFractions } from "./fractions.js";
import { benchGolf } from "./golf/report.js";
import { benchBatch, benchMemory } from "./long-runs.js";
import { benchOverloads } from "./overloads/timing/report.js";
import { benchScaling } from "./scaling.js";
import { benchOneLiners, benchStartUp } from "./small-programs.js";
import { benchSpeed, type Kind } from "./speed.js";
import { refuse } from "./usage.js";

const KINDS: readonly Kind[] = ["loops", "everyday"];

const OTHER_PARTS = new Map<string, () => void | Promise<void>>([
  ["start-up", benchStartUp],
  ["one-liners", benchOneLiners],
  ["memory", benchMemory],
  ["scaling", benchScaling],
  ["fractions", benchFractions],
  ["batch", benchBatch],
]);

const USAGE = `Usage: npm run bench
       npm run bench -- LANGUAGE [WORKLOAD...]
       npm run bench -- ${KINDS.join("|")} [LANGUAGE [WORKLOAD...]]
       npm run bench -- golf [exhaustive|tasks|more] [LANGUAGE] [TASK...]
       npm run bench -- overloads [LANGUAGE [SYMBOL...]]
       npm run bench -- ${[...OTHER_PARTS.keys()].join("|")}
The languages are ${LANGUAGE_IDS.join(", ")}.`;

async function benchAll(): Promise<void> {
  await benchSpeed(KINDS, LANGUAGE_IDS, []);
  for (const bench of OTHER_PARTS.values()) await bench();
  benchGolf([]);
}

function benchPart(part: string, args: readonly string[]): void | Promise<void> {
  if (isLanguageId(part)) return benchSpeed(KINDS, [part], args);
  if (part === "golf") return benchGolf(args);
  const [language, ...names] = args;
  if (language !== undefined && !isLanguageId(language)) refuse(USAGE);
  const languages = language === undefined ? LANGUAGE_IDS : [language];
  if (part === "loops" || part === "everyday") return benchSpeed([part], languages, names);
  if (part === "overloads") return benchOverloads(languages, names);
  const bench = OTHER_PARTS.get(part);
  return bench && args.length === 0 ? bench() : refuse(USAGE);
}

const [part, ...args] = process.argv.slice(2);
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`);
await (part === undefined ? benchAll() : benchPart(part, args));
