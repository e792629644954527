import { CodeCache } from "../../codegen/code-cache.js";
import { ProgramError, runtimeError } from "../../core/errors.js";
import type { Machine } from "../../core/machine.js";
import { reserveItems } from "../../core/meter.js";
import { writeNewline } from "./commands/write.js";
import { type Calls, compile, MAX_COMPILED_SIZE } from "./compile.js";
import { each } from "./each.js";
import { apply, rejectOperands } from "./instruction.js";
import { type Node, parse } from "./parse.js";
import { codePointsOf, decode, encode, isCharacter } from "./text.js";
import { type InstructionSet, manualSet, originalSet, Scanner } from "./tokenize.js";
import { type Frame, StepReporter } from "./trace.js";
import { expand, isTrue, type Value, Vector } from "./values.js";

/** Turns after which compiling a loop pays. */
const HOT_TURNS = 100;
/** Compiled code runs `@` on the native stack, so deeper calls leave their loops to the evaluator. */
const MAX_NATIVE_CALLS = 40;
/** Shorter code is parsed again in less time than it takes to look it up. */
const SHORTEST_CACHED = 24;
/** Instructions between two looks at the limits in code that has no loop to count steps. */
const CHECK_INTERVAL = 4096;

/**
 * Walks a tree with its frames on the heap, so that nesting and recursion need no native stack. Outside loops
 * an instruction runs at most once, and walking is cheaper than compiling; a loop is compiled once it is hot.
 */
export class Evaluator implements Calls {
  private readonly machine: Machine;
  private readonly set: InstructionSet;
  private readonly frames: Frame[] = [];
  private readonly reporter: StepReporter | undefined;
  private cache: CodeCache<Node> | undefined;
  /** How many `@` are in progress. */
  private calls = 0;
  private untilCheck = CHECK_INTERVAL;

  constructor(machine: Machine) {
    this.machine = machine;
    this.set = machine.original ? originalSet : manualSet;
    this.reporter = machine.tracer && new StepReporter(machine.tracer, this.frames);
  }

  /** Evaluates the expression that begins at `start`. */
  run(source: string, start = 0): Value {
    this.machine.meter.at = start;
    const root = parse(new Scanner(decode(source.slice(start)), this.set, start));
    const value = this.evaluate(root);
    this.mark(root);
    return value;
  }

  private evaluate(root: Node): Value {
    const { frames, reporter } = this;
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
        if (!this.machine.optimize && value instanceof Vector) value = expand(value);
        frames.pop();
        reporter?.report(frame.node, value, frame);
      }
    }
    return value;
  }

  /** Opens frames down to the first thing that has a value, and gives that value. */
  private descend(from: Node): Value {
    for (let node = from; ; node = node.operands[0]) {
      const { instruction } = node;
      this.mark(node);
      if (instruction.arity === 0) {
        const value =
          instruction.form === "literal" ? node.value : apply(instruction, null, null, this.machine);
        this.reporter?.report(node, value);
        return value;
      }
      if (node.compiled && this.calls < MAX_NATIVE_CALLS) return node.compiled();
      if (instruction.form === "newline") writeNewline(this.machine);
      this.frames.push({ node, stage: 0, first: null, code: undefined, known: undefined });
    }
  }

  /** What a frame evaluates after it has been given a value; undefined when it needs no more. */
  private nextOperand(frame: Frame, value: Value): Node | undefined {
    const { instruction, operands } = frame.node;
    if (instruction.form === "loop") return instruction.endsAt(value) ? undefined : this.turn(frame.node);
    if (frame.stage > 0) return undefined;
    frame.stage = instruction.form === "branch" && !isTrue(value) ? 2 : 1;
    if (instruction.form === "strict") frame.first = value;
    if (instruction.form === "eval") {
      this.enter();
      frame.code = this.codeFor(frame.node, value);
    }
    return frame.stage < operands.length ? operands[frame.stage] : frame.code;
  }

  private finish({ node, first }: Frame, last: Value): Value {
    const { form } = node.instruction;
    if (form === "strict") return apply(node.instruction, first, last, this.machine);
    if (form === "each") return each(node, last, this.machine, this.reporter?.itemObserver(node));
    if (form === "eval") this.leave();
    return last;
  }

  /** A loop carries nothing from turn to turn, so its compiled form can take over at any of them. */
  private turn(loop: Node): Node {
    const { machine } = this;
    machine.meter.spend(1);
    const canCompile = machine.optimize && loop.size <= MAX_COMPILED_SIZE && this.calls < MAX_NATIVE_CALLS;
    if (!canCompile || ++loop.turns < HOT_TURNS) return loop.operands[0];
    loop.compiled = compile(loop, machine, this, this.calls === 0);
    this.frames.pop();
    return loop;
  }

  enter(): void {
    const { meter } = this.machine;
    if (++this.calls > meter.maxDepth) meter.tooDeep();
    meter.spend(1);
  }

  leave(): void {
    this.calls--;
  }

  evaluateString(node: Node, operand: Value): Value {
    return this.evaluate(this.codeFor(node, operand));
  }

  private codeFor(node: Node, operand: Value): Node {
    if (!(operand instanceof Vector)) return rejectOperands(node.instruction, operand);
    if (node.operands[0].instruction.form !== "literal") return this.parseCached(codePointsOf(operand));
    node.code ??= this.parseString(codePointsOf(operand));
    return node.code;
  }

  private parseCached(code: readonly number[]): Node {
    // As a key, two surrogates would pass for the character that they encode.
    if (code.length < SHORTEST_CACHED || !code.every(isCharacter)) return this.parseString(code);
    this.cache ??= new CodeCache();
    return this.cache.get(encode(code), () => this.parseString(code));
  }

  private parseString(code: readonly number[]): Node {
    reserveItems(code.length);
    try {
      return parse(new Scanner(code, this.set));
    } catch (error) {
      if (!(error instanceof ProgramError) || error.kind !== "syntax") throw error;
      throw runtimeError(`${error.message} in the code given to @`, error.expected);
    }
  }

  /** Notes where the run is; in code that `@` runs, the place stays at the `@`. */
  private mark(node: Node): void {
    const { meter } = this.machine;
    if (this.calls === 0) meter.at = node.start;
    if (--this.untilCheck > 0) return;
    this.untilCheck = CHECK_INTERVAL;
    meter.refuel();
  }
}
