// How commands report their work. Each kind has one rate, here, so that a command only says how much it handles.
// The rates make a step about as long as a turn of a compiled loop, within a factor of a hundred.

import { ceilingError, MAX_ITEMS } from "./limits.js";
import { Meter } from "./meter.js";

const ITEMS_PER_STEP = 8;
const CHARACTERS_PER_STEP = 32;
const BITS_PER_STEP = 512;
const NODES_PER_STEP = 16;

/** A meter that belongs to no run, and limits only steps. */
export function detachedMeter(steps = Infinity): Meter {
  const meter = new Meter({ steps, memoryMb: Infinity }, 0, undefined, {
    flush(): void {},
    flushIfDue(): void {},
  });
  meter.start();
  return meter;
}

/** Runs are synchronous, so commands find their meter here instead of each taking it as an argument. */
let active: Meter = detachedMeter();

export function withMeter<T>(meter: Meter, action: () => T): T {
  const outer = active;
  active = meter;
  try {
    return action();
  } finally {
    active = outer;
  }
}

/** For one turn of a command's own loop or recursion, where the number of turns is not known before. */
export function spendStep(): void {
  active.spend(1);
}

/** Call before visiting, comparing or moving this many items. */
export function spendItems(count: number): void {
  if (count >= ITEMS_PER_STEP) active.spend(Math.floor(count / ITEMS_PER_STEP));
}

/** Call before scanning, comparing or writing this many characters. */
export function spendCharacters(count: number): void {
  if (count >= CHARACTERS_PER_STEP) active.spend(Math.floor(count / CHARACTERS_PER_STEP));
}

/** Call before a pass over this many bits of a big integer. */
export function spendBits(count: number): void {
  if (count >= BITS_PER_STEP) active.spend(Math.floor(count / BITS_PER_STEP));
}

/** The steps that code of this many nodes or instructions counts for; generated code counts them in line. */
export function stepsOfCode(size: number): number {
  return Math.floor(size / NODES_PER_STEP);
}

/** Call before parsing, walking or running straight through code of this many nodes or instructions. */
export function spendCode(size: number): void {
  if (size >= NODES_PER_STEP) active.spend(stepsOfCode(size));
}

/** Call before making an array of `count` items whose size the program chose. It counts the work of filling it. */
export function reserveItems(count: number, bytesEach = 8): void {
  if (!(count > 0)) return;
  if (count > MAX_ITEMS) checkLength(count);
  active.reserveBytes(count * bytesEach);
}

/** The same for a string. */
export function reserveCharacters(count: number): void {
  reserveItems(count, 2);
}

/** For a sequence that grows in place. */
export function checkLength(count: number): void {
  if (count > MAX_ITEMS) throw ceilingError("memoryMb", `a sequence holds at most ${MAX_ITEMS} items`);
}

/** Call before a long native operation, with an estimate of its time. */
export function foresee(expectedMs: number): void {
  active.foresee(expectedMs);
}
