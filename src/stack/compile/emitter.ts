import { CodeUnit } from "../../codegen/unit.js";
import { ABSENT, ANY_KIND, type Kinds } from "../commands/define.js";
import { type Slot, VirtualStack } from "./virtual-stack.js";

/** Instructions that one routine may inline. */
const INLINE_BUDGET = 200;
export const MAX_SLOTS = 6;

/** Writes statements, loops and branches, and keeps the virtual stack the same on all paths that meet. */
export class Emitter {
  readonly stack = new VirtualStack((code) => this.line(code));
  protected readonly unit = new CodeUnit();
  protected budget = INLINE_BUDGET;
  protected lines: string[] = [];
  private loops: { readonly label: string; readonly carried: number }[] = [];

  line(code: string): void {
    if (code !== "") this.lines.push(code);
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
  scope(emit: () => void): void {
    this.line("{");
    emit();
    this.line("}");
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
    const { code, kinds } = this.stack.slots[this.stack.size - 1];
    return kinds & ABSENT ? `(${code} === undefined ? state.underflow() : ${code})` : code;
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
    if (this.stack.size === 0) this.line(this.stack.setUp);
    this.stack.spill();
  }

  /** `header` is a `for` or `while` that does not use the stack. The body must `run` a block on each turn. */
  loop(header: string, body: () => void): void {
    const { slots } = this.stack;
    const { budget } = this;
    const label = this.unit.name("loop");
    let leftOver = 0;
    const attempt = (carried: number): string =>
      this.capture(() => {
        this.stack.slots = slots;
        this.budget = budget;
        this.stack.settle(carried);
        this.line(`${label}: ${header} {`);
        this.loops.push({ label, carried });
        body();
        this.loops.pop();
        leftOver = Math.min(this.stack.size, MAX_SLOTS);
        this.stack.settle(carried);
        this.line("}");
      });
    // What a first attempt leaves in locals is what the body would like to find there.
    const first = attempt(slots.length);
    this.line(leftOver === slots.length ? first : attempt(leftOver));
  }

  /** Ends the innermost loop. */
  breakIf(condition: string): void {
    const { label, carried } = this.loops[this.loops.length - 1];
    const { slots } = this.stack;
    this.line(`if (${condition}) {`);
    this.stack.settle(carried);
    this.line(`break ${label}; }`);
    this.stack.slots = slots;
  }

  branch(condition: string, whenTrue: () => void, whenFalse = (): void => {}): void {
    const before = this.stack.slots;
    const arms = [whenTrue, whenFalse].map((emit) => {
      this.stack.slots = before;
      return { code: this.capture(emit), slots: this.stack.slots };
    });
    const count = Math.max(...arms.map(({ slots }) => slots.length));
    const [first, second] = arms.map(({ code, slots }) => {
      this.stack.slots = slots;
      return `${code}\n${this.capture(() => this.stack.settle(count))}`;
    });
    this.line(`if (${condition}) {\n${first}\n} else {\n${second}\n}`);
  }

  protected capture(emit: () => void): string {
    const outer = this.lines;
    this.lines = [];
    emit();
    const code = this.lines.join("\n");
    this.lines = outer;
    return code;
  }
}
