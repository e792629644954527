import { cutShort, visible } from "../core/preview.js";
import { sourceOf } from "../core/source.js";
import { LineIndex, type Place, type Span } from "../core/span.js";
import type { StatePanel, Step, Tracer } from "../core/trace.js";
import { type RunOptions, type RunResult, run } from "./run.js";

/** A step as plain data. */
export interface TraceStep extends Place {
  /** Counted from 1. */
  readonly step: number;
  readonly span: Span;
  readonly command: string;
  readonly depth: number;
  readonly overload?: string;
  readonly value?: string;
  readonly state: StatePanel[];
}

export function snapshot(step: Step, number: number, source: string, lines: LineIndex): TraceStep {
  const { start, end } = step.span;
  return {
    step: number,
    ...lines.placeOf(start),
    span: { start, end },
    command: cutShort(source.slice(start, end)),
    depth: step.depth,
    overload: step.overload(),
    value: step.value(),
    state: step.state(),
  };
}

export function snapshotting(code: string, onStep: (step: TraceStep) => void): Tracer {
  const source = sourceOf(code);
  const lines = new LineIndex(source);
  let count = 0;
  return (step) => onStep(snapshot(step, ++count, source, lines));
}

/** Runs a program and reports each step as it finishes. */
export function trace(
  code: string,
  options: Omit<RunOptions, "tracer">,
  onStep: (step: TraceStep) => void,
): RunResult {
  return run(code, { ...options, tracer: snapshotting(code, onStep) });
}

/** The items of a panel that fit on a line. */
const ITEMS_ON_A_LINE = 8;

function itemsOf({ kind, rows }: StatePanel): string[] {
  if (kind === "tree") return rows.filter(({ status }) => status === "current").map(({ value }) => value);
  if (kind !== "frames") return rows.map(({ label, value }) => (label ? `${label}=${value}` : value));
  const frames: string[] = [];
  for (const { label, value, indent } of rows) {
    const text = label && value ? `${label}=${value}` : label || value;
    if (indent && frames.length > 0) frames[frames.length - 1] += ` ${text}`;
    else frames.push(text);
  }
  return frames;
}

/** A state on one line. */
export function formatState(state: readonly StatePanel[], maxItems = ITEMS_ON_A_LINE): string {
  const parts = state.flatMap((panel) => {
    const items = itemsOf(panel);
    if (items.length === 0 && panel.kind !== "stack") return [];
    const isTree = panel.kind === "tree";
    const shown = items.slice(-maxItems);
    const hidden = isTree ? 0 : (panel.omitted ?? 0) + items.length - shown.length;
    const text = [...(hidden > 0 ? [`…${hidden} more`] : []), ...shown].join(
      panel.kind === "frames" ? " > " : " ",
    );
    return `${isTree ? "value" : panel.title.toLowerCase()}: ${text || "(empty)"}`;
  });
  return visible(parts.join("  "));
}
