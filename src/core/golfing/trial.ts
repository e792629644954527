import { Machine } from "../machine.js";
import { MemoryHost } from "../memory-host.js";
import type { Tracer } from "../trace.js";

const DEPTH = 100_000;
const OUTPUT_BYTES = 2 ** 20;

/** A machine that has been started, for a space's own runs of pieces of code. It may use no shell and no files. */
export function trialMachine(
  stdin: string,
  { original }: { readonly original: boolean },
  steps: number,
  tracer?: Tracer,
): { machine: Machine; host: MemoryHost } {
  const host = new MemoryHost(stdin);
  const limits = { steps, outputBytes: OUTPUT_BYTES };
  const machine = new Machine(host, { original, seed: 0, limits, tracer }, DEPTH);
  machine.start("");
  return { machine, host };
}
