import { CodeCache } from "../../../codegen/code-cache.js";
import { ProgramError, runtimeError } from "../../../core/errors.js";
import { MAX_SOURCE_LENGTH } from "../../../core/limits.js";
import type { Machine } from "../../../core/machine.js";
import { MAX_PANEL_ROWS, type StatePanel } from "../../../core/trace.js";
import { checkLength, reserveItems } from "../../../core/work.js";
import type { Kinds } from "../../../stack/commands/define.js";
import { StackState } from "../../../stack/run/state.js";
import { stackPanel } from "../../../stack/run/trace.js";
import type { JaglCommand } from "../commands/define.js";
import { Lowering } from "../syntax/lower.js";
import { parse } from "../syntax/parse.js";
import { List, SHORT_LIST } from "../values/list.js";
import { preview } from "../values/print.js";
import { textOf } from "../values/text.js";
import { type CodeBlock, kindOf, type Value } from "../values/value.js";
import { Interpreter } from "./interpret.js";
import { Templates } from "./templates.js";
import { Texts } from "./trace.js";

/** A stack up to this size is cycled by moving its items. */
const SHORT_STACK = 16;

interface StackAside {
  readonly stack: Value[];
  readonly cellar: Value[];
}

export class State extends StackState<Value> {
  /**
   * The bottom of the stack, upside down, so that both ends can be pushed and popped in constant time.
   * When either part runs out it takes half of the other.
   */
  private cellar: Value[] = [];
  readonly interpreter: Interpreter = new Interpreter(this);
  readonly lowering: Lowering;
  private source = "";
  private cache: CodeCache<CodeBlock> | undefined = undefined;
  private templates: Templates | undefined = undefined;
  private lastEvaluated: { readonly text: List; readonly code: CodeBlock } | undefined = undefined;

  constructor(machine: Machine, commands: ReadonlyMap<string, JaglCommand>) {
    super(machine);
    this.lowering = new Lowering(commands, this.meter);
    this.meter.watch = () => checkLength(this.size);
  }

  get size(): number {
    return this.cellar.length + this.stack.length;
  }

  /** Runs the source from `start` on. */
  evaluate(source: string, start = 0): void {
    this.runProgram(this.load(source, start));
  }

  load(source: string, start = 0): CodeBlock {
    this.source = source;
    return this.lowering.block(parse(source, start), true);
  }

  kindOf(value: Value): Kinds {
    return kindOf(value);
  }

  preview(value: Value): string {
    return preview(value);
  }

  override trackText(): Texts {
    return new Texts(this.source);
  }

  /** The caller must run the block at once. */
  codeOf(text: List): CodeBlock {
    if (this.lastEvaluated?.text === text) return this.lastEvaluated.code;
    return this.templates?.instantiate(text) ?? this.cachedCodeOf(text);
  }

  underflow(): never {
    throw runtimeError("the stack is empty", "expected a value on the stack");
  }

  override reveal(count: number): void {
    const { cellar, stack } = this;
    if (cellar.length === 0) return;
    const moved = cellar.splice(0, Math.max(count - stack.length, (cellar.length >> 1) + SHORT_STACK));
    this.stack = moved.reverse().concat(stack);
  }

  /** Brings the whole stack into one array. */
  wholeStack(): Value[] {
    this.reveal(this.size);
    return this.stack;
  }

  replaceStack(stack: Value[]): void {
    this.stack = stack;
    this.cellar = [];
  }

  /** Goes on with an empty stack, and gives what `restoreStack` takes. */
  setStackAside(): StackAside {
    const { stack, cellar } = this;
    this.replaceStack([]);
    return { stack, cellar };
  }

  restoreStack({ stack, cellar }: StackAside): void {
    this.stack = stack;
    this.cellar = cellar;
  }

  /**
   * Empties a stack that a block had to itself, whose top has been popped: one value is the result, and any other
   * number an array of them.
   */
  takeResult(top: Value | undefined): Value {
    if (top === undefined) return new List([]);
    if (this.stack.length === 0 && this.cellar.length === 0) return top;
    const items = this.wholeStack();
    items.push(top);
    this.stack = [];
    return new List(items.slice());
  }

  pushItems(list: List): void {
    const { buffer, start, end } = list;
    if (end - start >= SHORT_LIST) {
      checkLength(this.size + end - start);
      reserveItems(end - start);
    }
    const { stack } = this;
    for (let index = start; index < end; index++) stack.push(buffer[index]);
  }

  topToBottom(): void {
    const top = this.take() ?? this.underflow();
    const { stack } = this;
    if (this.cellar.length > 0 || stack.length > SHORT_STACK) {
      this.cellar.push(top);
      return;
    }
    let carried = top;
    for (let index = 0; index < stack.length; index++) {
      const displaced = stack[index];
      stack[index] = carried;
      carried = displaced;
    }
    stack.push(carried);
  }

  bottomToTop(): void {
    if (this.cellar.length === 0 && this.stack.length > SHORT_STACK) {
      this.cellar = this.stack.splice(0, this.stack.length >> 1).reverse();
    }
    this.stack.push(this.cellar.pop() ?? this.stack.shift() ?? this.underflow());
  }

  panels(): StatePanel[] {
    const top = this.stack.slice(-MAX_PANEL_ROWS);
    const below = this.cellar.slice(0, MAX_PANEL_ROWS - top.length).reverse();
    return [stackPanel(below.concat(top), this.size, preview)];
  }

  private cachedCodeOf(text: List): CodeBlock {
    if (text.length > MAX_SOURCE_LENGTH) {
      throw runtimeError(
        "the text is too long to evaluate",
        `at most ${MAX_SOURCE_LENGTH} characters are allowed`,
      );
    }
    this.cache ??= new CodeCache();
    this.lastEvaluated = { text, code: this.cache.get(textOf(text), (code) => this.lowerText(code)) };
    return this.lastEvaluated.code;
  }

  private lowerText(code: string): CodeBlock {
    try {
      const nodes = parse(code);
      const block = this.lowering.block(nodes, false);
      if (this.machine.optimize) {
        this.templates ??= new Templates();
        this.templates.offer(code, nodes, block);
      }
      return block;
    } catch (error) {
      if (!(error instanceof ProgramError) || error.kind !== "syntax") throw error;
      throw runtimeError(`in the evaluated text, ${error.message}`, error.expected);
    }
  }
}
