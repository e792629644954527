import { bySymbol, type CommandDoc } from "../core/commands.js";
import { ProgramError } from "../core/errors.js";
import { SAFE_LIMITS, withDefaults } from "../core/limits.js";
import { placeError, type RunError } from "../core/report.js";
import { normalizeText, sourceOf } from "../core/source.js";
import { LineIndex, type Place, type Span } from "../core/span.js";
import type { Tracer } from "../core/trace.js";
import { getLanguage } from "../languages/registry.js";
import { layOut } from "./explain-layout.js";
import { flatOutline } from "./outline.js";
import { type RunOptions, type RunResult, run } from "./run.js";
import { measure, type Size } from "./size.js";

export interface ExplainOptions extends Omit<RunOptions, "stdin" | "tracer"> {
  /** Runs the program on this input, to name the overloads that it really uses. */
  input?: string;
}

export interface ExplainedCommand extends Place {
  readonly span: Span;
  readonly code: string;
  readonly depth: number;
  readonly description: string;
  /** With `input`: how often it ran, and what it produced the first time. */
  readonly runs?: number;
  readonly value?: string;
}

export interface Explanation extends Size {
  readonly commands: ExplainedCommand[];
  /** The aligned breakdown. */
  readonly text: string;
  /** The syntax error that prevents an explanation. */
  readonly error?: RunError;
  /** With `input`: the run. */
  readonly result?: RunResult;
}

interface Observation {
  runs: number;
  readonly overloads: Set<string>;
  readonly value: string | undefined;
}

/** Watches a run; the observations are keyed by the start of each command. */
function observe(observations: Map<number, Observation>): Tracer {
  return (step) => {
    if (step.isBuilt) return;
    let seen = observations.get(step.span.start);
    if (!seen) {
      seen = { runs: 0, overloads: new Set(), value: step.value() };
      observations.set(step.span.start, seen);
    }
    seen.runs++;
    const overload = step.overload();
    if (overload !== undefined) seen.overloads.add(overload);
  };
}

function summarize(entry: CommandDoc | undefined): string {
  if (!entry) return "";
  const summaries = [...new Set(entry.overloads.map(({ summary }) => summary))];
  return summaries.length === 1 ? summaries[0] : `${entry.name}: ${summaries.join(" / ")}`;
}

export function explain(code: string, { input, ...options }: ExplainOptions): Explanation {
  const language = getLanguage(options.language);
  const source = sourceOf(code);
  const size = measure(normalizeText(code));
  const outline = flatOutline(language, source);
  if (outline instanceof ProgramError) {
    return { ...size, commands: [], text: "", error: placeError(outline, source) };
  }
  const observations = new Map<number, Observation>();
  const limits = withDefaults(options.limits, SAFE_LIMITS);
  const result =
    input === undefined
      ? undefined
      : run(code, { ...options, limits, stdin: input, tracer: observe(observations) });
  const table = bySymbol(language.commands, options.original ? language.conflicts : []);
  const lines = new LineIndex(source);
  const commands = outline.map(({ node: { span, symbol, description }, depth }): ExplainedCommand => {
    const seen = observations.get(span.start);
    const entry = symbol === undefined ? undefined : table.get(symbol);
    const used = [...(seen?.overloads ?? [])].join(" / ");
    const isAmbiguous = entry !== undefined && entry.overloads.length > 1;
    return {
      span,
      ...lines.placeOf(span.start),
      code: source.slice(span.start, span.end),
      depth,
      description: (isAmbiguous && used) || (description ?? summarize(entry)),
      ...(result && { runs: seen?.runs ?? 0, value: seen?.value }),
    };
  });
  return { ...size, commands, text: layOut(source, commands), result };
}
