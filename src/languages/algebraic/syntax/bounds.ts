import { reserveItems } from "../../../core/work.js";

/** Brackets, calls, prefix operators and powers inside one another. */
export const MAX_NESTING = 1000;

/** This many operands that wait for a later one count as a level too: each takes a local in generated code. */
export const OPERANDS_PER_LEVEL = 4;

/** Parameters of a function, arguments of a call, and operands and symbols of an operator's pattern. */
export const MAX_PARTS = 250;

const BATCH = 4096;
const BYTES_PER_ITEM = 64;

/** Call with the running count of what a stage has made, so that limits hold while a huge program compiles. */
export function pace(count: number): void {
  if (count % BATCH === BATCH - 1) reserveItems(BATCH, BYTES_PER_ITEM);
}
