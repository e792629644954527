import { CodeUnit } from "../../../codegen/unit.js";
import { type Instruction, lowerBody, lowerTopLevel } from "../lower.js";
import type { Program } from "../syntax.js";
import { type NativeCode, Routine } from "../values.js";
import { link } from "./link.js";
import { NativeEmitter } from "./native.js";
import type { Scope } from "./scope.js";

/** Code is compiled in pieces of about this many instructions: V8 is slow on huge functions and scopes. */
const PIECE_LENGTH = 2000;

/** Top-level code, or a definition. */
type Stage = Instruction[] | Routine;

/**
 * The first definition of a name holds from the start, and a later one from where it stands. `isWhole`
 * promises that no more code will follow.
 */
export function runProgram(scope: Scope, program: Program, isWhole: boolean): void {
  const { runtime } = scope;
  const stages = lowerProgram(program);
  const routines = stages.filter((stage) => stage instanceof Routine);
  if (isWhole && runtime.machine.optimize) fixUnique(scope, routines);
  for (const piece of inPieces(routines)) compileRoutines(scope, piece);
  for (const routine of routines) runtime.definition(routine.head.key).value ??= routine;
  for (const stage of stages) {
    if (stage instanceof Routine) runtime.definition(stage.head.key).value = stage;
    else compileTopLevel(scope, stage)();
  }
}

function lowerProgram({ lines }: Program): Stage[] {
  const stages: Stage[] = [];
  for (const line of lines) {
    if (line.kind === "definition") {
      stages.push(new Routine(line.head, lowerBody(line)));
      continue;
    }
    const code = lowerTopLevel(line);
    const last = stages.at(-1);
    if (Array.isArray(last) && last.length + code.length <= PIECE_LENGTH) last.push(...code);
    else stages.push(code);
  }
  return stages;
}

function fixUnique({ fixed }: Scope, routines: readonly Routine[]): void {
  for (const routine of routines) fixed.set(routine.head.key, routine);
  for (const routine of routines) {
    if (fixed.get(routine.head.key) !== routine) fixed.delete(routine.head.key);
  }
}

function inPieces(routines: readonly Routine[]): Routine[][] {
  const pieces: Routine[][] = [];
  let length = Infinity;
  for (const routine of routines) {
    if (length >= PIECE_LENGTH) {
      pieces.push([]);
      length = 0;
    }
    pieces[pieces.length - 1].push(routine);
    length += routine.instructions.length;
  }
  return pieces;
}

function compileRoutines(scope: Scope, routines: readonly Routine[]): void {
  const unit = new CodeUnit();
  const names = new Map(routines.map((routine) => [routine, unit.name("f")]));
  const declarations = routines.map((routine) => {
    const source = new NativeEmitter(scope, unit, names).routineSource(routine);
    return `const ${names.get(routine)} = (${source});`;
  });
  const code = link<NativeCode[]>(scope, unit, declarations.join("\n"), `[${[...names.values()]}]`);
  for (const [index, routine] of routines.entries()) routine.native = code[index];
}

function compileTopLevel(scope: Scope, instructions: readonly Instruction[]): () => void {
  const unit = new CodeUnit();
  const source = new NativeEmitter(scope, unit, new Map()).topLevelSource(instructions);
  return link(scope, unit, `const main = (${source});`, "main");
}
