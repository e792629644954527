import type { OverloadDoc } from "../../../core/commands.js";
import { cutShort } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import {
  innermost,
  MAX_PANEL_ROWS,
  panelOfLast,
  Sampler,
  type StatePanel,
  type StateRow,
  type Step,
  type Tracer,
} from "../../../core/trace.js";
import { impliedProduct } from "../commands/numbers.js";
import { assignment, functionAsValue, numeral, variable } from "../commands/syntax.js";
import type { Instruction } from "../syntax/lower.js";
import { preview } from "../values/print.js";
import { type Cell, EXACT, type Kind, type Procedure, type Value } from "../values/value.js";

interface Frame {
  readonly procedure: Procedure;
  readonly operands: Value[];
  readonly isSample: boolean;
}

/** The hooks that traced code calls, and the step that the tracer sees. */
export class StepReporter {
  private readonly tracer: Tracer;
  private readonly variables: ReadonlyMap<string, Cell>;
  /** Indexed by depth less one. Entries past the current depth are stale, so returning needs no hook. */
  private readonly frames: Frame[] = [];
  /** By the depth of the code that makes the call, and stale in the same way. */
  private readonly callSites: Span[] = [];
  private readonly sampler = new Sampler<Procedure>();

  constructor(tracer: Tracer, variables: ReadonlyMap<string, Cell>) {
    this.tracer = tracer;
    this.variables = variables;
  }

  /** A tail call is none: it takes its caller's place. */
  call(depth: number, site: Span): void {
    this.callSites[depth] = site;
  }

  callers(depth: number): Span[] {
    return innermost(this.callSites, depth);
  }

  enter(depth: number, procedure: Procedure, operands: Value[]): void {
    this.frames[depth - 1] = { procedure, operands, isSample: this.sampler.begin(procedure) };
  }

  setParameter(depth: number, index: number, value: Value): void {
    this.frames[depth - 1].operands[index] = value;
  }

  /** A tail call is reported as it starts, without a value, since nothing comes back to it. */
  step(depth: number, instruction: Instruction, value?: Value, operandKind: Kind = EXACT): void {
    const { start, end } = instruction.span;
    const isImplied = instruction.op === "arithmetic" && instruction.command === impliedProduct;
    const span = { start, end: isImplied ? start : end };
    this.tracer(new ReportedStep(this, span, depth, overloadOf(instruction, operandKind), value));
  }

  /** A `$` or a tail call leaves the body, so the `&`, `|` and `$` that led to it end here, without a value. */
  leave(depth: number, position: number): void {
    const { instructions } = this.frames[depth - 1].procedure;
    let isInTail = instructions[position].op === "call";
    let skippedTests = 0;
    for (let next = position + 1; next < instructions.length; next++) {
      const { op } = instructions[next];
      if (op === "finish" || op === "print" || op === "drop") return;
      if (op === "test") skippedTests++;
      if (op === "join" && skippedTests > 0) skippedTests--;
      else if (op === "join" || (op === "return" && isInTail)) this.step(depth, instructions[next]);
      isInTail &&= op === "join";
    }
  }

  isSample(depth: number): boolean {
    return depth === 0 || this.frames[depth - 1].isSample;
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

function frameRows({ procedure: { head }, operands }: Frame): StateRow[] {
  const shown = head.parameters.slice(0, MAX_PANEL_ROWS);
  return [
    { label: cutShort(head.text), value: "" },
    ...shown.map((label, index) => ({ label, value: preview(operands[index]), indent: 1 })),
  ];
}

function overloadOf(instruction: Instruction, operandKind: Kind): OverloadDoc | undefined {
  switch (instruction.op) {
    case "number":
      return numeral.overloads[0];
    case "parameter":
    case "global":
      return variable.overloads[0];
    case "function":
      return functionAsValue;
    case "setParameter":
    case "setGlobal":
      return assignment;
    case "arithmetic":
      return instruction.command.overloads[operandKind];
    case "prefix":
      return instruction.overload;
    default:
      return "command" in instruction ? instruction.command.overloads[0] : undefined;
  }
}

class ReportedStep implements Step {
  readonly span: Span;
  readonly depth: number;
  readonly isSample: boolean;
  private readonly reporter: StepReporter;
  private readonly ran: OverloadDoc | undefined;
  private readonly result: Value | undefined;

  constructor(reporter: StepReporter, span: Span, depth: number, ran?: OverloadDoc, result?: Value) {
    this.reporter = reporter;
    this.span = span;
    this.depth = depth;
    this.isSample = reporter.isSample(depth);
    this.ran = ran;
    this.result = result;
  }

  /** An operator reads the same for integers and doubles. */
  phrase(): undefined {}

  overload(): string | undefined {
    return this.ran?.summary;
  }

  value(): string | undefined {
    return this.result === undefined ? undefined : preview(this.result);
  }

  state(): StatePanel[] {
    return this.reporter.state(this.depth, this.result);
  }

  callers(): Span[] {
    return this.reporter.callers(this.depth);
  }
}
