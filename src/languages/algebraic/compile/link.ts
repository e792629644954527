import type { CodeUnit } from "../../../codegen/unit.js";
import type { Scope } from "./call-graph.js";

/** V8's parser and bytecode generator together. */
const COMPILE_MS_PER_CHARACTER = 6e-5;
const SHORT_SOURCE = 20_000;

/** Compiles generated declarations and gives the value of `result`, unless that would overrun the time limit. */
export function link<T>({ runtime }: Scope, unit: CodeUnit, declarations: string, result: string): T {
  const { meter } = runtime.machine;
  if (declarations.length > SHORT_SOURCE) meter.foresee(declarations.length * COMPILE_MS_PER_CHARACTER);
  meter.checkTime();
  unit.declare(declarations);
  return unit.link<T>(runtime.machine, result);
}
