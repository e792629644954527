import { CodeCache } from "../../../codegen/code-cache.js";
import { ProgramError, runtimeError } from "../../../core/errors.js";
import { cutShort } from "../../../core/preview.js";
import { checkSourceLength } from "../../../core/source.js";
import { MAX_PANEL_ROWS, type StatePanel, type StateRow } from "../../../core/trace.js";
import { reserveItems, spendStep } from "../../../core/work.js";
import type { Kinds } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import type { Routine } from "../../../stack/run/routines.js";
import { StackState } from "../../../stack/run/state.js";
import { stackPanel } from "../../../stack/run/trace.js";
import type { Entry } from "../commands/define.js";
import { entryFor, presets } from "../commands/index.js";
import { InstructionEmitter } from "../compile/index.js";
import { Lowering } from "../syntax/lower.js";
import { parse } from "../syntax/parse.js";
import { List } from "../values/list.js";
import { preview, writeRepresentation } from "../values/print.js";
import { countCharacters, hasAstral, spendOnText } from "../values/text/characters.js";
import { format, mayMakeCharacters } from "../values/text/format.js";
import type { Templates } from "../values/text/template.js";
import { type CodeBlock, describeType, kindOf, type NamedInstruction, type Value } from "../values/value.js";
import { Environment, isBound } from "./environment.js";
import { EvaluatedTexts } from "./evaluated-texts.js";
import { Interpreter } from "./interpret.js";

/** A stack that has been set aside for a fresh one, and the state of the environment at that time. */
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
  override readonly interpreter: Interpreter = new Interpreter(this);
  readonly environment = new Environment(presets);
  /** On a copy of a stack, the first `borrowedCount` items of the original lie under `stack`, not yet copied. */
  private borrowed: readonly Value[] = [];
  private borrowedCount = 0;
  /** What the metas in progress keep in local variables, where a census of memory would not find it. */
  readonly held: unknown[] = [];
  /** For that census too. Isolation begins lazily, so it does not nest with what is `held`. */
  private readonly isolations: Suspended[] = [];
  private readonly openArrays: Suspended[] = [];
  /** Most programs need none of these, so they are made when first used. */
  private texts: EvaluatedTexts | undefined = undefined;
  private parsedTemplates: Templates | undefined = undefined;
  private emitter: InstructionEmitter | undefined = undefined;
  /** Until a character past U+FFFF turns up, a string's length is its size, and needs no scan. */
  private hasSeenAstral = false;

  get size(): number {
    return this.borrowedCount + this.stack.length;
  }

  get templates(): Templates {
    this.parsedTemplates ??= new CodeCache();
    return this.parsedTemplates;
  }

  private get evaluated(): EvaluatedTexts {
    this.texts ??= new EvaluatedTexts(this);
    return this.texts;
  }

  /** `offset` is where the text starts in the source; text that was built at run time has none. */
  load(text: string, offset: number | undefined): CodeBlock {
    const lowering = new Lowering(offset, this);
    try {
      checkSourceLength(text);
      return lowering.block(parse(offset === undefined ? text : this.admit(text)), text);
    } catch (error) {
      if (!(error instanceof ProgramError) || error.kind !== "syntax") throw error;
      if (offset === undefined) throw runtimeError(`in evaluated code: ${error.message}`, error.expected);
      throw new ProgramError("syntax", error.message, error.expected, offset + (error.offset ?? 0));
    }
  }

  declare(name: string, isFunction: boolean): void {
    this.environment.declare(name, isFunction);
    if (this.emitter?.dropAssumption(name)) this.epoch++;
  }

  codeOf(value: Value): CodeBlock {
    if (typeof value !== "string")
      throw runtimeError(`cannot run ${describeType(value)}`, "a block or a string is needed");
    return this.evaluated.blockOf(value);
  }

  override routineOf(code: Value): Routine {
    const isQuick = typeof code === "string" && this.machine.optimize;
    return super.routineOf(isQuick ? this.evaluated.start(code) : code);
  }

  /** The entry that is all of some code but its white space. A string is not loaded, which would declare names. */
  soleCommandOf(code: CodeBlock | string): Entry | undefined {
    if (typeof code !== "string") return code.soleCommand;
    spendOnText(code);
    return entryFor(code.trim());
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

  /** Admitting only what may be new makes a table of short rows 15% quicker. */
  format(template: string, operand: Value): string {
    const text = format(template, operand, this.templates);
    return mayMakeCharacters(template) ? this.admit(text) : text;
  }

  sizeOf(text: string): number {
    return this.hasSeenAstral ? countCharacters(text) : text.length;
  }

  override widthOf({ name, width }: NamedInstruction): number {
    return width > 1 && isBound(this.environment.find(name)) ? 1 : width;
  }

  override emit(compiler: Compiler, instruction: NamedInstruction): void {
    this.emitter ??= new InstructionEmitter(this.environment);
    this.emitter.emit(compiler, instruction);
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

  /** Goes on with a fresh stack and a copy of the environment. */
  beginIsolation(locals?: readonly unknown[]): Suspended {
    const outer = this.suspend(locals);
    this.environment.level++;
    this.isolations.push(outer);
    return outer;
  }

  /** Goes on with a copy of the stack and of the environment. */
  beginIsolationOnCopy(locals?: readonly unknown[]): Suspended {
    if (this.borrowedCount > 0) this.wholeStack();
    const outer = this.beginIsolation(locals);
    this.borrowed = outer.stack;
    this.borrowedCount = outer.stack.length;
    return outer;
  }

  endIsolation(outer: Suspended): void {
    this.environment.end(outer.logLength);
    this.isolations.pop();
    this.restore(outer);
  }

  /** Leaves every isolation and array that an error or an interruption has left open. */
  recover(stack: Value[]): void {
    this.environment.undo(0);
    this.environment.level = 0;
    this.openArrays.length = 0;
    this.held.length = 0;
    this.isolations.length = 0;
    this.replaceStack(stack);
  }

  private suspend(locals?: readonly unknown[]): Suspended {
    const { stack, borrowed, borrowedCount } = this;
    this.replaceStack([]);
    return { stack, borrowed, borrowedCount, logLength: this.environment.log.length, locals };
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
    for (const [name, binding] of this.environment.bindings) {
      if (rows.length === MAX_PANEL_ROWS) break;
      if (!isBound(binding) || (presets.has(name) && binding.value === presets.get(name))) continue;
      const label = cutShort(name) + (binding.value === undefined ? " (function)" : "");
      rows.push({ label, value: preview(binding.value ?? binding.code ?? null) });
    }
    return [
      stackPanel(top, borrowedCount + stack.length, preview),
      { kind: "variables", title: "Variables", rows },
    ];
  }
}
