import type { Atom, Instruction } from "../syntax/lower.js";
import { EXACT } from "../values/value.js";
import { isAtom } from "./fused-shortcuts.js";
import { remainder } from "./shortcuts.js";

/** Keeps compiling linear. */
const MAX_LOOK_AHEAD = 32;

/** A result is only added, subtracted and multiplied on its way to a `%`, so any congruent integer will do for it. */
export interface ModularUse {
  readonly modulus: Atom;
  /** What is read on the way, the modulus included. A double among them would undo the congruence. */
  readonly atoms: readonly Atom[];
  /** Likewise, how many operands from under the result on the stack. */
  readonly takes: number;
}

/** Looks past nothing that has effects, so the atoms can be read early. */
export function modularUseOf(code: readonly Instruction[], position: number): ModularUse | undefined {
  const atoms: Atom[] = [];
  let takes = 0;
  let above = 0;
  for (let at = position + 1; at < Math.min(code.length, position + MAX_LOOK_AHEAD); at++) {
    const instruction = code[at];
    const previous = code[at - 1];
    if (isAtom(instruction)) {
      atoms.push(instruction);
      above++;
      continue;
    }
    if (instruction.op !== "arithmetic" && instruction.op !== "prefix") return undefined;
    const { shortcut, reduced, overloads } = instruction.command;
    const isInfix = instruction.op === "arithmetic";
    if (isInfix && above === 1 && shortcut === remainder && isAtom(previous))
      return { modulus: previous, atoms, takes };
    const usesResult = above <= (isInfix ? 1 : 0);
    if (overloads[EXACT].mayGiveDouble || (usesResult && !reduced)) return undefined;
    if (!isInfix) continue;
    if (above > 0) above--;
    else takes++;
  }
  return undefined;
}
