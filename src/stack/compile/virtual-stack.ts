import { ABSENT, type Kinds, UNKNOWN } from "../commands/define.js";
import { STACK, STATE } from "./names.js";

/** A value as the compiler knows it. */
export interface Slot {
  /** An expression without effects. */
  readonly code: string;
  readonly kinds: Kinds;
  /** The value itself, if it is known. */
  readonly constant?: unknown;
  /** The variables that hold it, if it may be a float without a box. Then `code` makes the box. */
  readonly unboxed?: Unboxed;
}

/** The value is `other`, or if that is undefined the float of `double`. */
export interface Unboxed {
  readonly other: string;
  readonly double: string;
}

const PUSH = STACK.push;
const TAKE = `${STATE.take}()`;

/** Code that runs on a stack of its own puts off making it, since it mostly stays within its slots. */
export interface LazyIsolation {
  /** Statements, one a line, that must run before the real stack is used. */
  readonly setUp: string;
  /** A test that holds until they have run, if the stack that they make is empty. */
  readonly isPending?: string;
  /** Writes what must run before a name is assigned. */
  readonly beforeAssignment?: () => void;
}

/**
 * The top of the stack while it is held in locals: slot `n` is a constant, is unboxed or lives in `s<n>`.
 * Slots that reach below the bottom of the stack hold `undefined`, so code can load as many as it likes and
 * any two paths can be brought to the same number.
 */
export class VirtualStack {
  slots: readonly Slot[] = [];
  isolation: LazyIsolation = { setUp: "" };
  private localCount = 0;
  private readonly unboxedPool: Unboxed[] = [];
  private readonly line: (code: string) => void;

  constructor(line: (code: string) => void) {
    this.line = line;
  }

  get size(): number {
    return this.slots.length;
  }

  /** The names of all the locals that it has used. */
  locals(): string[] {
    const names: string[] = [];
    for (let index = 0; index < this.localCount; index++) names.push(`s${index}`);
    for (const { other, double } of this.unboxedPool) names.push(other, double);
    return names;
  }

  /** Variables that no slot is using. They stay with their slot wherever it moves. */
  freeUnboxed(): Unboxed {
    const { unboxedPool: pool } = this;
    const free = pool.find((each) => this.slots.every(({ unboxed }) => unboxed !== each));
    return free ?? pool[pool.push({ other: `t${pool.length}`, double: `d${pool.length}` }) - 1];
  }

  /** Brings those of the last `count` slots that are unboxed into their locals. */
  box(count: number): void {
    this.slots = this.slots.map((slot, index) =>
      slot.unboxed && index >= this.size - count
        ? this.moved({ code: slot.code, kinds: slot.kinds }, index)
        : slot,
    );
  }

  local(index: number): string {
    this.localCount = Math.max(this.localCount, index + 1);
    return `s${index}`;
  }

  push(slot: Slot): void {
    this.slots = [...this.slots, this.moved(slot, this.size)];
  }

  /** The last `count` slots, which must be loaded. */
  top(count: number): readonly Slot[] {
    return this.slots.slice(this.size - count);
  }

  /** Records that the last slots have passed a test for these kinds. */
  narrow(kinds: readonly Kinds[]): void {
    const first = this.size - kinds.length;
    this.slots = this.slots.map((slot, at) =>
      at < first ? slot : { ...slot, kinds: slot.kinds & kinds[at - first] },
    );
  }

  /** Removes the last `count` slots, which stay valid until the next push or load. */
  pop(count: number): readonly Slot[] {
    this.load(count);
    const popped = this.top(count);
    this.slots = this.slots.slice(0, this.size - count);
    return popped;
  }

  /** Takes values from the real stack until there are at least `count` slots. */
  load(count: number): void {
    const missing = count - this.size;
    if (missing <= 0) return;
    const { setUp, isPending } = this.isolation;
    if (isPending === undefined) this.line(setUp);
    const taken: Slot = { code: isPending ? `${isPending} ? undefined : ${TAKE}` : TAKE, kinds: UNKNOWN };
    const slots: Slot[] = [];
    for (let index = count - 1; index >= 0; index--) {
      slots.unshift(this.moved(this.slots[index - missing] ?? taken, index));
    }
    this.slots = slots;
  }

  /** Moves values to the real stack until at most `keep` slots are left. */
  spill(keep = 0): void {
    const excess = this.size - keep;
    if (excess <= 0) return;
    let { setUp } = this.isolation;
    for (const { code, kinds } of this.slots.slice(0, excess)) {
      const push = `${setUp}\n${PUSH}(${code});`.trimStart();
      this.line(kinds & ABSENT ? `if (${code} !== undefined) { ${push.replaceAll("\n", " ")} }` : push);
      if (!(kinds & ABSENT)) setUp = "";
    }
    this.slots = this.slots.slice(excess).map((slot, index) => this.moved(slot, index));
  }

  /** Leaves exactly `count` slots, all in their locals, as a place where paths meet needs them. Gives the kinds that it forgets. */
  settle(count: number): readonly Kinds[] {
    this.spill(count);
    this.load(count);
    const kinds = this.slots.map((slot) => slot.kinds);
    this.slots = this.slots.map(({ code }, index) => this.moved({ code, kinds: UNKNOWN }, index));
    return kinds;
  }

  private moved(slot: Slot, index: number): Slot {
    if (slot.constant !== undefined || slot.unboxed) return slot;
    const code = this.local(index);
    if (code !== slot.code) this.line(`${code} = ${slot.code};`);
    return { code, kinds: slot.kinds };
  }
}
