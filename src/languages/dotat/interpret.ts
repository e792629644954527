import { NATIVE_STACK_BYTES } from "../../codegen/heap-stack.js";
import type { Machine } from "../../core/machine.js";
import { delay, delayUnlessCheap, leafArgument, pass } from "./arguments.js";
import { type Builtin, calculate, isNumeric, type World } from "./commands/overload.js";
import { Compiler } from "./compile/index.js";
import { INTERPRETER_FRAME_BYTES, MIN_ROOM } from "./compile/runtime.js";
import { Definer } from "./define.js";
import {
  APPLY,
  COMPLETE,
  ENTER,
  FINISH,
  FORCE,
  Frame,
  finishAt,
  Handover,
  RECEIVE,
  SEND,
  UPDATE,
} from "./frames.js";
import { Observer } from "./trace.js";
import type { CallNode, Tree } from "./tree.js";
import {
  type Argument,
  type Curried,
  Definition,
  type Held,
  type Instance,
  known,
  methodOf,
  numberOf,
  Parameters,
  Scope,
  Thunk,
  type Value,
} from "./values.js";

/** What the loop does next, besides the tasks that need no returned value. */
const EVALUATE = 8;
const RETURN = 9;

function apply(builtin: Builtin, receiver: Value, argument: Value): Value {
  if (builtin.form === "strict" || builtin.form === "second")
    return builtin.implementation(receiver, argument);
  return isNumeric(builtin) ? calculate(builtin, numberOf(receiver), numberOf(argument)) : argument;
}

/**
 * Evaluates trees with its stack on the heap. It runs what is cold, traced, built for one use or too deep
 * for the native stack, and hands the methods that are called often to the compiler.
 */
export class Interpreter implements World {
  readonly machine: Machine;
  readonly definer = new Definer();
  readonly handover = new Handover();
  private readonly compiler: Compiler | undefined;
  private readonly delay: (tree: Tree, scope: Scope) => Argument;
  private observer: Observer | undefined = undefined;

  constructor(machine: Machine, compileAfter?: number) {
    this.machine = machine;
    this.compiler = machine.optimize ? new Compiler(this, compileAfter) : undefined;
    this.delay = machine.optimize ? delayUnlessCheap : delay;
  }

  /** Evaluates a program, in which `@` is `self` and the empty name is `unnamed`. */
  evaluate(tree: Tree, self: Value = null, unnamed: Value = null): Value {
    const { tracer } = this.machine;
    this.observer = tracer && new Observer(tracer);
    const finish = finishAt(0);
    // An error in an earlier line of a session may have left frames behind.
    this.handover.takeOnto(finish);
    const scope = new Scope(new Definition("", new Parameters([""]), tree), self, [unnamed]);
    const program = new Thunk(tree, scope, undefined);
    return this.run(new Frame(FORCE, undefined, undefined, program, 0, finish), NATIVE_STACK_BYTES);
  }

  /** Works off frames that start with a task that needs no value. `room` is the native stack that is left. */
  run(frames: Frame, room: number): Value {
    const { observer, handover } = this;
    const { meter } = this.machine;
    const nativeRoom = room - INTERPRETER_FRAME_BYTES;
    const compiler = nativeRoom >= MIN_ROOM ? this.compiler : undefined;
    let action: number = RETURN;
    let stack = frames;
    let depth = 0;
    // Each action sets those of these that the next one reads.
    let value: Value = null;
    let tree!: Tree;
    let call!: CallNode;
    let scope!: Scope;
    let thunk!: Thunk;
    for (;;) {
      switch (action) {
        case EVALUATE: {
          while (tree.kind === "call") {
            meter.at = tree.start;
            if (--meter.fuel < 0) meter.refuel();
            stack = new Frame(RECEIVE, tree, scope, null, depth, stack);
            tree = tree.receiver;
          }
          observer?.begin(tree, undefined, stack);
          const argument = leafArgument(tree, scope);
          if (argument instanceof Thunk) {
            thunk = argument;
            action = FORCE;
          } else {
            value = argument;
            action = RETURN;
          }
          break;
        }

        case RETURN: {
          const frame = stack;
          observer?.returned(value, frame);
          if (frame.task === FINISH) return value;
          stack = frame.next as Frame;
          depth = frame.depth;
          call = frame.call as CallNode;
          scope = frame.scope as Scope;
          if (frame.task === RECEIVE) action = SEND;
          else if (frame.task === APPLY) {
            meter.at = call.start;
            value = apply(
              methodOf(frame.held as Value, call.selector) as Builtin,
              frame.held as Value,
              value,
            );
          } else if (frame.task === UPDATE) (frame.held as Thunk).settle(value);
          else if (frame.task === COMPLETE) {
            scope.args[frame.held as number] = value;
            action = ENTER;
          } else {
            action = frame.task;
            if (action === FORCE) thunk = frame.held as Thunk;
            else value = frame.held as Value;
          }
          break;
        }

        case SEND: {
          const method = methodOf(value, call.selector);
          meter.at = call.start;
          observer?.begin(call, method, stack);
          action = RETURN;
          if (method === undefined) value = null;
          else if (method instanceof Definition || method.form === "curry") {
            const argument = this.delay(call.argument, scope);
            let passed: Scope | Value;
            if (method instanceof Definition) passed = pass(method, value, undefined, argument);
            else {
              const { definition, self, given } = (value as Instance<Curried>).state;
              passed = pass(definition, self, given, argument);
            }
            if (passed instanceof Scope) {
              scope = passed;
              action = ENTER;
            } else value = passed;
          } else {
            call.seen = method;
            if (method.form === "quoted") value = method.implementation(value, call.argument, this);
            else if (method.form === "lazy")
              value = method.implementation(value, this.delay(call.argument, scope));
            else {
              if (method.form !== "result") stack = new Frame(APPLY, call, undefined, value, depth, stack);
              tree = call.argument;
              action = EVALUATE;
              const first = method.form === "second" ? (value as Instance<Held<Argument>>).state.first : null;
              if (first instanceof Thunk) {
                const second = new Thunk(tree, scope, undefined);
                stack = new Frame(FORCE, undefined, undefined, second, depth, stack);
                thunk = first;
                action = FORCE;
              }
            }
          }
          break;
        }

        case ENTER: {
          depth = stack.depth + 1;
          if (depth > meter.maxDepth) meter.tooDeep();
          observer?.enter(scope, depth);
          const code = compiler?.codeFor(scope);
          if (code === undefined) {
            tree = scope.definition.body;
            action = EVALUATE;
          } else {
            const result = code(scope, nativeRoom, depth, depth);
            if (result === undefined) stack = handover.takeOnto(stack);
            else value = result;
            action = RETURN;
          }
          break;
        }

        case FORCE: {
          let result = known(thunk);
          action = RETURN;
          if (result === undefined) {
            // A thunk forced in tail position shares the frame below, or a loop through a parameter would grow.
            if (stack.task === UPDATE) thunk.heir = stack.held as Thunk;
            else stack = new Frame(UPDATE, undefined, undefined, thunk, stack.depth, stack);
            scope = thunk.scope as Scope;
            if (thunk.code === undefined || compiler === undefined) {
              tree = thunk.tree;
              action = EVALUATE;
              break;
            }
            result = thunk.code(scope, nativeRoom, depth, stack.depth + 1);
          }
          if (result === undefined) stack = handover.takeOnto(stack);
          else value = result;
          break;
        }
      }
    }
  }
}
