import type { State } from "../run/state.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { METHOD, type MethodTable } from "../values/method-table.js";
import { type Instance, methodOf, methodsOf, type Value, withTable } from "../values/value.js";

const MAX_TABLES = 64;

function actionOf(tree: Node): string | undefined {
  if (tree.kind !== "call" || tree.constant) return undefined;
  const { overloads, command } = tree.selector;
  return overloads[METHOD]?.methodAction ?? command?.methodAction;
}

/** The calls that end with this one, if they remove a method or are a whole definition, as in `.d(f).a(x).e(x)`. */
export function transitionCalls(last: CallNode): CallNode[] | undefined {
  const calls = [last];
  if (actionOf(last) === "remove") return calls;
  if (actionOf(last) !== "end") return undefined;
  while (actionOf(calls[0].receiver) === "addParameter") calls.unshift(calls[0].receiver as CallNode);
  const first = calls[0].receiver;
  return calls.length > 1 && actionOf(first) === "begin" ? [first as CallNode, ...calls] : undefined;
}

/**
 * The tables that such calls have led to, by the receiver's table, as between hidden classes. The redefine workload
 * takes 3.6 times as long without.
 */
export class Transition {
  lastFrom: MethodTable | undefined = undefined;
  lastTo: MethodTable | undefined = undefined;
  private readonly tables = new Map<MethodTable, MethodTable>();
  private readonly calls: readonly CallNode[];
  private readonly state: State;

  constructor(calls: readonly CallNode[], state: State) {
    this.calls = calls;
    this.state = state;
  }

  learn(from: MethodTable, receiver: Value): void {
    const { tables } = this;
    let to = tables.get(from);
    if (!to) {
      to = this.run(receiver).table;
      if (tables.size >= MAX_TABLES) tables.clear();
      tables.set(from, to);
    }
    this.lastFrom = from;
    this.lastTo = to;
  }

  private run(receiver: Value): Instance {
    let result = receiver;
    for (const { selector, argument, start } of this.calls) {
      const method = methodOf(result, selector);
      this.state.machine.meter.at = start;
      if (method?.form === "quoted") result = method.implementation(result, argument, this.state);
    }
    return result as Instance;
  }
}

/** The receiver has the built-in method of the first call. */
export function applyTransition(transition: Transition, receiver: Value): Instance {
  const from = methodsOf(receiver);
  if (from !== transition.lastFrom) transition.learn(from, receiver);
  return withTable(receiver, transition.lastTo as MethodTable);
}
