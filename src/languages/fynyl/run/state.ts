import { CodeCache } from "../../../codegen/code-cache.js";
import { ProgramError, runtimeError } from "../../../core/errors.js";
import { cutShort } from "../../../core/preview.js";
import { checkSourceLength } from "../../../core/source.js";
import { MAX_PANEL_ROWS, type StatePanel, type StateRow } from "../../../core/trace.js";
import { reserveItems, spendStep } from "../../../core/work.js";
import type { Kinds, StackCommand } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import type { Routine } from "../../../stack/run/routines.js";
import { StackState } from "../../../stack/run/state.js";
import { callFunction } from "../commands/control.js";
import { assign, define } from "../commands/syntax.js";
import { emitAssignment, emitBinding, Lowering } from "../syntax/lower.js";
import { parse } from "../syntax/parse.js";
import { List } from "../values/list.js";
import { preview, writeRepresentation } from "../values/print.js";
import { countCharacters, hasAstral, spendOnText } from "../values/text/characters.js";
import { type CodeBlock, describeType, kindOf, type NamedInstruction, type Value } from "../values/value.js";
import { type Binding, isBound, Names, PRESETS } from "./environment.js";
import { EvaluatedCode } from "./evaluated-code.js";
import { arityOf, fillShortStack, typeError, unknownCommand } from "./mismatch.js";

/** A stack that has been set aside for a fresh one, and the state of the names at that time. */
interface Suspended {
  readonly stack: Value[];
  readonly borrowed: readonly Value[];
  readonly borrowedCount: number;
  readonly logLength: number;
  /** The operands and slots of the code that goes on afterwards, for a census of memory. */
  readonly locals: readonly unknown[] | undefined;
}

export class State extends StackState<Value> {
  override readonly canRedefine = true;
  readonly names = new Names();
  /** On a copy of a stack, the first `borrowedCount` items of the original lie under `stack`, not yet copied. */
  private borrowed: readonly Value[] = [];
  private borrowedCount = 0;
  /** What the metas in progress keep in local variables, where a census of memory would not find it. */
  readonly held: unknown[] = [];
  private readonly openArrays: Suspended[] = [];
  private readonly evaluated = new CodeCache<EvaluatedCode>();
  /** Tokens that compiled code takes for their own meaning, since nothing could assign them. */
  private readonly assumed = new Set<string>();
  /** Variables and functions that compiled code assigns. */
  private readonly assignedInCode = new Set<Binding>();
  /** Until a character past U+FFFF turns up, a string's length is its size, and needs no scan. */
  private hasSeenAstral = false;

  /** `offset` is where the text starts in the source; text that was built at run time has none. */
  load(text: string, offset: number | undefined): CodeBlock {
    const lowering = new Lowering(offset, (name, isFunction) => {
      this.names.declare(name, isFunction);
      if (this.assumed.delete(name)) this.epoch++;
    });
    try {
      checkSourceLength(text);
      return lowering.block(parse(this.admit(text)), text);
    } catch (error) {
      if (!(error instanceof ProgramError) || error.kind !== "syntax") throw error;
      if (offset === undefined) throw runtimeError(`in evaluated code: ${error.message}`, error.expected);
      throw new ProgramError("syntax", error.message, error.expected, offset + (error.offset ?? 0));
    }
  }

  codeOf(value: Value): CodeBlock {
    if (typeof value !== "string")
      throw runtimeError(`cannot run ${describeType(value)}`, "a block or a string is needed");
    spendOnText(value);
    return this.evaluated
      .get(value, (text) => new EvaluatedCode(this.load(text, undefined), this.names))
      .instance();
  }

  kindOf(value: Value): Kinds {
    return kindOf(value);
  }

  preview(value: Value): string {
    return preview(value);
  }

  underflow(): Value {
    return null;
  }

  /** Every string that is not made of parts of others passes through here. */
  admit(text: string): string {
    this.hasSeenAstral ||= hasAstral(text);
    return text;
  }

  sizeOf(text: string): number {
    return this.hasSeenAstral ? countCharacters(text) : text.length;
  }

  override widthOf({ name, width }: NamedInstruction): number {
    return width > 1 && isBound(this.bindingOf(name)) ? 1 : width;
  }

  protected override step(instruction: NamedInstruction): Routine | undefined {
    const { command, value, name } = instruction;
    const binding = this.bindingOf(name);
    if (binding !== undefined && (command === assign || command === define)) {
      const top = this.take() ?? null;
      this.names.assign(binding, command === assign ? top : undefined, command === assign ? undefined : top);
      return undefined;
    }
    if (isBound(binding)) {
      this.stack.push(binding.value ?? binding.code ?? null);
      return binding.value === undefined ? this.perform(callFunction) : undefined;
    }
    if (value !== undefined) this.stack.push(value as Value);
    return command && this.execute(command, instruction);
  }

