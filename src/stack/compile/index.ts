// In this Jagl program the map is about to turn 1,000 times, so it is compiled around its block:
//
//     1000r
//     {3+}/
//     lP
//
// This is what `pentaglot run --emit` prints for it, tidied: constants and variables have names, and copies and
// unused declarations are left out. `s0` is the top of the stack.
//
//     function dispatch(state, s0) {
//       let result, outerPlace = meter.at;
//       meter.at = 8;
//       if (isNumeric(s0)) result = add(s0, 3, state);
//       else if (isList(s0)) result = append(s0, 3, state);
//       meter.at = outerPlace;
//       return result;
//     }
//     function routine(state) {
//       let block = state.take(), list = state.take();
//       let results = allocate(list.length), buffer = list.buffer, start = list.start, end = list.end;
//       for (let at = start; at < end; at++) {
//         s0 = buffer[at];
//         state.tick();
//         done: {
//           exit: {
//             if (typeof s0 === "number" && (scratch = s0 + 3) <= MAX_SAFE && scratch >= -MAX_SAFE) s0 = scratch;
//             else if ((scratch = dispatch(state, s0)) !== undefined) s0 = scratch;
//             else { exit = sideExit(s0, 3); break exit; }
//             break done;
//           }
//           state.enter(exit, 1);
//           s0 = state.take();
//         }
//         results[at - start] = s0 === undefined ? state.underflow() : s0;
//       }
//       state.stack.push(new List(results));
//     }
//
// run/sections.ts and run/controls.ts decide when code is hot.

import { Float } from "../../numbers/float.js";
import { ANY_KIND, type Control, type StackCommand, type StackOverload } from "../commands/define.js";
import { endsStep } from "../run/code-steps.js";
import type { Routine } from "../run/routines.js";
import { sideExitTo, singleStep } from "../run/side-exit.js";
import type { StackState } from "../run/state.js";
import { Block, type Instruction, UNPLACED } from "../values/block.js";
import { emitCommand } from "./emit-command.js";
import { Emitter, MAX_SLOTS } from "./emitter.js";
import { DECLARE_METER, ENTRY_PLACE, EXIT, IS_STALE, PLACE, SCRATCH, STATE, STATE_NAME } from "./names.js";
import type { Slot } from "./virtual-stack.js";

export const MAX_INLINE_DEPTH = 5;
/** Instructions that an emitter may look ahead at. */
const LOOKAHEAD = 64;

const TICK = `${STATE.tick}();`;

/** The instruction that is being compiled. */
interface Position {
  readonly block: Block;
  /** In an inlined block, the label that a side exit breaks to. */
  readonly exitLabel: string | undefined;
  /** In a block that is not inlined, the index at which the routine starts. */
  readonly sectionStart: number | undefined;
  index: number;
  hasExit: boolean;
  /** Slots on top that the instruction itself has pushed. */
  ownSlots: number;
}

/**
 * Compiles one routine: decides which blocks are inlined, places the side exits and links the text. Control
 * overloads are written against its public methods. Their text is shared by all runs when no block is inlined,
 * so it must reach the state through `STATE_NAME`, and take nothing of a run as a constant.
 */
export class Compiler extends Emitter {
  readonly state: StackState;
  private readonly onHeap: boolean;
  private position: Position | undefined;
  /** The offset that errors are placed at; undefined while that is still the routine's `ENTRY_PLACE`. */
  private place: number | undefined;
  private inlineDepth = 0;
  /** The blocks being compiled, which recursion does not inline again. */
  private readonly open = new Set<Block>();
  /** Counts the places where code runs that this routine cannot see. */
  private callCount = 0;
  private markCount = 0;
  /** Whether a shortcut for floats has been left out. */
  private hasRuledOutFloats = false;
  /** In a routine that inlines nothing: an expression for the routine that starts its command anew. */
  private restart: string | undefined;

  /** With `onHeap`, the routine is a generator that yields its calls. */
  constructor(state: StackState, onHeap: boolean) {
    super();
    this.state = state;
    this.onHeap = onHeap;
  }

