import { spend } from "../../../core/work.js";
import { type List, listOfText } from "../list.js";
import type { Runtime } from "../runtime.js";
import { codePointOf } from "./text.js";

/** Prints nothing unless every item is a character. */
export function printText({ buffer, start, end }: List, { machine }: Runtime): void {
  for (let index = start; index < end; index++) codePointOf(buffer[index]);
  for (let index = start; index < end; index++) {
    if (((index - start) & 1023) === 1023) spend(128);
    machine.output.writeCodePoint(buffer[index] as number);
  }
}

export function readLine({ machine }: Runtime): List {
  return listOfText(machine.input.readLine() ?? "");
}
