import type { Span } from "../../core/span.js";
import { MAX_PANEL_ROWS, panelOfLast, type StatePanel, type Tracer } from "../../core/trace.js";
import type { StackOverload } from "../commands/define.js";
import { type Instruction, UNPLACED } from "../values/block.js";
import type { StackState } from "./state.js";

interface Running {
  readonly span: Span;
  readonly isBuilt: boolean;
  readonly isSilent: boolean;
  overload: StackOverload | undefined;
}

/** Reports each instruction to a tracer when it has finished. */
export class StepReporter {
  private readonly state: StackState;
  private readonly tracer: Tracer;
  private readonly running: Running[] = [];

  constructor(state: StackState, tracer: Tracer) {
    this.state = state;
    this.tracer = tracer;
  }

  reset(): void {
    this.running.length = 0;
  }

  begin({ start, end, command, value }: Instruction): void {
    const isBuilt = start === UNPLACED;
    const span = isBuilt ? (this.running.at(-1)?.span ?? { start: 0, end: 0 }) : { start, end };
    const isSilent = command === undefined && value === undefined;
    this.running.push({ span, isBuilt, isSilent, overload: undefined });
  }

  choose(overload: StackOverload): void {
    this.running[this.running.length - 1].overload = overload;
  }

  finish(): void {
    const { state } = this;
    const { span, isBuilt, isSilent, overload } = this.running.pop() as Running;
    if (isSilent) return;
    this.tracer({
      span,
      isBuilt,
      depth: state.depth,
      overload: () => overload?.summary,
      value: () => {
        const top = state.stack.at(-1);
        return top === undefined || leavesNothing(overload) ? undefined : state.preview(top);
      },
      state: () => state.panels(),
    });
    // Previews count no steps, and those of huge integers are slow.
    state.meter.checkTime();
  }
}

/** `top` may be only the last items of a stack that has `size`. */
export function stackPanel<V>(top: readonly V[], size: number, preview: (value: V) => string): StatePanel {
  const panel = panelOfLast("stack", "Stack", top, (item) => ({ label: "", value: preview(item) }));
  return { ...panel, omitted: size - Math.min(top.length, MAX_PANEL_ROWS) };
}

function leavesNothing(overload: StackOverload | undefined): boolean {
  const behaviour = overload?.implementation;
  return behaviour?.form === "consume" || (behaviour?.form === "rearrange" && behaviour.order.length === 0);
}
