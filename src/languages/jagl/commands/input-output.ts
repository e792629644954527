import type { State } from "../run/state.js";
import { type List, listOfText } from "../values/list.js";
import { pace } from "../values/pace.js";
import { codePointOf } from "../values/text.js";

/** Prints nothing unless every item is a character. */
export function printText({ buffer, start, end }: List, { machine }: State): void {
  for (let index = start; index < end; index++) codePointOf(buffer[index]);
  for (let index = start; index < end; index++) {
    pace(index - start);
    machine.output.writeCodePoint(buffer[index] as number);
  }
}

export function readLine({ machine }: State): List {
  return listOfText(machine.input.readLine() ?? "");
}
