import { type Remote, wrap } from "comlink";
import { WorkerScript } from "./spawn.js";
import { TIME_LIMITS_MS } from "./time-limits.js";
import type { Engine } from "./worker.js";
import workerUrl from "./worker.ts?worker&url";

const script = new WorkerScript(workerUrl);
// Fetched at once, so that the page works offline from the start.
void script.prepare();

/** Time for the engine to report a limit itself, with its place. */
const GRACE_MS = 1000;

/** A call outlived its time limit, and its worker was ended. */
export class Overrun extends Error {
  constructor(timeMs: number) {
    super(`time limit of ${timeMs / 1000} s reached`);
  }
}

interface Call {
  readonly timeMs: number;
  /** Settles the caller's promise if the worker answers. */
  perform(engine: Remote<Engine>): Promise<void>;
  reject(error: unknown): void;
}

/**
 * A worker that starts when it is first needed, and again after it is ended. It gets one call at a time, so each
 * has its own clock, and those behind one that hangs go to the next worker.
 */
export class EngineClient {
  private current: Promise<{ worker: Worker; engine: Remote<Engine> }> | undefined;
  /** The first is in progress. */
  private calls: Call[] = [];
  private deadline: ReturnType<typeof setTimeout> | undefined;

  /** Never settles if the client is stopped first. */
  call<T>(
    action: (engine: Remote<Engine>) => Promise<T>,
    timeMs: number = TIME_LIMITS_MS.analysis,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      const call: Call = {
        timeMs,
        reject,
        perform: (engine) => action(engine).then((answer) => this.finish(call, () => resolve(answer))),
      };
      if (this.calls.push(call) === 1) void this.begin(call);
    });
  }

  stop(): void {
    clearTimeout(this.deadline);
    this.calls = [];
    this.endWorker();
  }

  private async begin(call: Call): Promise<void> {
    try {
      this.current ??= script.spawn().then((worker) => ({ worker, engine: wrap<Engine>(worker) }));
      const { engine } = await this.current;
      if (this.calls[0] !== call) return;
      if (call.timeMs < Infinity) {
        this.deadline = setTimeout(() => this.fail(call, new Overrun(call.timeMs)), call.timeMs + GRACE_MS);
      }
      await call.perform(engine);
    } catch (error) {
      this.fail(call, error);
    }
  }

  private fail(call: Call, error: unknown): void {
    this.finish(call, () => {
      this.endWorker();
      call.reject(error);
    });
  }

  private finish(call: Call, settle: () => void): void {
    if (this.calls[0] !== call) return;
    clearTimeout(this.deadline);
    this.calls.shift();
    settle();
    if (this.calls.length > 0) void this.begin(this.calls[0]);
  }

  private endWorker(): void {
    // A failure to start is reported by the call that waited for it.
    this.current?.then(({ worker }) => worker.terminate()).catch(() => undefined);
    this.current = undefined;
  }
}

/** Reads programs. */
export const analyst = new EngineClient();

/** Runs programs, and may be stopped at any time. */
export const runner = new EngineClient();
