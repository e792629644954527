// What compiled code calls to reach a defined method that it did not know when it was compiled.

import {
  complete,
  curry,
  firstArgument,
  isCompleted,
  nextArgument,
  type Receiving,
  takesArgument,
  waiting,
} from "../run/arguments.js";
import { HELPER_FRAME_BYTES, MIN_ROOM } from "../run/room.js";
import { CACHE_SLOTS } from "../syntax/selectors.js";
import type { Selector } from "../syntax/tree.js";
import {
  type Argument,
  type Callee,
  type Entry,
  type Environment,
  newEnvironment,
} from "../values/environment.js";
import { BARE_CURRIED, BARE_EXPRESSION } from "../values/method-table.js";
import {
  type Curried,
  type Definition,
  type Instance,
  methodOf,
  tableOf,
  type Value,
} from "../values/value.js";
import type { Compiler } from "./index.js";

/** Gives an argument to a receiver that `answersWithoutBuiltIn`. */
type Pass = (
  selector: Selector,
  receiver: Value,
  argument: Argument,
  room: number,
  depth: number,
) => Value | undefined;

export interface SendSupport {
  /** Quick for a hot defined method. */
  readonly passFirst: Pass;
  /** Quick for an argument object. */
  readonly passNext: Pass;
  /** Quick for the first run of an expression, which is mostly its last: 15% on trees that are built in a loop. */
  readonly passToRun: Pass;
}

/** Whether the call passes an argument on, or finds no method. */
export function answersWithoutBuiltIn(receiver: Value, selector: Selector): boolean {
  const method = methodOf(receiver, selector);
  return method === undefined || takesArgument(method);
}

export function isCached(receiver: Value, selector: Selector): boolean {
  return tableOf(receiver).cache?.[selector.cacheSlot]?.selector === selector;
}

function remember({ table }: Instance, selector: Selector, callee: Callee): void {
  if (table === BARE_EXPRESSION) return;
  table.cache ??= new Array(CACHE_SLOTS).fill(undefined);
  table.cache[selector.cacheSlot] = { selector, callee };
}

/** `enterCold` runs a call for which there is no code or no room. */
export function sendSupportFor(
  compiler: Compiler,
  enterCold: (environment: Environment, room: number, depth: number) => Value | undefined,
): SendSupport {
  const lookUpAndPass: Pass = (selector, receiver, argument, room, depth) => {
    const method = methodOf(receiver, selector) as Receiving | undefined;
    if (method === undefined) return null;
    const earlier = method.form === "curry" ? (receiver as Instance<Curried>).payload : undefined;
    const self = earlier ? earlier.self : receiver;
    const callee = compiler.calleeFor(earlier ? earlier.definition : (method as Definition), self);
    if (earlier) earlier.callee = callee;
    else if (callee) remember(receiver as Instance, selector, callee);
    if (!isCompleted(method, receiver)) return curry(method, receiver, argument);
    const left = room - 2 * HELPER_FRAME_BYTES;
    if (callee && room >= MIN_ROOM) return (callee.entry as Entry)(self, earlier, argument, left, depth);
    return enterCold(complete(method, receiver, argument), left, depth);
  };

  const passFirst: Pass = (selector, receiver, argument, room, depth) => {
    const cached = tableOf(receiver).cache?.[selector.cacheSlot];
    if (cached?.selector !== selector || room < MIN_ROOM)
      return lookUpAndPass(selector, receiver, argument, room, depth);
    const { callee } = cached;
    if (callee.arity > 1) return waiting(firstArgument(callee.definition, receiver, argument, callee));
    return (callee.entry as Entry)(receiver, undefined, argument, room - HELPER_FRAME_BYTES, depth);
  };

  const passNext: Pass = (selector, receiver, argument, room, depth) => {
    const { table, payload: earlier } = receiver as Instance<Curried>;
    const callee = table === BARE_CURRIED ? earlier.callee : undefined;
    if (callee !== undefined) {
      if (earlier.count + 1 < callee.arity) return waiting(nextArgument(earlier, argument));
      const { entry } = callee;
      if (entry !== undefined && room >= MIN_ROOM)
        return entry(earlier.self, earlier, argument, room - HELPER_FRAME_BYTES, depth);
    }
    return lookUpAndPass(selector, receiver, argument, room, depth);
  };

  const passToRun: Pass = (selector, receiver, argument, room, depth) => {
    const content =
      (receiver as Instance).table === BARE_EXPRESSION
        ? (methodOf(receiver, selector) as Definition)
        : undefined;
    if (content?.calls !== 0)
      return passFirst(selector, receiver, argument, room - HELPER_FRAME_BYTES, depth);
    content.calls = 1;
    return enterCold(newEnvironment(content, receiver, [argument]), room - HELPER_FRAME_BYTES, depth);
  };

  return { passFirst, passNext, passToRun };
}
