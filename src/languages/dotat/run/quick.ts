// Programs build trees for one use, mostly plain arithmetic or a few prints such as `0.p(x).p(y)`. Compiled code
// runs those here, which spares them a run of the interpreter: the edit-trees workload takes 1.3 times as long without.

import type { DotatOverload } from "../commands/define.js";
import type { CallNode, Node } from "../syntax/tree.js";
import type { Environment } from "../values/environment.js";
import { NIL, NUMBER } from "../values/method-table.js";
import { methodOf, type Value } from "../values/value.js";
import { cheapValue, MAX_CHEAP_SIZE } from "./cheap.js";
import type { State } from "./state.js";

export type Effect = Extract<DotatOverload, { form: "effect" }>;

const MAX_EFFECTS = 16;

/** The first call of a short chain of calls that read or write, and that any object has; otherwise undefined. */
export function firstOfEffects(tree: Node): CallNode | undefined {
  let call = tree;
  for (let count = 0; count < MAX_EFFECTS && call.kind === "call"; count++) {
    const { overloads } = call.selector;
    if (overloads[NUMBER]?.form !== "effect" || overloads[NIL] !== overloads[NUMBER]) return undefined;
    if (call.receiver.kind !== "call") return call;
    call = call.receiver;
  }
  return undefined;
}

export function effectOf({ selector }: CallNode): Effect {
  return selector.overloads[NUMBER] as Effect;
}

function runEffects(tree: Node, head: Value, state: State): Value {
  if (tree.kind !== "call") return head;
  const receiver = runEffects(tree.receiver, head, state);
  state.machine.meter.at = tree.start;
  return effectOf(tree).implementation(receiver, tree.argument, state);
}

/** Undefined if the call needs the interpreter after all. */
export function quickValue(environment: Environment, state: State): Value | undefined {
  const { body } = environment.definition;
  const first = firstOfEffects(body);
  if (first) {
    const head = cheapValue(first.receiver, environment);
    const isIntact = head !== undefined && methodOf(head, first.selector) === effectOf(first);
    return isIntact ? runEffects(body, head, state) : undefined;
  }
  return body.size <= MAX_CHEAP_SIZE ? cheapValue(body, environment) : undefined;
}
