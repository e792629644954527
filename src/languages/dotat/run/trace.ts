import type { Description } from "../../../core/commands.js";
import { cutShort } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import {
  innermost,
  MAX_PANEL_ROWS,
  Sampler,
  type StatePanel,
  type StateRow,
  type Step,
  type Tracer,
} from "../../../core/trace.js";
import { runExpression } from "../commands/expressions.js";
import { methodCall } from "../commands/syntax.js";
import { NOWHERE, type Node } from "../syntax/tree.js";
import { type Argument, type Environment, isThunk } from "../values/environment.js";
import { EXPRESSION } from "../values/method-table.js";
import { previewTree, previewValue } from "../values/print.js";
import { isDefinition, type Method, tableOf, type Value } from "../values/value.js";
import type { Continuation } from "./continuation.js";

const MAX_ARGUMENT_ROWS = 8;

/** A leaf or a method call that has begun. */
interface Activity {
  readonly tree: Node;
  readonly method: Method | undefined;
  /** It is finished when a value is returned to this continuation. */
  readonly returnsTo: Continuation;
  readonly isSample: boolean;
  /** It runs an expression, whose method `m` is a definition like any other. */
  isRun: boolean;
  /** The call that runs for it; a tail call replaces it. */
  environment: Environment | undefined;
}

function argumentRow(label: string, argument: Argument): StateRow {
  if (!isThunk(argument)) return { label, value: previewValue(argument), indent: 1 };
  const value = argument.value === undefined ? argument.heir?.value : argument.value;
  if (value !== undefined) return argumentRow(label, value);
  return { label, value: previewTree(argument.tree), indent: 1, status: "pending" };
}

function methodName({ definition, self }: Environment): string {
  const table = tableOf(self);
  const isContent = table.kind === EXPRESSION && self === definition.expression;
  return isContent ? runExpression.symbol : definition.name;
}

function frameRows(environment: Environment): StateRow[] {
  const { names } = environment.definition.parameters;
  const rows = environment.args
    .slice(0, MAX_ARGUMENT_ROWS)
    .map((argument, slot) => argumentRow(cutShort(names[slot]), argument));
  return [
    { label: `@.${cutShort(methodName(environment))}`, value: previewValue(environment.self) },
    ...rows,
  ];
}

/**
 * Follows the interpreter and reports its steps. A tail call never returns to its caller, so it is reported,
 * without a value, when it takes the caller's place; so are the `&` and `|` that led to it.
 */
export class StepReporter implements Step {
  span: Span = { start: 0, end: 0 };
  depth = 0;
  isSample = true;
  private readonly tracer: Tracer;
  private readonly activities: Activity[] = [];
  /** The activities that are calls in progress, by depth. */
  private readonly calls: Activity[] = [];
  private current: Activity | undefined;
  private result: Value | undefined;
  /** A body goes by its place, which the copies that substitution makes share. */
  private readonly sampler = new Sampler<number>();
  /** An argument is evaluated late, but belongs to the call in whose body it is written. */
  private readonly samples = new Set<Environment>();

  constructor(tracer: Tracer, program: Environment) {
    this.tracer = tracer;
    this.samples.add(program);
  }

  begin(tree: Node, method: Activity["method"], returnsTo: Continuation, scope: Environment): void {
    this.activities.push({
      tree,
      method,
      returnsTo,
      isSample: this.samples.has(scope),
      isRun: false,
      environment: undefined,
    });
  }

  enter(environment: Environment, depth: number): void {
    const { activities, calls } = this;
    if (this.sampler.begin(environment.definition.body.start)) this.samples.add(environment);
    const entered = activities[activities.length - 1];
    entered.isRun =
      methodName(environment) === runExpression.symbol && tableOf(environment.self).kind === EXPRESSION;
    if (calls.length < depth) calls.push(entered);
    const caller = calls[depth - 1];
    caller.environment = environment;
    while (activities[activities.length - 1] !== caller) this.finish(undefined);
  }

  returned(value: Value, to: Continuation): void {
    while (this.activities.at(-1)?.returnsTo === to) this.finish(value);
  }

  phrase(): string | undefined {
    return this.description()?.phrase;
  }

  overload(): string | undefined {
    return this.description()?.summary;
  }

  value(): string | undefined {
    return this.result === undefined ? undefined : previewValue(this.result);
  }

  state(): StatePanel[] {
    let rows: StateRow[] = [];
    let omitted = this.calls.length;
    while (omitted > 0 && rows.length < MAX_PANEL_ROWS) {
      rows = [...frameRows(this.calls[--omitted].environment as Environment), ...rows];
    }
    const frames: StatePanel = { kind: "frames", title: "Calls", rows, omitted };
    const value = this.value();
    const valueRows: StateRow[] = value === undefined ? [] : [{ label: "", value, status: "current" }];
    const result: StatePanel = { kind: "value", title: "Value", rows: valueRows };
    return rows.length > 0 ? [frames, result] : [result, frames];
  }

  callers(): Span[] {
    return innermost(this.activities)
      .map(({ tree }) => tree)
      .filter(({ start }) => start !== NOWHERE);
  }

  private description(): Omit<Description, "effects"> | undefined {
    const { tree, method, isRun } = this.current as Activity;
    if (tree.kind !== "call") return undefined;
    if (method === undefined) return { phrase: "no such method", summary: "there is no such method, so nil" };
    if (!isDefinition(method)) return method;
    if (isRun) return runExpression.overloads[0];
    return { phrase: methodCall.overloads[0].phrase, summary: `calls ${cutShort(tree.selector.name)}` };
  }

  private finish(result: Value | undefined): void {
    const activity = this.activities.pop() as Activity;
    if (activity.environment) this.calls.pop();
    const { start, end } = activity.tree;
    // An empty name, or a leaf that was made at run time, has no text to point at.
    if (start === NOWHERE || start === end) return;
    this.current = activity;
    this.result = result;
    this.isSample = activity.isSample;
    this.span = { start, end };
    this.depth = this.activities.length;
    this.tracer(this);
  }
}
