import { cutShort } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import {
  MAX_PANEL_ROWS,
  type StatePanel,
  type StateRow,
  type Step,
  type Tracer,
} from "../../../core/trace.js";
import type { Builtin } from "../commands/define.js";
import { runExpression } from "../commands/index.js";
import { NOWHERE, type Tree } from "../syntax/tree.js";
import { EXPRESSION } from "../values/method-table.js";
import { previewTree, previewValue } from "../values/print.js";
import { type Argument, Definition, type Scope, Thunk, tableOf, type Value } from "../values/value.js";
import type { Frame } from "./continuation.js";

const MAX_ARGUMENT_ROWS = 8;

/** A leaf or a method call that has begun. */
interface Activity {
  readonly tree: Tree;
  readonly method: Definition | Builtin | undefined;
  /** It is finished when a value is returned to this frame. */
  readonly frame: Frame;
  /** The call that runs for it; a tail call replaces it. */
  scope: Scope | undefined;
}

function argumentRow(label: string, argument: Argument): StateRow {
  if (!(argument instanceof Thunk)) return { label, value: previewValue(argument), indent: 1 };
  const value = argument.value === undefined ? argument.heir?.value : argument.value;
  if (value !== undefined) return argumentRow(label, value);
  return { label, value: previewTree(argument.tree), indent: 1, status: "pending" };
}

function methodName({ definition, self }: Scope): string {
  const table = tableOf(self);
  const isContent = table.kind === EXPRESSION && self === definition.expression;
  return isContent ? runExpression.symbol : definition.name;
}

function frameRows(scope: Scope): StateRow[] {
  const { names } = scope.definition.parameters;
  const rows = scope.args
    .slice(0, MAX_ARGUMENT_ROWS)
    .map((argument, slot) => argumentRow(cutShort(names[slot]), argument));
  return [{ label: `@.${cutShort(methodName(scope))}`, value: previewValue(scope.self) }, ...rows];
}

/**
 * Follows the interpreter and reports its steps. A tail call never returns to its caller, so it is reported,
 * without a value, when it takes the caller's place; so are the `&` and `|` that led to it.
 */
export class Observer implements Step {
  span: Span = { start: 0, end: 0 };
  depth = 0;
  private readonly tracer: Tracer;
  private readonly activities: Activity[] = [];
  /** The activities that are calls in progress, by depth. */
  private readonly calls: Activity[] = [];
  private current: Activity | undefined;
  private result: Value | undefined;

  constructor(tracer: Tracer) {
    this.tracer = tracer;
  }

  begin(tree: Tree, method: Activity["method"], frame: Frame): void {
    this.activities.push({ tree, method, frame, scope: undefined });
  }

  enter(scope: Scope, depth: number): void {
    const { activities, calls } = this;
    if (calls.length < depth) calls.push(activities[activities.length - 1]);
    const caller = calls[depth - 1];
    caller.scope = scope;
    while (activities[activities.length - 1] !== caller) this.finish(undefined);
  }

  returned(value: Value, frame: Frame): void {
    while (this.activities.at(-1)?.frame === frame) this.finish(value);
  }

  overload(): string | undefined {
    const { tree, method, scope } = this.current as Activity;
    if (tree.kind !== "call") return undefined;
    if (method === undefined) return "there is no such method, so nil";
    if (!(method instanceof Definition)) return method.summary;
    const isRun =
      tree.selector.name === runExpression.symbol && scope && tableOf(scope.self).kind === EXPRESSION;
    return isRun ? runExpression.overloads[0].summary : `calls ${cutShort(tree.selector.name)}`;
  }

  value(): string | undefined {
    return this.result === undefined ? undefined : previewValue(this.result);
  }

  state(): StatePanel[] {
    let rows: StateRow[] = [];
    let omitted = this.calls.length;
    while (omitted > 0 && rows.length < MAX_PANEL_ROWS) {
      rows = [...frameRows(this.calls[--omitted].scope as Scope), ...rows];
    }
    const frames: StatePanel = { kind: "frames", title: "Calls", rows, omitted };
    const value = this.value();
    const valueRows: StateRow[] = value === undefined ? [] : [{ label: "", value, status: "current" }];
    const result: StatePanel = { kind: "value", title: "Value", rows: valueRows };
    return rows.length > 0 ? [frames, result] : [result, frames];
  }

  private finish(result: Value | undefined): void {
    const activity = this.activities.pop() as Activity;
    if (activity.scope) this.calls.pop();
    const { start, end } = activity.tree;
    // An empty name, or a leaf that was made at run time, has no text to point at.
    if (start === NOWHERE || start === end) return;
    this.current = activity;
    this.result = result;
    this.span = { start, end };
    this.depth = this.activities.length;
    this.tracer(this);
  }
}
