import { CodeUnit } from "../../../codegen/unit.js";
import type { Instruction } from "../syntax/lower.js";
import { type NativeCode, Routine } from "../values/value.js";
import type { Scope } from "./call-graph.js";
import { NativeEmitter } from "./emit-native.js";
import { link } from "./link.js";

/** Code is compiled in pieces of about this many instructions: V8 is slow on huge scopes. */
const PIECE_LENGTH = 2000;

/** Gives each routine its native code. `areAll` promises that no more definitions will follow. */
export function compileRoutines(scope: Scope, routines: readonly Routine[], areAll: boolean): void {
  if (areAll && scope.runtime.machine.optimize) fixUnique(scope, routines);
  for (const piece of inPieces(routines)) compilePiece(scope, piece);
}

/** Code for a top-level expression or assignment, which gives its value. */
export function compileStatement(scope: Scope, code: readonly Instruction[]): NativeCode {
  const { span } = code[0];
  const signature = { text: "", key: "", parameters: [], start: span.start };
  const routine = new Routine(signature, [...code, { op: "finish", span }]);
  compilePiece(scope, [routine]);
  return routine.native;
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

function compilePiece(scope: Scope, routines: readonly Routine[]): void {
  const unit = new CodeUnit();
  const names = new Map(routines.map((routine) => [routine, unit.name("f")]));
  const declarations = routines.map((routine) => {
    const source = new NativeEmitter(scope, unit, routine, names).source();
    return `const ${names.get(routine)} = (${source});`;
  });
  const code = link<NativeCode[]>(scope, unit, declarations.join("\n"), `[${[...names.values()]}]`);
  for (const [index, routine] of routines.entries()) routine.native = code[index];
}
