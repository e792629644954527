import type { Span } from "../../core/span.js";
import {
  innermost,
  MAX_PANEL_ROWS,
  panelOfLast,
  Sampler,
  type StatePanel,
  type Tracer,
} from "../../core/trace.js";
import type { StackOverload } from "../commands/define.js";
import { Block, type Instruction, UNPLACED } from "../values/block.js";
import type { StackState } from "./state.js";

/** Follows which arrays stand for text. */
export interface TextTracker {
  isText(value: unknown): boolean;
  /** Hears of what an instruction left on top, and whether it worked on text. */
  note(instruction: Instruction, result: unknown, isFromText: boolean): void;
  preview(value: unknown): string;
}

/** What an instruction does in place of its command: assign to a name, call one, or nothing. */
export type Diversion = "assign" | "call" | "ignore";

interface Running {
  readonly instruction: Instruction;
  readonly span: Span;
  readonly isSample: boolean;
  /** Whether the block that it is running now is in its sample. */
  runsSample: boolean;
  hasRunBlock: boolean;
  /** Whether it works on text, and whether the last step of its blocks made some. */
  isFromText: boolean;
  endsInText: boolean;
  overload: StackOverload | undefined;
  diversion: Diversion | undefined;
  /** The size and the top of the stack without its operands. */
  baseSize: number;
  baseTop: unknown;
}

/** White space does nothing, and a block that has no brackets has no text but its command's. */
function isSilent({ start, command, value }: Instruction): boolean {
  if (command !== undefined) return false;
  return (
    value === undefined ||
    (start !== UNPLACED && value instanceof Block && value.instructions[0]?.start === start)
  );
}

/** Reports each instruction to a tracer when it has finished. */
export class StepReporter {
  private readonly state: StackState;
  private readonly tracer: Tracer;
  private readonly running: Running[] = [];
  /** A block goes by its first instruction. */
  private readonly sampler = new Sampler<Instruction>();
  private texts: TextTracker | undefined;

  constructor(state: StackState, tracer: Tracer) {
    this.state = state;
    this.tracer = tracer;
  }

  reset(): void {
    this.running.length = 0;
    this.texts = this.state.trackText();
  }

  /** `index` is the instruction's in its block. */
  begin(instruction: Instruction, index: number): void {
    const { start, end } = instruction;
    const isBuilt = start === UNPLACED;
    const outer = this.running.at(-1);
    if (outer && index === 0) {
      outer.hasRunBlock = true;
      const isWithinSample = outer.isSample || outer.diversion === "call";
      outer.runsSample = isBuilt ? outer.isSample : this.sampler.begin(instruction, isWithinSample);
    }
    this.running.push({
      instruction,
      span: isBuilt ? (outer?.span ?? { start: 0, end: 0 }) : { start, end },
      isSample: outer?.runsSample ?? true,
      runsSample: false,
      hasRunBlock: false,
      isFromText: outer?.isFromText ?? false,
      endsInText: false,
      overload: undefined,
      diversion: undefined,
      baseSize: this.state.size,
      baseTop: this.state.stack.at(-1),
    });
  }

  /** Its operands are still on the stack. */
  choose(overload: StackOverload): void {
    const { state, texts } = this;
    const current = this.running[this.running.length - 1];
    const first = state.stack.length - overload.operands.length;
    current.overload = overload;
    current.baseSize = state.size - overload.operands.length;
    current.baseTop = state.stack[first - 1];
    for (let index = first; texts && index < state.stack.length; index++)
      current.isFromText ||= texts.isText(state.stack[index]);
  }

  divert(diversion: Diversion): void {
    this.running[this.running.length - 1].diversion = diversion;
  }

  finish(): void {
    const { state, texts } = this;
    const current = this.running.pop() as Running;
    const { instruction, span, isSample, overload, diversion } = current;
    if (isSilent(instruction)) return;
    const result = this.resultOf(current);
    if (texts) this.noteText(texts, current, result);
    this.tracer({
      span,
      isBuilt: instruction.start === UNPLACED,
      isSample,
      depth: state.depth,
      phrase: () => (diversion === "ignore" ? "does nothing to these operands" : overload?.phrase),
      overload: () => overload?.summary,
      value: () => (result === undefined ? undefined : (texts ?? state).preview(result)),
      state: () => state.panels(),
      callers: () => innermost(this.running).map((outer) => outer.span),
    });
    // Previews count no steps, and those of huge integers are slow.
    state.meter.checkTime();
  }

  private noteText(texts: TextTracker, current: Running, result: unknown): void {
    const { instruction, overload, isFromText, endsInText } = current;
    if (overload?.implementation.form !== "rearrange")
      texts.note(instruction, result, isFromText || endsInText);
    const outer = this.running.at(-1);
    if (outer) outer.endsInText = texts.isText(result);
  }

  /** What the instruction produced, which is not just whatever lies on top after it. */
  private resultOf({ overload, diversion, hasRunBlock, baseSize, baseTop }: Running): unknown {
    if (diversion === "assign") return baseTop ?? null;
    const top = this.state.stack.at(-1);
    const hasGrown = this.state.size > baseSize;
    const behaviour = overload?.implementation;
    if (behaviour?.form === "stack") return behaviour.returns === undefined ? undefined : top;
    return hasGrown || (hasRunBlock && top !== baseTop) ? top : undefined;
  }
}

/** `top` may be only the last items of a stack that has `size`. */
export function stackPanel<V>(top: readonly V[], size: number, preview: (value: V) => string): StatePanel {
  const panel = panelOfLast("stack", "Stack", top, (item) => ({ label: "", value: preview(item) }));
  return { ...panel, omitted: size - Math.min(top.length, MAX_PANEL_ROWS) };
}
