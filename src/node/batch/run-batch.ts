import { type JobDefaults, parseJob } from "./job.js";
import type { Line } from "./lines.js";
import type { JobPool } from "./pool.js";

/** Jobs that may be read ahead of the oldest unanswered one; this is what keeps memory flat. */
const WINDOW = 256;

/** Answers each line in order, as soon as it and all before it are done. */
export async function runBatch(
  lines: AsyncIterable<Line>,
  pool: JobPool,
  defaults: JobDefaults,
  emit: (answer: string) => void,
): Promise<void> {
  const unwritten: Promise<void>[] = [];
  for await (const line of lines) {
    if ("text" in line && line.text.trim() === "") continue;
    const job = parseJob(line, defaults);
    const answer = "code" in job ? pool.answer(job) : JSON.stringify(job);
    const written = Promise.all([answer, unwritten.at(-1)]).then(([text]) => emit(text));
    // A failure to write is met below, when its turn comes.
    written.catch(() => {});
    unwritten.push(written);
    if (unwritten.length >= WINDOW) await unwritten.shift();
  }
  await unwritten.at(-1);
}
