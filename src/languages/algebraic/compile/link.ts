import type { CodeUnit } from "../../../codegen/unit.js";
import type { Meter } from "../../../core/meter.js";

/** V8's parser and bytecode generator together. */
const COMPILE_MS_PER_CHARACTER = 6e-5;
const SHORT_SOURCE = 100_000;

/** Compiles generated source, unless that alone would overrun the time limit. */
export function link<T>(unit: CodeUnit, meter: Meter, source: string, length = source.length): T {
  if (length > SHORT_SOURCE) meter.foresee(length * COMPILE_MS_PER_CHARACTER);
  return unit.link<T>(meter, source);
}
