import type { Span } from "../../core/span.js";
import type { Tracer } from "../../core/trace.js";
import { type Instruction, UNPLACED } from "./block.js";
import type { StackRuntime } from "./runtime.js";
import type { StackOverload } from "./table.js";

interface Running {
  readonly span: Span;
  readonly isSilent: boolean;
  overload: StackOverload | undefined;
}

/** Reports each instruction to a tracer when it has finished. */
export class Tracing {
  private readonly runtime: StackRuntime;
  private readonly tracer: Tracer;
  private readonly running: Running[] = [];

  constructor(runtime: StackRuntime, tracer: Tracer) {
    this.runtime = runtime;
    this.tracer = tracer;
  }

  reset(): void {
    this.running.length = 0;
  }

  begin({ start, end, command, value }: Instruction): void {
    const span = start === UNPLACED ? (this.running.at(-1)?.span ?? { start: 0, end: 0 }) : { start, end };
    this.running.push({ span, isSilent: command === undefined && value === undefined, overload: undefined });
  }

  choose(overload: StackOverload): void {
    this.running[this.running.length - 1].overload = overload;
  }

  finish(): void {
    const { runtime } = this;
    const { span, isSilent, overload } = this.running.pop() as Running;
    if (isSilent) return;
    this.tracer({
      span,
      depth: runtime.depth,
      overload: () => overload?.summary,
      value: () => {
        const top = runtime.stack.at(-1);
        return top === undefined || leavesNothing(overload) ? undefined : runtime.preview(top);
      },
      state: () => runtime.panels(),
    });
  }
}

function leavesNothing(overload: StackOverload | undefined): boolean {
  const behaviour = overload?.implementation;
  return behaviour?.form === "consume" || (behaviour?.form === "rearrange" && behaviour.order.length === 0);
}
