import { type Remote, transfer } from "comlink";
import { Overrun, runner } from "./client.js";
import type { Engine } from "./worker.js";

/** What is left of a run whose worker had to be ended. */
export interface CutOff {
  readonly stdout: string;
  readonly error: Overrun;
}

/** A call to the runner that posts the program's output to a port, so that the output outlives the worker. */
export async function callKeepingOutput<T>(
  action: (engine: Remote<Engine>, output: MessagePort) => Promise<T>,
  timeMs: number,
): Promise<{ answer: T } | { cutOff: CutOff }> {
  const { port1: port, port2: remote } = new MessageChannel();
  let stdout = "";
  port.onmessage = ({ data }: MessageEvent<string>): void => {
    stdout += data;
  };
  try {
    return { answer: await runner.call((engine) => action(engine, transfer(remote, [remote])), timeMs) };
  } catch (error) {
    if (error instanceof Overrun) return { cutOff: { stdout, error } };
    throw error;
  } finally {
    port.close();
  }
}
