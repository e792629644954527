import type { Machine } from "../../../core/machine.js";
import type { Scope } from "../compile/call-graph.js";
import { compileForHeap } from "../compile/emit-heap.js";
import { compileRoutines, compileStatement } from "../compile/index.js";
import { lowerBody } from "../syntax/lower.js";
import type { Program } from "../syntax/tree.js";
import { Routine, type Value } from "../values/value.js";
import { TopLevel } from "./interpret.js";
import { Runtime } from "./state.js";

/** Runs one program, or the lines of a REPL. */
export class Engine {
  private readonly scope: Scope;
  private readonly topLevel: TopLevel;

  constructor(machine: Machine, show: (value: Value) => void) {
    const runtime = new Runtime(machine, (routine) => compileForHeap(this.scope, routine));
    this.scope = { runtime, fixed: new Map() };
    this.topLevel = new TopLevel(runtime, show, (code) => compileStatement(this.scope, code));
  }

  /**
   * The first definition of a name holds from the start, and a later one from where it stands. `isWhole`
   * promises that no more code will follow.
   */
  run({ lines }: Program, isWhole: boolean): void {
    const { runtime } = this.scope;
    runtime.calls.clear();
    const stages = lines.map((line) =>
      line.kind === "definition" ? new Routine(line.head, lowerBody(line)) : line,
    );
    const routines = stages.filter((stage) => stage instanceof Routine);
    compileRoutines(this.scope, routines, isWhole);
    for (const routine of routines) runtime.definition(routine.head.key).value ??= routine;
    for (const stage of stages) {
      if (stage instanceof Routine) runtime.definition(stage.head.key).value = stage;
      else this.topLevel.run(stage);
    }
  }
}
