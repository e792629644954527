import type { Machine } from "../../../core/machine.js";
import { spendCode, spendStep } from "../../../core/work.js";
import { apply, applyMeta } from "../commands/dispatch.js";
import { Compiler } from "../compile/index.js";
import { parseSource } from "../syntax/parse.js";
import type { Node } from "../syntax/tree.js";
import { expand, List } from "../values/list.js";
import type { Value } from "../values/value.js";
import { type Frame, State } from "./state.js";
import { StepReporter } from "./trace.js";

/** Commands between two looks at the limits in code that has no loop to count steps. */
const CHECK_INTERVAL = 4096;
/** In nodes, which bounds the native stack that an expression takes. */
const MAX_STRAIGHT_SIZE = 100;

/**
 * Walks a tree with its frames on the heap, so that nesting and recursion need no native stack. Outside loops
 * a command runs at most once, and walking is cheaper than compiling; code is compiled once it is hot.
 */
export class Interpreter {
  private readonly machine: Machine;
  private readonly state: State;
  private readonly compiler: Compiler;
  private readonly reporter: StepReporter | undefined;
  private readonly maxStraightSize: number;
  private untilCheck = CHECK_INTERVAL;

  constructor(machine: Machine) {
    this.machine = machine;
    this.state = new State(machine);
    this.compiler = new Compiler(this.state, (code) => this.interpretCode(code));
    this.maxStraightSize = machine.optimize && !machine.internals.framesOnHeap ? MAX_STRAIGHT_SIZE : 0;
    this.reporter = machine.tracer && new StepReporter(machine.tracer, this.state.frames);
  }

  /** Gives the value of the expression that begins at `start`. */
  run(source: string, start = 0): Value {
    return this.load(source, start)();
  }

  /** Parses the expression once. Each call of the result evaluates it, also after one that has thrown. */
  load(source: string, start = 0): () => Value {
    this.machine.meter.at = start;
    const root = parseSource(source, this.state.symbols, start);
    return () => {
      this.state.frames.length = 0;
      this.state.depth = 0;
      const value = this.interpret(root);
      this.mark(root);
      return value;
    };
  }

  /** Runs the code of an `@` for compiled code, which has counted its work. */
  private interpretCode(code: Node): Value {
    return this.needsNoFrames(code) ? this.interpretStraight(code) : this.interpret(code);
  }

  private needsNoFrames(node: Node): boolean {
    return node.isStraight && node.size <= this.maxStraightSize;
  }

  /** Hands each value to the innermost frame, which then asks for another operand or closes. */
  private interpret(root: Node): Value {
    const { reporter } = this;
    const { frames } = this.state;
    const base = frames.length;
    let value = this.descend(root);
    while (frames.length > base) {
      const frame = frames[frames.length - 1];
      reporter?.noteOperand(frame, value);
      this.mark(frame.node);
      const next = this.nextOperand(frame, value);
      if (next) {
        value = this.descend(next);
      } else {
        value = this.finish(frame, value);
        if (!this.machine.optimize && value instanceof List) value = expand(value);
        // A frame that has grown old would keep a young operand alive until the next full collection. A sum of
        // 20,000 vectors then takes twice as long, and 1.6 times the memory.
        frame.first = null;
        frames.pop();
        reporter?.report(frame.node, value, frame);
      }
    }
    return value;
  }

  /** Opens frames down to the first thing that has a value, and gives that value. */
  private descend(from: Node): Value {
    for (let node = from; ; node = node.operands[0]) {
      const { command } = node;
      this.mark(node);
      const compiled = this.compiler.compiledFormOf(node);
      if (compiled) return compiled();
      if (this.needsNoFrames(node)) {
        this.untilCheck -= node.size;
        return this.interpretStraight(node);
      }
      if (node.operands.length === 0) {
        const value = command.form === "strict" ? apply(command, null, null, this.machine) : node.value;
        this.reporter?.report(node, value);
        return value;
      }
      if (command.form === "prelude") command.before(this.machine);
      this.state.frames.push({ node, stage: 0, first: null, code: undefined, known: undefined });
    }
  }

  /** Walks a small expression on the native stack, without frames: 15% off code that `@` runs once. */
  private interpretStraight(node: Node): Value {
    const { command, operands } = node;
    const { machine } = this;
    if (command.form === "prelude") {
      if (this.state.depth === 0) machine.meter.at = node.start;
      command.before(machine);
    }
    const first = operands.length > 0 ? this.interpretStraight(operands[0]) : node.value;
    const next = command.form === "branch" && !command.test(first) ? 2 : 1;
    const last = operands.length > 1 ? this.interpretStraight(operands[next]) : first;
    if (this.state.depth === 0) machine.meter.at = node.start;
    if (command.form === "strict") return apply(command, first, last, machine);
    return command.form === "meta" ? applyMeta(command, (node.applied as Node).command, last, machine) : last;
  }

  /** What a frame evaluates after it has been given a value; undefined when it needs no more. */
  private nextOperand(frame: Frame, value: Value): Node | undefined {
    if (frame.stage > 0) return undefined;
    const { node } = frame;
    const { command, operands } = node;
    switch (command.form) {
      case "loop":
        return command.endsAt(value) ? undefined : this.turn(node);
      case "branch":
        frame.stage = command.test(value) ? 1 : 2;
        return operands[frame.stage];
      case "eval":
        frame.stage = 1;
        this.state.enter();
        frame.code = this.state.codeFor(node, value);
        return frame.code;
      default:
        frame.stage = 1;
        if (command.form === "strict") frame.first = value;
        return operands.length > 1 ? operands[1] : undefined;
    }
  }

  private finish({ node, first }: Frame, last: Value): Value {
    const { command } = node;
    switch (command.form) {
      case "strict":
        return apply(command, first, last, this.machine);
      case "meta": {
        const applied = node.applied as Node;
        return applyMeta(command, applied.command, last, this.machine, this.reporter?.itemObserver(applied));
      }
      case "eval":
        this.state.leave();
        return last;
      default:
        return last;
    }
  }

  /**
   * Starts a loop's next turn. Once the loop is compiled this is on-stack replacement: it carries nothing from
   * turn to turn, so its frame is dropped and it is entered anew.
   */
  private turn(loop: Node): Node {
    spendCode(loop.size);
    spendStep();
    if (!this.compiler.countRun(loop)) return loop.operands[0];
    this.state.frames.pop();
    return loop;
  }

  /** Notes where the run is; in code that `@` runs, the place stays at the `@`. */
  private mark(node: Node): void {
    const { meter } = this.machine;
    if (this.state.depth === 0) meter.at = node.start;
    if (--this.untilCheck > 0) return;
    this.untilCheck = CHECK_INTERVAL;
    meter.refuel();
  }
}
