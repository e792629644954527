import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { caseFilesOf } from "../../tools/cases.js";
import { unlessAborted } from "./cancellation.js";
import type { CaseFile } from "./jobs/case-file.js";
import type { JobArgument, JobName, JobResult } from "./jobs/index.js";
import type { Snapshot } from "./jobs/program.js";
import { Lane } from "./lane.js";
import type { Platform } from "./platform.js";
import type { Settings } from "./settings.js";
import { fileNameOf } from "./uri.js";

/** A job in a shared lane is ended after this long. */
const JOB_MS = 10_000;
/** A longer text is read in a lane of its own. */
const LONGEST_QUICK = 20_000;

/** Kept apart, so that neither an endless program nor a huge one delays the help for another. */
export class Lanes {
  readonly quick: Lane;
  readonly bulk: Lane;
  readonly running: Lane;

  constructor(platform: Platform) {
    this.quick = new Lane(platform);
    this.bulk = new Lane(platform);
    this.running = new Lane(platform);
  }

  close(): void {
    for (const lane of [this.quick, this.bulk, this.running]) lane.close();
  }
}

/** What depends on one version of a document and its settings, and is dropped with it. */
class Revision {
  readonly results = new Map<JobName, { readonly key: string; readonly result: Promise<unknown> }>();
  readonly unfinished = new Set<AbortController>();

  outdate(): void {
    const reason = new ResponseError(LSPErrorCodes.ContentModified, "the document has changed");
    for (const job of this.unfinished) job.abort(reason);
  }
}

/** A document that the client has open, with its settings and cases. */
export class OpenProgram {
  readonly document: TextDocument;
  readonly caseUris: readonly string[];
  settings: Promise<Settings>;
  private readonly platform: Platform;
  private readonly lanes: Lanes;
  private revision = new Revision();

  constructor(document: TextDocument, settings: Promise<Settings>, platform: Platform, lanes: Lanes) {
    this.document = document;
    this.settings = settings;
    this.platform = platform;
    this.lanes = lanes;
    const [, path, rest] = /^([^?#]*)(.*)$/s.exec(document.uri) as RegExpExecArray;
    this.caseUris = caseFilesOf(path).map((casePath) => casePath + rest);
  }

  /** Drops all results and unfinished jobs. */
  outdate(): void {
    this.revision.outdate();
    this.revision = new Revision();
  }

  async snapshot(): Promise<Snapshot> {
    const { uri, languageId } = this.document;
    return { uri, languageId, text: this.document.getText(), settings: await this.settings };
  }

  /** Read afresh each time, so that no answer depends on a watcher's delay. */
  async caseFile(): Promise<CaseFile> {
    for (const uri of this.caseUris) {
      const name = fileNameOf(uri);
      try {
        const text = await this.platform.readText(uri);
        if (text !== undefined) return { name, text };
      } catch (error) {
        return { name, problem: (error as Error).message };
      }
    }
    return { name: fileNameOf(this.caseUris[0]) };
  }

  /** A job that only reads the program. It is dropped if the document changes, unless it `outlastsEdits`. */
  read<Name extends JobName>(
    name: Name,
    argument: JobArgument<Name>,
    signal?: AbortSignal,
    { outlastsEdits = false } = {},
  ): Promise<JobResult<Name>> {
    const lane = this.document.getText().length > LONGEST_QUICK ? this.lanes.bulk : this.lanes.quick;
    return this.start(lane, name, argument, signal, outlastsEdits ? new Revision() : this.revision);
  }

  /** Kept until the document changes. */
  findings(): Promise<JobResult<"findings">> {
    return this.remember("findings", "", () => this.read("findings", undefined));
  }

  /** A job that runs the program, if it has cases. Its result is kept until the document or the cases change. */
  async runOnCases<Name extends "tally" | "valueHints">(
    name: Name,
    signal: AbortSignal,
  ): Promise<JobResult<Name>> {
    const caseFile = await this.caseFile();
    if (caseFile.text === undefined && caseFile.problem === undefined) return null;
    const result = this.remember(name, JSON.stringify(caseFile), () =>
      this.start(this.lanes.running, name, caseFile as JobArgument<Name>, undefined, this.revision),
    );
    return unlessAborted(result, signal);
  }

  private remember<T>(name: JobName, key: string, compute: () => Promise<T>): Promise<T> {
    const { results } = this.revision;
    if (results.get(name)?.key !== key) results.set(name, { key, result: compute() });
    return results.get(name)?.result as Promise<T>;
  }

  private async start<Name extends JobName>(
    lane: Lane,
    name: Name,
    argument: JobArgument<Name>,
    signal: AbortSignal | undefined,
    { unfinished }: Revision,
  ): Promise<JobResult<Name>> {
    signal?.throwIfAborted();
    const job = new AbortController();
    signal?.addEventListener("abort", () => job.abort(signal.reason));
    unfinished.add(job);
    try {
      const order = { name, snapshot: await this.snapshot(), argument };
      return await lane.run(order, { signal: job.signal, timeMs: JOB_MS });
    } finally {
      unfinished.delete(job);
    }
  }
}