  compile<T>(emit: (compiler: Compiler) => void): T {
    // Compiling counts no steps, since an interpreted run must count the same, but it takes milliseconds.
    this.state.meter.checkTime();
    const body = this.capture(() => {
      emit(this);
      this.spill();
    });
    // In a loop, a float that is made late in one turn is there early in the next.
    if (this.hasRuledOutFloats && this.state.expectsFloats)
      return new Compiler(this.state, this.onHeap).compile(emit);
    const keyword = this.onHeap ? "function*" : "function";
    const routine = this.functionText(`${keyword} routine(${STATE_NAME})`, () => {
      this.line(DECLARE_METER);
      this.line(`const ${ENTRY_PLACE} = ${PLACE};`);
      this.line(`let ${[SCRATCH, EXIT, `${IS_STALE} = false`, ...this.stack.locals()].join(", ")};`);
      this.append(body);
    });
    return this.unit.link(this.state.machine, `(${routine})`);
  }

  /** The whole routine is a stretch of a block. */
  section(block: Block, from: number, to: number): void {
    const end = this.instructions(
      { block, exitLabel: undefined, sectionStart: from, index: from, hasExit: false, ownSlots: 0 },
      to,
    );
    const next = this.state.sectionAt(block, end);
    if (next === undefined) return;
    this.spill();
    this.line(`return ${this.constant(next)};`);
  }

