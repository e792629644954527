import { cutShort } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import {
  MAX_PANEL_ROWS,
  panelOfLast,
  type StatePanel,
  type StateRow,
  type Step,
  type Tracer,
} from "../../../core/trace.js";
import { commandFor } from "../commands/index.js";
import { type Cell, preview, type Routine, type Value } from "../values/value.js";

interface Frame {
  readonly routine: Routine;
  readonly operands: Value[];
}

/** The hooks that traced code calls, and the step that the tracer sees. */
export class Trace {
  private readonly tracer: Tracer;
  private readonly variables: ReadonlyMap<string, Cell>;
  /** Indexed by depth less one. Entries past the current depth are stale, so returning needs no hook. */
  private readonly frames: Frame[] = [];

  constructor(tracer: Tracer, variables: ReadonlyMap<string, Cell>) {
    this.tracer = tracer;
    this.variables = variables;
  }

  enter(depth: number, routine: Routine, operands: Value[]): void {
    this.frames[depth - 1] = { routine, operands };
  }

  setParameter(depth: number, index: number, value: Value): void {
    this.frames[depth - 1].operands[index] = value;
  }

  /** A tail call is reported as it starts, without a value, since nothing comes back to it. */
  step(depth: number, start: number, end: number, symbol: string, overload: number, value?: Value): void {
    this.tracer(new TraceStep(this, { start, end }, depth, symbol, overload, value));
  }

  state(depth: number, value: Value | undefined): StatePanel[] {
    const rows: StateRow[] =
      value === undefined ? [] : [{ label: "", value: preview(value), status: "current" }];
    const panels: StatePanel[] = [{ kind: "value", title: "Value", rows }];
    if (depth > 0) panels.unshift(this.framesPanel(depth));
    const set = [...this.variables.values()].flatMap(({ name, value }) =>
      value === undefined ? [] : [{ name, value }],
    );
    panels.push(
      panelOfLast("variables", "Globals", set, ({ name, value }) => ({ label: name, value: preview(value) })),
    );
    return panels;
  }

  private framesPanel(depth: number): StatePanel {
    let rows: StateRow[] = [];
    let omitted = depth;
    while (omitted > 0 && rows.length < MAX_PANEL_ROWS)
      rows = [...frameRows(this.frames[--omitted]), ...rows];
    return { kind: "frames", title: "Calls", rows, omitted };
  }
}

function frameRows({ routine: { head }, operands }: Frame): StateRow[] {
  const shown = head.parameters.slice(0, MAX_PANEL_ROWS);
  return [
    { label: cutShort(head.text), value: "" },
    ...shown.map((label, index) => ({ label, value: preview(operands[index]), indent: 1 })),
  ];
}

class TraceStep implements Step {
  readonly span: Span;
  readonly depth: number;
  private readonly trace: Trace;
  private readonly symbol: string;
  private readonly overloadIndex: number;
  private readonly result: Value | undefined;

  constructor(
    trace: Trace,
    span: Span,
    depth: number,
    symbol: string,
    overloadIndex: number,
    result?: Value,
  ) {
    this.trace = trace;
    this.span = span;
    this.depth = depth;
    this.symbol = symbol;
    this.overloadIndex = overloadIndex;
    this.result = result;
  }

  overload(): string | undefined {
    return commandFor.get(this.symbol)?.overloads[this.overloadIndex].summary;
  }

  value(): string | undefined {
    return this.result === undefined ? undefined : preview(this.result);
  }

  state(): StatePanel[] {
    return this.trace.state(this.depth, this.result);
  }
}
