import type { Machine } from "../../../core/machine.js";
import { type Builtin, calculate, isNumeric, type World } from "../commands/define.js";
import { Compiler } from "../compile/index.js";
import { FIRST_ROOM, INTERPRETER_FRAME_BYTES, MIN_ROOM } from "../compile/support.js";
import type { CallNode, Tree } from "../syntax/tree.js";
import { Definer } from "../values/definer.js";
import {
  type Argument,
  Definition,
  heldArgument,
  Instance,
  known,
  methodOf,
  numberOf,
  Parameters,
  Scope,
  Thunk,
  type Value,
} from "../values/value.js";
import { delay, delayUnlessCheap, leafArgument, pass, takesArgument } from "./arguments.js";
import {
  APPLY,
  ENTER,
  FINISH,
  FORCE,
  type Frame,
  frame,
  INTERPRET,
  RECEIVE,
  RETURNS_PER_CHECK,
  SEND,
  UPDATE,
} from "./continuation.js";
import { Observer } from "./trace.js";

// What the loop does next, besides SEND, ENTER, FORCE and INTERPRET.
const EVALUATE = 8;
const RETURN = 9;

function apply(call: CallNode, receiver: Value, argument: Value): Value {
  const builtin = methodOf(receiver, call.selector) as Builtin;
  if (builtin.form === "strict" || builtin.form === "second")
    return builtin.implementation(receiver, argument);
  return isNumeric(builtin) ? calculate(builtin, numberOf(receiver), numberOf(argument)) : argument;
}

/** A chain such as `0.d(f).a(x).e(y).t(f)` evaluates no argument and has no effect: it always gives the same. */
function rememberIfConstant(call: CallNode, result: Value): void {
  const { receiver } = call;
  if (!(result instanceof Instance)) return;
  if (receiver.kind === "call" && receiver.constant) receiver.constant = undefined;
  else if (receiver.kind !== "number") return;
  call.constant = result;
}

/**
 * Evaluates trees with its stack on the heap. It runs what is cold, traced or built for one use, and hands
 * the methods that are called often to the compiler.
 */
export class Interpreter implements World {
  readonly machine: Machine;
  readonly definer = new Definer();
  /** The tail call that compiled code left when it returned undefined. */
  pending: Frame | undefined = undefined;
  /** The locals of the code that is refuelling, where a count of the run's memory finds them. */
  locals: readonly unknown[] | undefined = undefined;
  private readonly compiler: Compiler | undefined;
  private readonly delay: (tree: Tree, scope: Scope) => Argument;
  private observer: Observer | undefined = undefined;

  constructor(machine: Machine) {
    this.machine = machine;
    machine.hold(this);
    this.compiler = machine.optimize ? new Compiler(this) : undefined;
    this.delay = machine.optimize ? delayUnlessCheap : delay;
  }

  /** Evaluates a program, in which `@` is `self` and the empty name is `unnamed`. */
  evaluate(tree: Tree, self: Value = null, unnamed: Value = null): Value {
    const { tracer } = this.machine;
    this.observer = tracer && new Observer(tracer);
    this.compiler?.reset();
    const scope = new Scope(new Definition("", new Parameters([""]), tree), self, [unnamed]);
    const program = new Thunk(tree, scope, this.compiler?.codeForProgram(scope));
    return this.run(frame(FORCE, undefined, undefined, program, 0), FIRST_ROOM, 0);
  }

  refuel(...locals: readonly unknown[]): void {
    this.locals = locals;
    this.machine.meter.refuel();
    this.locals = undefined;
  }

