import { bySymbol, type CommandDoc, phraseAmong } from "../core/commands.js";
import { ProgramError } from "../core/errors.js";
import type { OutlineNode } from "../core/language.js";
import { SAFE_LIMITS, withDefaults } from "../core/limits.js";
import { placeError, type RunError } from "../core/report.js";
import { normalizeText } from "../core/source.js";
import type { Place, Span } from "../core/span.js";
import { WrappedSource } from "../core/wrapping.js";
import { getLanguage } from "../languages/registry.js";
import { type ExplanationRow, layOut } from "./explain-layout.js";
import { type Observation, Observer } from "./explain-observe.js";
import type { Line } from "./explain-rows.js";
import { type FlatNode, flatOutline } from "./outline.js";
import { type RunOptions, type RunResult, runToEnd } from "./run.js";
import { measure, type Size } from "./size.js";

export type { ExplanationRow };

export interface ExplainOptions extends Omit<RunOptions, "stdin" | "tracer"> {
  /** Runs the program on this input, to name the overloads that it really uses. */
  input?: string;
}

export interface ExplainedCommand extends Place {
  /** Empty for a command that is implied. */
  readonly span: Span;
  readonly code: string;
  readonly depth: number;
  readonly description: string;
  /** True of a literal, whose value says no more than its code. */
  readonly isLiteral?: boolean;
  /** With `input`: how many steps of the trace are its own. A bracket or a definition has none. */
  readonly runs?: number;
  /** With `input`: what it produced. In a block, loop or function, all values are from the same run of that. */
  readonly value?: string;
  /** With `input`: true if the program ran to its end without reaching it. */
  readonly neverRan?: boolean;
}

export interface Explanation extends Size {
  readonly commands: ExplainedCommand[];
  /** The aligned breakdown. */
  readonly text: string;
  /** The lines of `text`, each parted where its comment starts. */
  readonly rows: ExplanationRow[];
  /** The syntax error that prevents an explanation. */
  readonly error?: RunError;
  /** With `input`: the run. */
  readonly result?: RunResult;
}

/** The nodes of the code alone, with their spans in it, and their depths among themselves. */
function withinCode(outline: readonly FlatNode[], source: WrappedSource): FlatNode[] {
  const ancestors: number[] = [];
  return outline.flatMap(({ node, depth }) => {
    while (ancestors.length > 0 && ancestors[ancestors.length - 1] >= depth) ancestors.pop();
    const span = source.toCode(node.span);
    return span ? { node: { ...node, span }, depth: ancestors.push(depth) - 1 } : [];
  });
}

function describe(node: OutlineNode, entry: CommandDoc | undefined, seen: Observation | undefined): string {
  const expected = node.description ?? (entry ? phraseAmong(entry.overloads, entry.name) : "");
  // The value that is shown is the sample's, so its phrase comes first.
  const phrases = [...(seen?.sample ? [seen.sample.phrase] : []), ...(seen?.phrases ?? [undefined])];
  const said = phrases.map((phrase) => (phrase === undefined || phrase === node.phrase ? expected : phrase));
  return (node.lead ?? "") + [...new Set(said)].join(" / ");
}

function failsAt({ line, column, code }: ExplainedCommand, error: RunError | undefined): boolean {
  const isFault = error !== undefined && error.kind !== "limit" && error.part === undefined;
  return isFault && error.line === line && error.column === column && code !== "";
}

export function explain(code: string, { input, ...options }: ExplainOptions): Explanation {
  const language = getLanguage(options.language);
  const source = WrappedSource.of(code, options);
  const size = measure(normalizeText(code));
  const outline = flatOutline(language, source.text, options.original);
  if (outline instanceof ProgramError) {
    return { ...size, commands: [], text: "", rows: [], error: placeError(outline, source) };
  }
  const observer = new Observer();
  const limits = withDefaults(options.limits, SAFE_LIMITS);
  const { result, isComplete = false } =
    input === undefined ? {} : runToEnd(code, { ...options, limits, stdin: input, tracer: observer.tracer });
  const table = bySymbol(language.commands, options.original ? language.conflicts : []);
  const places = source.linesOf(undefined);
  const impliedCounts = new Map<number, number>();
  const lines = withinCode(outline, source).map(({ node, depth }): Line => {
    const { span, symbol } = node;
    const rank = impliedCounts.get(span.start) ?? 0;
    if (span.start === span.end) impliedCounts.set(span.start, rank + 1);
    const seen = observer.find(span, rank);
    // The outline of .@ can take for text an argument that a method of the program's own evaluates.
    const role = seen && node.role !== "literal" ? undefined : node.role;
    const needsStep = (role === undefined || role === "literal") && !node.mayHaveNoStep;
    const command: ExplainedCommand = {
      span,
      ...places.placeOf(span.start),
      code: source.code.slice(span.start, span.end),
      depth,
      description: describe(node, symbol === undefined ? undefined : table.get(symbol), seen),
      ...(role === "literal" && { isLiteral: true }),
      ...(result && { runs: seen?.runs ?? 0, value: seen?.sample?.value }),
      ...(isComplete && !seen && needsStep && { neverRan: true }),
    };
    return { command, role, readsOn: node.readsOn, hasError: failsAt(command, result?.error) };
  });
  const rows = layOut(source.code, lines);
  const text = rows.map(({ code, comment }) => `${code}${comment}\n`).join("");
  return { ...size, commands: lines.map(({ command }) => command), text, rows, result };
}
