import { completion } from "./completion.js";
import { findings } from "./findings.js";
import { formatting } from "./formatting.js";
import { hover } from "./help.js";
import { literalHints, valueHints } from "./hints.js";
import { nameAt, renaming } from "./names.js";
import { Program, type Snapshot } from "./program.js";
import { describe, size, tally, test } from "./running.js";
import { semanticTokens } from "./semantic-tokens.js";
import { shorten } from "./shorten.js";

/** All that reads or runs a program. It happens in workers, which the server can end. */
const JOBS = {
  completion,
  describe,
  findings,
  formatting,
  hover,
  literalHints,
  nameAt,
  renaming,
  semanticTokens,
  shorten,
  size,
  tally,
  test,
  valueHints,
};

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;
export type JobArgument<Name extends JobName> = Parameters<Jobs[Name]>[1];
/** Null for a document in none of our languages. */
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>> | null;

export interface JobOrder<Name extends JobName = JobName> {
  readonly name: Name;
  readonly snapshot: Snapshot;
  readonly argument: JobArgument<Name>;
}

export type JobReply =
  | { readonly kind: "begun" }
  | { readonly kind: "news"; readonly news: unknown }
  | { readonly kind: "done"; readonly result: unknown }
  | { readonly kind: "failed"; readonly reason: string };

type AnyJob = (program: Program, argument: unknown, tell: (news: unknown) => void) => unknown;

/** What a worker does with each message from the server. */
export async function serveJob(
  { name, snapshot, argument }: JobOrder,
  reply: (message: JobReply) => void,
): Promise<void> {
  reply({ kind: "begun" });
  try {
    const program = await Program.of(snapshot);
    const tell = (news: unknown): void => reply({ kind: "news", news });
    reply({ kind: "done", result: program ? await (JOBS[name] as AnyJob)(program, argument, tell) : null });
  } catch (error) {
    reply({ kind: "failed", reason: error instanceof Error ? error.message : String(error) });
  }
}
