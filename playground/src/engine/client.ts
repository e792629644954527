import { type Remote, wrap } from "comlink";
import type { Engine } from "./worker.js";

/** A worker that starts when it is first needed, and again after it is stopped. */
export class EngineClient {
  private current: { worker: Worker; engine: Remote<Engine>; failed: Promise<never> } | undefined;

  /** Never settles if the worker is stopped first. */
  call<T>(action: (engine: Remote<Engine>) => Promise<T>): Promise<T> {
    if (!this.current) {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      const failed = new Promise<never>((_, reject) => {
        worker.onerror = (): void => {
          this.stop();
          reject(new Error("The engine could not be loaded; check the connection and try again."));
        };
      });
      this.current = { worker, engine: wrap<Engine>(worker), failed };
    }
    return Promise.race([action(this.current.engine), this.current.failed]);
  }

  stop(): void {
    this.current?.worker.terminate();
    this.current = undefined;
  }
}

/** Reads programs. */
export const analyst = new EngineClient();

/** Runs programs, and may be stopped at any time. */
export const runner = new EngineClient();
