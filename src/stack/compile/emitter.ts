import { CodeUnit } from "../../codegen/unit.js";
import { ABSENT, ANY_KIND, type Kinds } from "../commands/define.js";
import { STATE } from "./names.js";
import { type Slot, VirtualStack } from "./virtual-stack.js";

/** Instructions that one routine may inline. */
const INLINE_BUDGET = 200;
export const MAX_SLOTS = 6;

const UNDERFLOW = `${STATE.underflow}()`;

/** Writes statements, loops and branches, and keeps the virtual stack the same on all paths that meet. */
export class Emitter {
  readonly stack = new VirtualStack((code) => this.line(code));
  protected readonly unit = new CodeUnit();
  protected budget = INLINE_BUDGET;
  private lines: string[] = [];
  private readonly loops: { readonly label: string; readonly carried: number }[] = [];

  line(code: string): void {
    if (code.includes("\n")) this.append(code.split("\n"));
    else if (code !== "") this.lines.push(code);
  }

  constant(value: unknown): string {
    return this.unit.constant(value);
  }

  call(target: (...operands: never[]) => unknown, ...operands: string[]): string {
    return this.unit.call(target, ...operands);
  }

  /** Declares a variable and gives its name. */
  local(value: string): string {
    const name = this.unit.name("v");
    this.line(`let ${name} = ${value};`);
    return name;
  }

  /** Keeps the variables that `emit` declares from adding up in the frame. */
  inBraces(emit: () => void): void {
    const lines = this.capture(emit);
    if (lines.length > 0) this.appendBraced("{", lines);
  }

  push(code: string, kinds = ANY_KIND): void {
    this.stack.push({ code, kinds });
  }

  /** Pops into a new variable. */
  pop(): string {
    const name = this.local(this.peek());
    this.stack.pop(1);
    return name;
  }

  /** An expression for the top value, to be used at once. */
  peek(): string {
    this.stack.load(1);
    const [{ code, kinds }] = this.stack.top(1);
    return kinds & ABSENT ? `(${code} === undefined ? ${UNDERFLOW} : ${code})` : code;
  }

  /** Pops operands that are known to be of these kinds into variables of their own. */
  takeOperands(kinds: readonly Kinds[]): Slot[] {
    return this.stack
      .pop(kinds.length)
      .map((slot, index) =>
        slot.constant === undefined
          ? { code: this.local(slot.code), kinds: slot.kinds & kinds[index] }
          : slot,
      );
  }

  /** Makes `state.stack` the whole stack. */
  spill(): void {
    const { stack } = this;
    const { isolation } = stack;
    this.line(isolation.setUp);
    stack.isolation = { setUp: "" };
    stack.spill();
    stack.isolation = isolation;
  }

  /** `header` is a `for` or `while` that does not use the stack. The body must `run` a block on each turn. */
  loop(header: string, body: () => void): void {
    const { slots } = this.stack;
    const { budget } = this;
    const guess = this.draftLoop(header, body, slots.length);
    if (guess.leftOver === slots.length) {
      this.append(guess.lines);
      return;
    }
    // What a turn leaves in locals is what the next would like to find there.
    this.stack.slots = slots;
    this.budget = budget;
    this.append(this.draftLoop(header, body, guess.leftOver).lines);
  }

  /** Ends the innermost loop. */
  breakIf(condition: string): void {
    const { label, carried } = this.loops[this.loops.length - 1];
    this.jumpIf(condition, carried, `break ${label};`);
  }

  branch(condition: string, whenTrue: () => void, whenFalse = (): void => {}): void {
    const before = this.stack.slots;
    const arms = [whenTrue, whenFalse].map((emit) => {
      this.stack.slots = before;
      return { lines: this.capture(emit), slots: this.stack.slots };
    });
    const count = Math.max(...arms.map(({ slots }) => slots.length));
    const kinds: (readonly Kinds[])[] = [];
    const [first, second] = arms.map(({ lines, slots }) => {
      this.stack.slots = slots;
      return lines.concat(this.capture(() => kinds.push(this.stack.settle(count))));
    });
    this.stack.slots = this.stack.slots.map(({ code }, at) => ({ code, kinds: kinds[0][at] | kinds[1][at] }));
    this.appendBraced(`if (${condition}) {`, first);
    if (second.length > 0) this.appendBraced("else {", second);
  }

  /** `jump` goes to a place that wants `count` slots. */
  protected jumpIf(condition: string, count: number, jump: string): void {
    const { slots } = this.stack;
    this.under(`if (${condition})`, () => {
      this.stack.settle(count);
      this.line(jump);
    });
    this.stack.slots = slots;
  }

  /** Writes `header { … }`. */
  under(header: string, emit: () => void): void {
    this.appendBraced(`${header} {`, this.capture(emit));
  }

  /** Declares a function beside the routine, whose parameters are named as its arguments, and gives a call of it. */
  helper(prefix: string, variables: readonly string[], emit: () => void): string {
    const call = `${this.unit.name(prefix)}(${variables.join(", ")})`;
    this.unit.declare(this.functionText(`function ${call}`, emit));
    return call;
  }

  protected functionText(header: string, emit: () => void): string {
    return this.capture(() => this.under(header, emit)).join("\n");
  }

  /** Gives the lines that `emit` writes, for the caller to place. */
  protected capture(emit: () => void): string[] {
    const outer = this.lines;
    const captured: string[] = [];
    this.lines = captured;
    emit();
    this.lines = outer;
    return captured;
  }

  protected append(lines: readonly string[]): void {
    for (const line of lines) this.lines.push(line);
  }

  private appendBraced(opening: string, lines: readonly string[]): void {
    this.lines.push(opening);
    for (const line of lines) this.lines.push(`  ${line}`);
    this.lines.push("}");
  }

  /** A loop that carries this many slots from turn to turn, and how many its body leaves. */
  private draftLoop(
    header: string,
    body: () => void,
    carried: number,
  ): { lines: string[]; leftOver: number } {
    const label = this.unit.name("loop");
    let leftOver = 0;
    this.loops.push({ label, carried });
    const lines = this.capture(() => {
      this.stack.settle(carried);
      this.under(`${label}: ${header}`, () => {
        body();
        leftOver = Math.min(this.stack.size, MAX_SLOTS);
        this.stack.settle(carried);
      });
    });
    this.loops.pop();
    return { lines, leftOver };
  }
}