  override emit(compiler: Compiler, instruction: NamedInstruction): void {
    const { command, value, name } = instruction;
    const binding = this.bindingOf(name);
    if (binding === undefined) {
      if (name !== undefined) this.assumed.add(name);
    } else if (command === assign || command === define) {
      this.assignedInCode.add(binding);
      emitAssignment(compiler, binding, command === define);
      return;
    } else {
      const isExpected = this.assignedInCode.has(binding) || command?.overloads.length === 0;
      if (emitBinding(compiler, binding, instruction, isExpected)) return;
    }
    if (command === undefined) super.emit(compiler, instruction);
    else compiler.command(command, instruction.seen, value);
  }

  protected mismatch(command: StackCommand, instruction: NamedInstruction): Routine | undefined {
    if (command.overloads.length === 0) {
      spendOnText(command.symbol);
      this.machine.warn(unknownCommand(command.symbol));
      return undefined;
    }
    if (this.stack.length >= arityOf(command)) throw typeError(command, this.stack);
    return fillShortStack(command, this.stack, instruction.width > 1)
      ? this.execute(command, instruction)
      : undefined;
  }

  private bindingOf(name: string | undefined): Binding | undefined {
    return name === undefined ? undefined : this.names.bindings.get(name);
  }

  override reveal(count: number): void {
    const wanted = Math.min(count - this.stack.length, this.borrowedCount);
    if (wanted <= 0) return;
    reserveItems(this.stack.length + wanted);
    this.stack = this.borrowed.slice(this.borrowedCount - wanted, this.borrowedCount).concat(this.stack);
    this.borrowedCount -= wanted;
  }

  wholeStack(): Value[] {
    this.reveal(Infinity);
    return this.stack;
  }

  /** Pops up to `count` values; the deepest comes first. */
  takeMany(count: number): Value[] {
    this.reveal(count);
    reserveItems(Math.min(count, this.stack.length));
    return this.stack.splice(Math.max(0, this.stack.length - count));
  }

  replaceStack(stack: Value[]): void {
    this.stack = stack;
    this.borrowedCount = 0;
  }

  printStack(): void {
    for (const value of this.wholeStack()) {
      spendStep();
      writeRepresentation(this.machine.output, value);
      this.machine.output.write("\n");
    }
  }

  openArray(): void {
    this.openArrays.push(this.suspend());
  }

  /** False if no array is open. */
  closeArray(): boolean {
    const outer = this.openArrays.pop();
    if (outer === undefined) return false;
    const list = new List(this.wholeStack());
    this.restore(outer);
    this.stack.push(list);
    return true;
  }

  /** Goes on with a fresh stack and a copy of the names. */
  openScope(locals?: readonly unknown[]): Suspended {
    const scope = this.suspend(locals);
    this.names.level++;
    this.held.push(scope);
    return scope;
  }

  /** Goes on with a copy of the stack and of the names. */
  openScopeOnCopy(locals?: readonly unknown[]): Suspended {
    if (this.borrowedCount > 0) this.wholeStack();
    const scope = this.openScope(locals);
    this.borrowed = scope.stack;
    this.borrowedCount = scope.stack.length;
    return scope;
  }

  closeScope(scope: Suspended): void {
    this.names.undo(scope.logLength);
    this.names.level--;
    this.held.pop();
    this.restore(scope);
  }

  /** Leaves every scope and array that an error or an interruption has left open. */
  recover(stack: Value[]): void {
    this.names.undo(0);
    this.names.level = 0;
    this.openArrays.length = 0;
    this.held.length = 0;
    this.replaceStack(stack);
  }

  private suspend(locals?: readonly unknown[]): Suspended {
    const { stack, borrowed, borrowedCount } = this;
    this.replaceStack([]);
    return { stack, borrowed, borrowedCount, logLength: this.names.log.length, locals };
  }

  private restore({ stack, borrowed, borrowedCount }: Suspended): void {
    this.stack = stack;
    this.borrowed = borrowed;
    this.borrowedCount = borrowedCount;
  }

  override panels(): StatePanel[] {
    const { stack, borrowed, borrowedCount } = this;
    const under = borrowed.slice(Math.max(0, borrowedCount - MAX_PANEL_ROWS), borrowedCount);
    const top = [...under, ...stack.slice(-MAX_PANEL_ROWS)];
    const rows: StateRow[] = [];
    for (const [name, binding] of this.names.bindings) {
      if (rows.length === MAX_PANEL_ROWS) break;
      if (!isBound(binding) || PRESETS.some(([preset, text]) => name === preset && binding.value === text))
        continue;
      const label = cutShort(name) + (binding.value === undefined ? " (function)" : "");
      rows.push({ label, value: preview(binding.value ?? binding.code ?? null) });
    }
    return [
      this.stackPanel(top, borrowedCount + stack.length),
      { kind: "variables", title: "Variables", rows },
    ];
  }
}