  /** Does a task for code that is `callerDepth` deep and has `room` bytes of native stack left. */
  run(task: Frame, room: number, callerDepth: number): Value {
    const { observer } = this;
    const { meter, optimize } = this.machine;
    const nativeRoom = room - INTERPRETER_FRAME_BYTES;
    const compiler = nativeRoom >= MIN_ROOM ? this.compiler : undefined;
    task.next = frame(FINISH, undefined, undefined, null, callerDepth);
    let stack = task;
    let action: number = RETURN;
    let depth = callerDepth;
    let untilCheck = RETURNS_PER_CHECK;
    // Each action sets those of these that the next one reads.
    let value: Value = null;
    let tree!: Tree;
    let call!: CallNode;
    let scope!: Scope;
    let thunk!: Thunk;
    for (;;) {
      let result: Value | undefined;
      switch (action) {
        case EVALUATE: {
          for (; tree.kind === "call" && !tree.constant; tree = tree.receiver) {
            meter.at = tree.start;
            if (--meter.fuel < 0) this.refuel(stack, scope);
            stack = frame(RECEIVE, tree, scope, null, depth, stack);
          }
          observer?.begin(tree, undefined, stack);
          const argument = tree.kind === "call" ? (tree.constant as Instance) : leafArgument(tree, scope);
          if (argument instanceof Thunk) {
            thunk = argument;
            action = FORCE;
            continue;
          }
          result = argument;
          break;
        }

        case RETURN: {
          observer?.returned(value, stack);
          const { task, held } = stack;
          if (task === FINISH) return value;
          if (--untilCheck === 0) {
            untilCheck = RETURNS_PER_CHECK;
            this.refuel(stack, value);
          }
          depth = stack.depth;
          call = stack.call as CallNode;
          scope = stack.scope as Scope;
          stack = stack.next as Frame;
          if (task === RECEIVE) action = SEND;
          else if (task === APPLY) {
            meter.at = call.start;
            value = apply(call, held as Value, value);
          } else if (task === UPDATE) (held as Thunk).settle(value);
          else {
            action = task;
            if (task === FORCE) thunk = held as Thunk;
            else value = held as Value;
          }
          continue;
        }

        case SEND: {
          const method = methodOf(value, call.selector);
          meter.at = call.start;
          observer?.begin(call, method, stack);
          call.seen = method instanceof Definition ? null : method;
          tree = call.argument;
          if (method === undefined) result = null;
          else if (takesArgument(method)) {
            const passed = pass(method, value, this.delay(tree, scope));
            if (passed instanceof Scope) {
              scope = passed;
              action = ENTER;
              continue;
            }
            result = passed;
          } else if (method.form === "quoted" || method.form === "effect") {
            result = method.implementation(value, tree, this);
            if (optimize && method.form === "quoted") rememberIfConstant(call, result);
          } else if (method.form === "lazy") result = method.implementation(value, this.delay(tree, scope));
          else {
            if (method.form !== "result") stack = frame(APPLY, call, undefined, value, depth, stack);
            const first = method.form === "second" ? heldArgument(value) : null;
            if (first instanceof Thunk) {
              stack = frame(FORCE, undefined, undefined, new Thunk(tree, scope, undefined), depth, stack);
              thunk = first;
              action = FORCE;
            } else action = EVALUATE;
            continue;
          }
          break;
        }

        case ENTER:
        case INTERPRET: {
          depth = stack.depth + 1;
          if (depth > meter.maxDepth) meter.tooDeep();
          observer?.enter(scope, depth);
          const code = action === ENTER ? compiler?.codeFor(scope) : undefined;
          if (code === undefined) {
            tree = scope.definition.body;
            action = EVALUATE;
            continue;
          }
          result = code(scope, nativeRoom, depth, depth);
          break;
        }

        case FORCE: {
          result = known(thunk);
          if (result !== undefined) break;
          // A thunk forced in tail position shares the frame below, or a loop through a parameter would grow.
          if (stack.task === UPDATE) thunk.heir = stack.held as Thunk;
          else stack = frame(UPDATE, undefined, undefined, thunk, stack.depth, stack);
          scope = thunk.scope as Scope;
          if (thunk.code === undefined || compiler === undefined) {
            tree = thunk.tree;
            action = EVALUATE;
            continue;
          }
          result = thunk.code(scope, nativeRoom, depth, stack.depth + 1);
          break;
        }
      }
      action = RETURN;
      if (result === undefined) {
        const pending = this.pending as Frame;
        pending.next = stack;
        stack = pending;
      } else value = result;
    }
  }
}
