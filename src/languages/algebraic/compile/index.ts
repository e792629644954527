// The program
//
//   D(x) = 2x
//   S(n) = n & D(n)
//   S(3)
//
// becomes this JavaScript; its last line is interpreted. It is real output, tidied: constants have their names and
// a dead line is left out. LARGEST stands for `(pk0 === 0 ? 9007199254740991 : 1.7976931348623157e+308)`.
// `p0` is a parameter and `s0` a slot of the stack, and `pk0` and `sk0` say whether they hold doubles.
//
//   function D(depth, room, p0, pk0) {
//     if ((room -= 240) < 0) return calls.runOnHeap(procedureD, depth, [p0, pk0]);
//     var r, s0, sk0;
//     for (;;) {
//       meter.at = 0; if (--meter.fuel < 0) meter.refuel();
//       s0 = typeof p0 === "number" && (r = 2 * p0, (r | 0) === r || Math.abs(r) <= LARGEST)
//         ? r
//         : (meter.at = 8, calculateLazily(impliedProduct, 2, p0, pk0));
//       sk0 = pk0;
//       calls.resultKind = sk0;
//       return s0;
//     }
//   }
//   function S(depth, room, p0, pk0) {
//     if ((room -= 240) < 0) return calls.runOnHeap(procedureS, depth, [p0, pk0]);
//     var r, s0, sk0;
//     for (;;) {
//       meter.at = 10; if (--meter.fuel < 0) meter.refuel();
//       s0 = p0; sk0 = 0;
//       if (s0 !== 0) {
//         return room > 125000 ? D(depth, room, p0, pk0) : calls.postpone(procedureD, p0, pk0);
//       }
//       calls.resultKind = sk0;
//       return s0;
//     }
//   }

import { CodeUnit } from "../../../codegen/unit.js";
import type { HeapCode } from "../run/call-stack.js";
import type { State } from "../run/state.js";
import type { Instruction } from "../syntax/lower.js";
import { type NativeCode, Procedure } from "../values/value.js";
import { CallGraph, callsIn } from "./call-graph.js";
import { HeapEmitter } from "./emit-heap.js";
import { NativeEmitter } from "./emit-native.js";
import { ConstantFolder } from "./fold-constants.js";

/** Code is compiled in pieces of about this many instructions: 20,000 definitions then peak at 150 MB, not 275. */
const PIECE_LENGTH = 2000;

/** V8's parser and bytecode generator together. */
const COMPILE_MS_PER_CHARACTER = 6e-5;
const SHORT_SOURCE = 20_000;

/** Compiles every definition before the program runs, and its heap variant when a recursion first gets deep. */
export class Compiler {
  private readonly state: State;
  private readonly graph: CallGraph;
  private readonly folder = new ConstantFolder();

  constructor(state: State) {
    this.state = state;
    this.graph = new CallGraph(state.machine.optimize);
  }

  /** A definition's code as it is best compiled. */
  simplify(code: readonly Instruction[]): readonly Instruction[] {
    return this.state.machine.optimize ? this.folder.fold(code) : code;
  }

  /** Gives each procedure its native code. `areAll` promises that no more definitions will follow. */
  compileProcedures(procedures: readonly Procedure[], areAll: boolean): void {
    if (areAll) this.graph.fix(procedures);
    const mayRepeat = !areAll || procedures.some((procedure) => callsIn(procedure).length > 0);
    if (!mayRepeat && !this.state.machine.internals.compileAtOnce) this.graph.forgoShortcuts();
    for (const piece of inPieces(procedures)) this.compilePiece(piece);
  }

  /** A nameless procedure that gives the value of a top-level statement, for `compileAtOnce`. */
  compileStatement(code: readonly Instruction[]): Procedure {
    const { span } = code[0];
    const head = { text: "", key: "", parameters: [], start: span.start };
    const procedure = new Procedure(head, [...code, { op: "finish", span }]);
    this.compilePiece([procedure]);
    return procedure;
  }

  /** Gives the entry address of the procedure's heap variant. */
  compileForHeap(procedure: Procedure): number {
    const { state, graph } = this;
    const { owners } = state.calls;
    const unit = new CodeUnit();
    const entry = owners.length;
    const emitter = new HeapEmitter({ state, graph, unit }, procedure, entry);
    const code = this.link<HeapCode>(unit, `const resume = (${emitter.source()});`, "resume");
    while (owners.length < emitter.nextAddress) owners.push(code);
    return entry;
  }

  private compilePiece(procedures: readonly Procedure[]): void {
    const { state, graph } = this;
    const unit = new CodeUnit();
    const names = new Map(procedures.map((procedure) => [procedure, unit.name("f")]));
    const declarations = procedures.map((procedure) => {
      const source = new NativeEmitter({ state, graph, unit }, procedure, names).source();
      // The brackets make V8 compile it at once and not parse it twice: one-liners are over 1.1 times as fast.
      return `const ${names.get(procedure)} = (${source});`;
    });
    const code = this.link<NativeCode[]>(unit, declarations.join("\n"), `[${[...names.values()]}]`);
    for (const [index, procedure] of procedures.entries()) procedure.native = code[index];
  }

  /** Gives the value of `result`, unless compiling the declarations would overrun the time limit. */
  private link<T>(unit: CodeUnit, declarations: string, result: string): T {
    const { machine } = this.state;
    if (declarations.length > SHORT_SOURCE)
      machine.meter.foresee(declarations.length * COMPILE_MS_PER_CHARACTER);
    machine.meter.checkTime();
    unit.declare(declarations);
    return unit.link<T>(machine, result);
  }
}

function inPieces(procedures: readonly Procedure[]): Procedure[][] {
  const pieces: Procedure[][] = [];
  let length = Infinity;
  for (const procedure of procedures) {
    if (length >= PIECE_LENGTH) {
      pieces.push([]);
      length = 0;
    }
    pieces[pieces.length - 1].push(procedure);
    length += procedure.instructions.length;
  }
  return pieces;
}
