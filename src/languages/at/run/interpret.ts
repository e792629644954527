import { CodeCache } from "../../../codegen/code-cache.js";
import { ProgramError } from "../../../core/errors.js";
import { ceilingError, MAX_SOURCE_LENGTH } from "../../../core/limits.js";
import type { Machine } from "../../../core/machine.js";
import { reserveItems, spendCode, spendStep } from "../../../core/work.js";
import { apply, rejectOperands } from "../commands/define.js";
import { each } from "../commands/each.js";
import { type Calls, compile, MAX_COMPILED_SIZE } from "../compile/emit.js";
import { type Node, parse } from "../syntax/parse.js";
import { type InstructionSet, manualSet, originalSet, Scanner } from "../syntax/scan.js";
import { expand, isTrue, type Value, Vector } from "../values/list.js";
import { writeNewline } from "../values/print.js";
import { codePointsIfAll, codePointsOf, decode, encode, isCharacter } from "../values/text.js";
import { type Frame, StepReporter } from "./trace.js";

/** Runs after which compiling a loop, or the code of an `@`, pays. */
const HOT_RUNS = 100;
/** Compiled code runs `@` on the native stack, so deeper calls leave their loops to the evaluator. */
const MAX_NATIVE_CALLS = 40;
/** Instructions between two looks at the limits in code that has no loop to count steps. */
const CHECK_INTERVAL = 4096;

/**
 * Walks a tree with its frames on the heap, so that nesting and recursion need no native stack. Outside loops
 * an instruction runs at most once, and walking is cheaper than compiling; code is compiled once it is hot.
 */
export class Evaluator implements Calls {
  private readonly machine: Machine;
  private readonly set: InstructionSet;
  private readonly frames: Frame[] = [];
  private readonly reporter: StepReporter | undefined;
  private cache: CodeCache<Node> | undefined;
  /** How many `@` are in progress. */
  private calls = 0;
  private readonly compileAtOnce: boolean;
  private readonly maxNativeCalls: number;
  private untilCheck = CHECK_INTERVAL;

  constructor(machine: Machine) {
    this.machine = machine;
    machine.hold(this);
    this.compileAtOnce = machine.internals.compileAtOnce ?? false;
    this.maxNativeCalls = machine.internals.framesOnHeap ? 1 : MAX_NATIVE_CALLS;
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
        // A frame that has grown old would keep a young operand alive until the next full collection.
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
      const { instruction } = node;
      this.mark(node);
      if (this.compileAtOnce) this.countRun(node);
      if (node.compiled && this.calls < this.maxNativeCalls) return node.compiled();
      if (instruction.arity === 0) {
        const value =
          instruction.form === "literal" ? node.value : apply(instruction, null, null, this.machine);
        this.reporter?.report(node, value);
        return value;
      }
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
    spendCode(loop.size);
    spendStep();
    if (!this.countRun(loop)) return loop.operands[0];
    this.frames.pop();
    return loop;
  }

  /** Counts a run of an expression, compiles it if it is hot, and says whether its compiled form can run. */
  private countRun(node: Node): boolean {
    const { machine, calls } = this;
    if (!machine.optimize || node.size > MAX_COMPILED_SIZE || calls >= this.maxNativeCalls) return false;
    if (++node.runs >= HOT_RUNS || this.compileAtOnce)
      node.compiled ??= compile(node, machine, this, calls === 0);
    return node.compiled !== undefined;
  }

  enter(): void {
    const { meter } = this.machine;
    if (++this.calls > meter.maxDepth) meter.tooDeep();
    spendStep();
  }

  leave(): void {
    this.calls--;
  }

  evaluateString(node: Node, operand: Value): Value {
    const code = this.codeFor(node, operand);
    return this.countRun(code) && code.compiled ? code.compiled() : this.evaluate(code);
  }

  private codeFor(node: Node, operand: Value): Node {
    if (!(operand instanceof Vector)) return rejectOperands(node.instruction, operand);
    if (operand.length > MAX_SOURCE_LENGTH) {
      throw ceilingError("memoryMb", `code holds at most ${MAX_SOURCE_LENGTH} characters`);
    }
    if (node.operands[0].instruction.form === "literal")
      node.code ??= this.parseString(codePointsOf(operand));
    const code = node.code ?? this.parseCached(operand);
    spendCode(code.size);
    return code;
  }

  private parseCached(operand: Vector): Node {
    const code = codePointsIfAll(operand, isCharacter);
    // As a key, two surrogates would pass for the character that they encode.
    if (!code) return this.parseString(codePointsOf(operand));
    this.cache ??= new CodeCache();
    return this.cache.get(encode(code), () => this.parseString(code));
  }

  private parseString(code: readonly number[]): Node {
    reserveItems(code.length);
    try {
      return parse(new Scanner(code, this.set));
    } catch (error) {
      if (!(error instanceof ProgramError) || error.kind !== "syntax") throw error;
      const message = `${error.message} in the code given to @`;
      throw new ProgramError("runtime", message, error.expected, undefined, error.reason);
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
