import { ANY_KIND, type Control, type StackCommand, type StackOverload } from "../commands/define.js";
import { endsStep } from "../run/code-steps.js";
import { sideExitAt } from "../run/side-exit.js";
import type { StackState } from "../run/state.js";
import { Block, UNPLACED } from "../values/block.js";
import { emitCommand } from "./dispatch.js";
import { Emitter, MAX_SLOTS } from "./emitter.js";
import type { Slot } from "./virtual-stack.js";

export const MAX_INLINE_DEPTH = 5;

/** The instruction that is being compiled. */
interface Position {
  readonly block: Block;
  /** The label that a side exit of an inlined block breaks to. */
  readonly exitLabel: string | undefined;
  index: number;
  hasExit: boolean;
  /** Slots on top that the instruction itself has pushed. */
  ownSlots: number;
}

/**
 * Compiles one routine. Control overloads are written against its public methods, and their code may use
 * the names `state` and `meter`. The same text is shared by all runs when no block is inlined, so it must
 * not take the state or anything of a run as a constant.
 */
export class Compiler extends Emitter {
  private readonly state: StackState;
  private readonly onHeap: boolean;
  private position: Position | undefined;
  /** An expression for the offset that errors are placed at. */
  private place = "entryPlace";
  private inlineDepth = 0;
  /** The blocks being compiled, which recursion does not inline again. */
  private readonly open = new Set<Block>();
  /** Counts the places where code runs that this routine cannot see. */
  private callCount = 0;
  private markCount = 0;
  /** In a routine that inlines nothing: an expression for the routine that starts its command anew. */
  private restart: string | undefined;

  constructor(state: StackState, onHeap: boolean) {
    super();
    this.state = state;
    this.onHeap = onHeap;
  }

  compile<T>(emit: (compiler: Compiler) => void): T {
    // Compiling counts no steps, since a stepped run must count the same, but it takes milliseconds.
    this.state.meter.checkTime();
    emit(this);
    this.spill();
    const locals = ["scratch", "exit", "isStale = false", ...this.stack.locals()].join(", ");
    const head = `const { meter } = state, entryPlace = meter.at; let ${locals};`;
    const code = `(function${this.onHeap ? "*" : ""} (state) { ${head}\n${this.lines.join("\n")} })`;
    return this.unit.link(this.state.machine, code);
  }

  /** The whole routine is a stretch of a block. */
  section(block: Block, from: number, to: number): void {
    const end = this.instructions(
      { block, exitLabel: undefined, index: from, hasExit: false, ownSlots: 0 },
      to,
    );
    if (end >= block.instructions.length) return;
    this.spill();
    this.line(`return ${this.constant(block.from(end))};`);
  }

  /** The whole routine is a control overload whose operands are on the stack. */
  control(control: Control, blocks: readonly (Block | undefined)[]): void {
    const operands = this.takeOperands(blocks.map(() => ANY_KIND));
    if (blocks.every((block) => block === undefined)) {
      this.restart = `state.restart(${this.constant(control)}, ${operands.map(({ code }) => code).join(", ")})`;
    }
    control.emit(this, ...blocks.map((block, index) => (block ? this.constantSlot(block) : operands[index])));
  }

  /** `lastOperand` is one that the instruction brings along, and so pushes again after a side exit. */
  command(command: StackCommand, seen?: StackOverload, lastOperand?: unknown): void {
    const position = this.position as Position;
    position.ownSlots = lastOperand === undefined ? 0 : 1;
    if (lastOperand !== undefined) this.pushConstant(lastOperand);
    emitCommand(this, command, seen);
    position.ownSlots = 0;
  }

  /** A statement that places errors at the command being compiled. */
  mark(): string {
    this.markCount++;
    return `meter.at = ${this.place};`;
  }

  /**
   * Makes a function of statements that set `result`, and gives a call of it. V8 optimises a routine sooner
   * and faster when what it seldom does is out of line, and inlines the function if it is used after all.
   */
  outOfLine(statements: string, slots: readonly Slot[]): string {
    const locals = slots.filter(({ constant }) => constant === undefined).map(({ code }) => code);
    const call = `${this.unit.name("rest")}(${["state", ...locals, ...(this.place === "entryPlace" ? [this.place] : [])].join(", ")})`;
    const before = `const { at } = meter; let result; meter.at = ${this.place};`;
    this.unit.declare(`function ${call} { ${before} ${statements} meter.at = at; return result; }`);
    return call;
  }