  /** The whole routine is a control overload whose operands are on the stack. */
  control(control: Control, blocks: readonly (Block | undefined)[]): void {
    const operands = this.takeOperands(blocks.map(() => ANY_KIND));
    if (blocks.every((block) => block === undefined)) {
      const list = [this.constant(control), ...operands.map(({ code }) => code)].join(", ");
      this.restart = `${STATE.restart}(${list})`;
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

  /** The instructions after the one being compiled. */
  upcoming(): readonly Instruction[] {
    const { block, index } = this.position as Position;
    return block.instructions.slice(index + 1, index + 1 + LOOKAHEAD);
  }

  /** Passes over upcoming instructions, which the one being compiled has done the work of. */
  skip(count: number): void {
    const position = this.position as Position;
    for (let left = count; left > 0; left--) if (endsStep(position.index++, 1)) this.line(TICK);
  }

  /** Whether to emit a shortcut for floats. */
  expectsFloats(): boolean {
    this.hasRuledOutFloats ||= !this.state.expectsFloats;
    return this.state.expectsFloats;
  }

  /** A statement that places errors at the command being compiled. */
  mark(): string {
    this.markCount++;
    return `${PLACE} = ${this.place ?? ENTRY_PLACE};`;
  }

  /**
   * Makes a function of statements that read the last slots and may set `result`, and gives a call of it. With what
   * it seldom does out of line, a loop of 30 arithmetic commands takes about 15% less time; a short one, the same.
   */
  outOfLine(count: number, emit: (result: string) => void): string {
    const { stack } = this;
    const { slots } = stack;
    const name = this.unit.name("dispatch");
    const header = (): string => {
      const variables = stack.top(count).filter(({ constant }) => constant === undefined);
      const operands = [STATE_NAME, ...variables.map(({ code }) => code)];
      if (this.place === undefined) operands.push(ENTRY_PLACE);
      return `${name}(${operands.join(", ")})`;
    };
    const call = header();
    // The call does the boxing, so inside the function these slots are in their locals.
    this.capture(() => stack.box(count));
    const declaration = this.functionText(`function ${header()}`, () => {
      this.line(DECLARE_METER);
      this.line(`let result, outerPlace = ${PLACE};`);
      this.line(`${PLACE} = ${this.place ?? ENTRY_PLACE};`);
      emit("result");
      this.line(`${PLACE} = outerPlace;`);
      this.line("return result;");
    });
    stack.slots = slots;
    this.unit.declare(declaration);
    return call;
  }

  pushConstant(value: unknown): void {
    this.stack.push(this.constantSlot(value));
  }

  /** Runs a block, or a value that `codeOf` takes, on the current stack. It counts one step. */
  run({ code, constant }: Slot): void {
    this.line(TICK);
    const fits =
      constant instanceof Block && constant.instructions.length <= this.budget && !this.open.has(constant);
    if (fits && this.inlineDepth < MAX_INLINE_DEPTH) {
      this.inline(constant);
    } else {
      this.spill();
      this.enter(`${STATE.routineOf}(${code})`, this.inlineDepth + 1);
    }
  }

  /**
   * A loop that only `breakIf` ends, and that is all of its command: any turn could as well be the first. So once
   * it is hot, it starts again with its blocks inlined, which is on-stack replacement.
   */
  openLoop(body: () => void): void {
    if (this.restart === undefined) {
      this.loop("for (;;)", body);
      return;
    }
    const turns = this.local("0");
    this.loop(`for (; ; ${turns}++)`, () => {
      this.jumpIf(`${turns} > ${STATE.warmUp}`, 0, `return ${this.restart};`);
      body();
    });
  }

  /** Statements that leave this routine's code for the block, from the current instruction on. */
  sideExit(): string {
    const position = this.position as Position;
    const slots = this.stack.slots.slice(0, this.stack.size - position.ownSlots);
    const { block, index, sectionStart } = position;
    const next =
      index === sectionStart ? singleStep(block, index) : (this.state.sectionAt(block, index) as Routine);
    const rest = this.call(sideExitTo(next), ...slots.map(({ code }) => code));
    position.hasExit = true;
    return position.exitLabel ? `${EXIT} = ${rest}; break ${position.exitLabel};` : `return ${rest};`;
  }

  /** Takes a side exit; the current instruction must not have done anything yet. */
  leaveIf(condition: string): void {
    this.line(`if (${condition}) { ${this.sideExit()} }`);
  }

  private constantSlot(constant: unknown): Slot {
    if (constant instanceof Float) this.state.expectsFloats = true;
    return { code: this.constant(constant), kinds: this.state.kindOf(constant), constant };
  }

  private enter(routine: string, levels: number): void {
    this.callCount++;
    const callee = this.onHeap ? `yield ${STATE.frame}` : STATE.enter;
    this.line(`${callee}(${routine}, ${levels});`);
    if (this.state.canRedefine) this.line(`${IS_STALE} = ${STATE.epoch} !== ${this.state.epoch};`);
  }

  private inline(block: Block): void {
    const position = {
      block,
      exitLabel: this.unit.name("exit"),
      sectionStart: undefined,
      index: 0,
      hasExit: false,
      ownSlots: 0,
    };
    const { markCount } = this;
    this.budget -= block.instructions.length;
    this.inlineDepth++;
    const body = this.capture(() => this.instructions(position, block.instructions.length));
    if (position.hasExit) this.appendWithExit(body, position.exitLabel);
    else this.append(body);
    this.inlineDepth--;
    if (this.markCount !== markCount) this.line(this.mark());
  }

  /** After a side exit the rest of an inlined block runs as a call, and the two paths meet again at its end. */
  private appendWithExit(body: readonly string[], exitLabel: string): void {
    const doneLabel = this.unit.name("done");
    const count = this.stack.size;
    const inlinedPath = (): void => {
      this.append(body);
      this.stack.settle(count);
      this.line(`break ${doneLabel};`);
    };
    this.under(`${doneLabel}:`, () => {
      this.under(`${exitLabel}:`, inlinedPath);
      this.stack.slots = [];
      this.spill();
      this.enter(EXIT, this.inlineDepth);
      this.stack.settle(count);
    });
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
      if (state.canRedefine && checkedAt !== this.callCount) this.leaveIf(IS_STALE);
      checkedAt = this.callCount;
      this.place = instruction.start === UNPLACED ? outerPlace : instruction.start;
      state.emit(this, instruction);
      this.stack.spill(MAX_SLOTS);
      const width = state.widthOf(instruction);
      if (endsStep(position.index, width)) this.line(TICK);
      position.index += width;
    }
    this.open.delete(position.block);
    this.position = outerPosition;
    this.place = outerPlace;
    return position.index;
  }
}
