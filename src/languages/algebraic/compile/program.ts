import { CodeUnit } from "../../../codegen/unit.js";
import { type Instruction, lowerBody, lowerTopLevel } from "../lower.js";
import type { Program } from "../syntax.js";
import { type NativeCode, Routine } from "../values.js";
import type { Scope } from "./emitter.js";
import { link } from "./link.js";
import { NativeEmitter } from "./native.js";

/** Code is compiled in pieces of about this many instructions: V8 is slow on huge functions and scopes. */
const PIECE_LENGTH = 2000;

/** Top-level code, or a definition that replaces an earlier one when it is reached. */
type Stage = Instruction[] | Routine;

/** Runs a program. `isWhole` promises that no later code will redefine anything. */
export function runProgram(scope: Scope, program: Program, isWhole: boolean): void {
  const { runtime } = scope;
  const { routines, stages } = plan(scope, program, isWhole && runtime.machine.optimize);
  for (let first = 0; first < routines.length; ) first = compileRoutines(scope, routines, first);
  for (const stage of stages) {
    if (stage instanceof Routine) {
      runtime.definition(stage.head.key).value = stage;
    } else {
      const unit = new CodeUnit();
      const source = new NativeEmitter(scope, unit, new Map()).topLevelSource(stage);
      link<() => void>(unit, runtime.machine.meter, `(${source})`)();
    }
  }
}

/** Lowers the program. The first definition of each name holds from the start. */
function plan(
  { runtime, fixed }: Scope,
  { lines }: Program,
  mayFix: boolean,
): { routines: Routine[]; stages: Stage[] } {
  const routines: Routine[] = [];
  const stages: Stage[] = [];
  for (const line of lines) {
    if (line.kind !== "definition") {
      const code = lowerTopLevel(line);
      const last = stages.at(-1);
      if (Array.isArray(last) && last.length + code.length <= PIECE_LENGTH) last.push(...code);
      else stages.push(code);
      continue;
    }
    const routine = new Routine(line.head, lowerBody(line));
    const cell = runtime.definition(line.head.key);
    routines.push(routine);
    if (cell.value === undefined) {
      cell.value = routine;
      if (mayFix) fixed.set(cell.name, routine);
    } else {
      stages.push(routine);
      fixed.delete(cell.name);
    }
  }
  return { routines, stages };
}

/** Compiles one piece of the routines, and gives the index at which the next starts. */
function compileRoutines(scope: Scope, routines: readonly Routine[], first: number): number {
  const unit = new CodeUnit();
  const names = new Map<Routine, string>();
  for (let length = 0; length < PIECE_LENGTH && first + names.size < routines.length; ) {
    const routine = routines[first + names.size];
    names.set(routine, unit.name("f"));
    length += routine.instructions.length;
  }
  const piece = [...names.keys()];
  let length = 0;
  for (const routine of piece) {
    const source = `const ${names.get(routine)} = (${new NativeEmitter(scope, unit, names, routine).routineSource(routine)});`;
    unit.declare(source);
    length += source.length;
  }
  const code = link<NativeCode[]>(unit, scope.runtime.machine.meter, `[${[...names.values()]}]`, length);
  for (const [index, routine] of piece.entries()) routine.native = code[index];
  return first + piece.length;
}