  pushConstant(value: unknown): void {
    this.stack.push(this.constantSlot(value));
  }

  /** Runs a block, or a value that `codeOf` takes, on the current stack. It counts one step. */
  run({ code, constant }: Slot): void {
    this.line("state.tick();");
    const fits =
      constant instanceof Block && constant.instructions.length <= this.budget && !this.open.has(constant);
    if (fits && this.inlineDepth < MAX_INLINE_DEPTH) {
      this.inline(constant);
    } else {
      this.spill();
      this.enter(`state.routineOf(${code})`, this.inlineDepth + 1);
    }
  }

  /** A loop that only `breakIf` ends, and that is all of its command: any turn could as well be the first. */
  openLoop(body: () => void): void {
    if (this.restart === undefined) {
      this.loop("for (;;)", body);
      return;
    }
    const turns = this.local("0");
    this.loop(`for (; ; ${turns}++)`, () => {
      const { slots } = this.stack;
      this.line(`if (${turns} > state.warmUp) {`);
      this.spill();
      this.line(`return ${this.restart}; }`);
      this.stack.slots = slots;
      body();
    });
  }

  /** Statements that hand the block, from the current instruction on, to the stepper. */
  sideExit(): string {
    const position = this.position as Position;
    const slots = this.stack.slots.slice(0, this.stack.size - position.ownSlots);
    const rest = this.call(sideExitAt(position.block, position.index), ...slots.map(({ code }) => code));
    position.hasExit = true;
    return position.exitLabel ? `exit = ${rest}; break ${position.exitLabel};` : `return ${rest};`;
  }

  /** Takes a side exit; the current instruction must not have done anything yet. */
  leaveIf(condition: string): void {
    this.line(`if (${condition}) { ${this.sideExit()} }`);
  }

  private constantSlot(constant: unknown): Slot {
    return { code: this.constant(constant), kinds: this.state.kindOf(constant), constant };
  }

  private enter(routine: string, levels: number): void {
    this.callCount++;
    this.line(`${this.onHeap ? "yield state.frame" : "state.enter"}(${routine}, ${levels});`);
    if (this.state.canRedefine) this.line(`isStale = state.epoch !== ${this.state.epoch};`);
  }

  /** After a side exit the rest of the block runs as a call, and the two paths meet again at its end. */
  private inline(block: Block): void {
    const position = { block, exitLabel: this.unit.name("exit"), index: 0, hasExit: false, ownSlots: 0 };
    const { markCount } = this;
    this.budget -= block.instructions.length;
    this.inlineDepth++;
    const body = this.capture(() => this.instructions(position, block.instructions.length));
    if (position.hasExit) {
      const done = this.unit.name("done");
      const count = this.stack.size;
      this.line(`${done}: { ${position.exitLabel}: {\n${body}`);
      this.stack.settle(count);
      this.line(`break ${done}; }`);
      this.stack.slots = [];
      this.line(this.stack.setUp);
      this.enter("exit", this.inlineDepth);
      this.stack.settle(count);
      this.line("}");
    } else {
      this.line(body);
    }
    this.inlineDepth--;
    if (this.markCount !== markCount) this.line(this.mark());
  }

  /** Gives the index at which it stopped. */
  private instructions(position: Position, to: number): number {
    const { state, position: outerPosition, place: outerPlace } = this;
    this.position = position;
    this.open.add(position.block);
    // An earlier turn of the loop around an inlined block may have redefined something.
    let checkedAt = position.exitLabel ? -1 : this.callCount;
    while (position.index < to) {
      const instruction = position.block.instructions[position.index];
      if (state.canRedefine && checkedAt !== this.callCount) this.leaveIf("isStale");
      checkedAt = this.callCount;
      this.place = instruction.start === UNPLACED ? outerPlace : `${instruction.start}`;
      state.emit(this, instruction);
      this.stack.spill(MAX_SLOTS);
      const width = state.widthOf(instruction);
      if (endsStep(position.index, width)) this.line("state.tick();");
      position.index += width;
    }
    this.open.delete(position.block);
    this.position = outerPosition;
    this.place = outerPlace;
    return position.index;
  }
}
