import { cutShort, visible } from "../../core/preview.js";
import { JOB_FIELDS, type JobDefaults, parseJob } from "./job.js";
import type { Line } from "./lines.js";
import type { JobPool } from "./pool.js";

/** Jobs that may be read ahead of the oldest unanswered one; this is what keeps memory flat. */
const WINDOW = 256;

const MAX_NAMED_FIELDS = 10;

export interface BatchOutput {
  answer(json: string): void;
  warn(message: string): void;
}

/** An unknown field is legal, but may be a misspelt one, so each is named once. */
function unknownFieldWarner(output: BatchOutput): (names: string[], lineNumber: number) => void {
  const named = new Set<string>();
  return (names, lineNumber) => {
    const fresh = names.filter((name) => !named.has(name)).slice(0, MAX_NAMED_FIELDS - named.size);
    if (fresh.length === 0) return;
    for (const name of fresh) named.add(name);
    const list = fresh.map((name) => visible(JSON.stringify(cutShort(name)))).join(", ");
    output.warn(`line ${lineNumber}: ignoring ${list}; a job's fields are ${JOB_FIELDS.join(", ")}`);
  };
}

/** Answers each line in order, as soon as it and all before it are done. */
export async function runBatch(
  lines: AsyncIterable<Line>,
  pool: JobPool,
  defaults: JobDefaults,
  output: BatchOutput,
): Promise<void> {
  const unwritten: Promise<void>[] = [];
  const warnOfFields = unknownFieldWarner(output);
  for await (const line of lines) {
    if ("text" in line && line.text.trim() === "") continue;
    const job = parseJob(line, defaults, warnOfFields);
    const answer = typeof job === "string" ? job : pool.answer(job);
    const written = Promise.all([answer, unwritten.at(-1)]).then(([text]) => output.answer(text));
    // A failure to write is met below, when its turn comes.
    written.catch(() => {});
    unwritten.push(written);
    if (unwritten.length >= WINDOW) await unwritten.shift();
  }
  await unwritten.at(-1);
}
