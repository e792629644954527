import type { Span } from "./span.js";

export interface StateRow {
  /** A variable's name, a frame's call or a subexpression's code; empty on a stack. */
  readonly label: string;
  /** Cut short already; empty while there is none. */
  readonly value: string;
  /** Level in a tree, or 1 for an argument under its frame. */
  readonly indent?: number;
  /** `pending` is not evaluated yet; `current` is what the step just produced. */
  readonly status?: "pending" | "current";
}

/** One part of a program's state, such as its stack, as text that any tool can show. */
export interface StatePanel {
  readonly kind: "stack" | "variables" | "frames" | "tree" | "value";
  readonly title: string;
  /** Bottom of the stack first, outermost frame first. */
  readonly rows: readonly StateRow[];
  /** How many items were left out before the rows. */
  readonly omitted?: number;
}

/** A panel never lists more than about this many rows. */
export const MAX_PANEL_ROWS = 40;

/** One finished command. Its functions cost nothing until called, and work only during the tracer's call. */
export interface Step {
  /** The command's own text: the span of its outline node. */
  readonly span: Span;
  /** How many blocks, calls or enclosing instructions are still in progress. */
  readonly depth: number;
  /** Whether the command is in code built at run time; the span is then that of the command that runs the code. */
  readonly isBuilt?: boolean;
  /** Whether it is in the sample, the one run of its block, loop body or function that stands for all: see `Sampler`. */
  readonly isSample: boolean;
  /** Which of the commands with this span it is, where several are implied at one place. 0 if left out. */
  readonly rank?: number;
  /** A few words for what it did; undefined where the outline has said all. */
  phrase(): string | undefined;
  /** The summary of the overload that ran, if the command has a table entry. */
  overload(): string | undefined;
  /** What the command produced, cut short. */
  value(): string | undefined;
  /** The state after the command, most telling panel first. */
  state(): StatePanel[];
  /** The spans of the commands that it ran inside, innermost first; those of the nearest `MAX_PANEL_ROWS` at most. */
  callers(): Span[];
}

export type Tracer = (step: Step) => void;

/**
 * Picks the runs whose values belong together: of a function its first call to begin, and of a block its first
 * run within the sample of the code that runs it.
 */
export class Sampler<Body> {
  private readonly sampled = new Set<Body>();

  /** Whether the run that begins now is the sample. */
  begin(body: Body, isWithinSample = true): boolean {
    if (!isWithinSample || this.sampled.has(body)) return false;
    this.sampled.add(body);
    return true;
  }
}

/** For `Step.callers`, from what is in progress, outermost first. */
export function innermost<T>(inProgress: readonly T[], count = inProgress.length): T[] {
  return inProgress.slice(Math.max(0, count - MAX_PANEL_ROWS), count).reverse();
}

/** A panel of the last items of a list that may be huge. */
export function panelOfLast<T>(
  kind: StatePanel["kind"],
  title: string,
  items: readonly T[],
  toRows: (item: T) => StateRow | StateRow[],
): StatePanel {
  const omitted = Math.max(0, items.length - MAX_PANEL_ROWS);
  return { kind, title, rows: items.slice(omitted).flatMap((item) => toRows(item)), omitted };
}
