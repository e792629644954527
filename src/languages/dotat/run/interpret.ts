import type { Machine } from "../../../core/machine.js";
import type { Meter } from "../../../core/meter.js";
import { calculate, type DotatOverload, isNumeric } from "../commands/define.js";
import { Compiler } from "../compile/index.js";
import type { CallNode, Node } from "../syntax/tree.js";
import {
  type Argument,
  type Environment,
  known,
  newEnvironment,
  newThunk,
  settle,
  type Thunk,
} from "../values/environment.js";
import {
  heldArgument,
  type Instance,
  isDefinition,
  methodOf,
  newDefinition,
  numberOf,
  Parameters,
  type Value,
} from "../values/value.js";
import { complete, curry, delay, isCompleted, leafArgument, takesArgument } from "./arguments.js";
import { delayUnlessCheap } from "./cheap.js";
import { rememberIfConstant } from "./constants.js";
import {
  APPLY,
  bottomOf,
  type Continuation,
  continuation,
  FINISH,
  FORCE,
  forcing,
  INTERPRET,
  RECEIVE,
  RETURNS_PER_CHECK,
  SEND,
  UPDATE,
  updating,
} from "./continuation.js";
import { FIRST_ROOM, INTERPRETER_FRAME_BYTES, MIN_ROOM } from "./room.js";
import { State } from "./state.js";
import { StepReporter } from "./trace.js";

function apply(overload: DotatOverload, receiver: Value, argument: Value): Value {
  if (overload.form === "strict" || overload.form === "second")
    return overload.implementation(receiver, argument);
  return isNumeric(overload) ? calculate(overload, numberOf(receiver), numberOf(argument)) : argument;
}

/**
 * Runs what is cold, traced or built for one use, and hands the methods that are called often to the compiler.
 *
 * It is a trampoline over a stack of continuations, so it never recurses. `run` hands `value` to the top one.
 * Each step below it does a bounded piece of work, and gives the stack to go on with: it has either pushed
 * what remains to be done, or put its result into `value`.
 */
export class Interpreter {
  readonly state: State;
  private readonly meter: Meter;
  private readonly compiler: Compiler | undefined;
  private readonly delay: (tree: Node, environment: Environment) => Argument;
  private reporter: StepReporter | undefined = undefined;
  /** The result that is being returned to the top of the stack. */
  private value: Value = null;
  /** The native stack that the innermost `run` can give to compiled code. */
  private room = 0;

  constructor(machine: Machine) {
    this.state = new State(machine);
    this.meter = machine.meter;
    machine.hold(this);
    this.compiler = machine.optimize ? new Compiler(this) : undefined;
    this.delay = machine.optimize ? delayUnlessCheap : delay;
  }

  /** Runs a program, in which `@` is `self` and the empty name is `unnamed`. */
  interpret(tree: Node, self: Value = null, unnamed: Value = null): Value {
    const { tracer } = this.state.machine;
    this.compiler?.reset();
    const environment = newEnvironment(newDefinition("", new Parameters([""]), tree), self, [unnamed]);
    this.reporter = tracer && new StepReporter(tracer, environment);
    const program = newThunk(tree, environment, this.compiler?.codeForProgram(environment));
    return this.run(forcing(program, 0), FIRST_ROOM, 0);
  }

  /** Does a task for code that is `callerDepth` deep and has `room` left. Compiled code re-enters here. */
  run(task: Continuation, room: number, callerDepth: number): Value {
    const outerRoom = this.room;
    this.room = room - INTERPRETER_FRAME_BYTES;
    bottomOf(task).next = this.updatingAwaiting(
      continuation(FINISH, undefined, undefined, null, callerDepth),
    );
    let stack = task;
    let untilCheck = RETURNS_PER_CHECK;
    while (stack.task !== FINISH) {
      if (--untilCheck === 0) {
        untilCheck = RETURNS_PER_CHECK;
        this.state.refuel(stack);
      }
      stack = this.step(stack);
      this.reporter?.returned(this.value, stack);
    }
    this.room = outerRoom;
    return this.value;
  }

  /** Pops a continuation and does its task. */
  private step(top: Continuation): Continuation {
    const stack = top.next as Continuation;
    switch (top.task) {
      case RECEIVE:
        return this.send(this.value, top, stack);
      case SEND:
        return this.send(top.held as Value, top, stack);
      case APPLY: {
        const call = top.call as CallNode;
        this.meter.at = call.start;
        const receiver = top.held as Value;
        const overload = methodOf(receiver, call.selector) as DotatOverload;
        return this.give(apply(overload, receiver, this.value), stack);
      }
      case UPDATE:
        settle(top.held as Thunk, this.value);
        return stack;
      case FORCE:
        return this.force(top.held, top.depth, stack);
      default:
        return this.enter(top.environment as Environment, stack, top.task !== INTERPRET);
    }
  }

  private give(value: Value, stack: Continuation): Continuation {
    this.value = value;
    return stack;
  }

  /** Goes on after compiled code, which gave a value or left a tail call. */
  private afterCompiled(result: Value | undefined, stack: Continuation): Continuation {
    if (result !== undefined) return this.give(result, stack);
    const pending = this.state.pending as Continuation;
    bottomOf(pending).next = this.updatingAwaiting(stack);
    return pending;
  }

  private updatingAwaiting(below: Continuation): Continuation {
    const { awaiting } = this.state;
    let stack = below;
    while (awaiting.length > 0) stack = updating(awaiting.pop() as Thunk, stack);
    return stack;
  }

  /** Pushes the calls of a chain, last first, and starts on the leaf at its head. */
  private evaluate(tree: Node, environment: Environment, depth: number, below: Continuation): Continuation {
    const { meter } = this;
    let stack = below;
    let head = tree;
    for (; head.kind === "call" && !head.constant; head = head.receiver) {
      meter.at = head.start;
      if (--meter.fuel < 0) this.state.refuel(stack, environment);
      stack = continuation(RECEIVE, head, environment, null, depth, stack);
    }
    this.reporter?.begin(head, undefined, stack, environment);
    const argument = head.kind === "call" ? (head.constant as Instance) : leafArgument(head, environment);
    const value = known(argument);
    return value === undefined ? forcing(argument, depth, stack) : this.give(value, stack);
  }

  /** Calls the method that `site` names, with its argument evaluated as far as that method wants. */
  private send(receiver: Value, site: Continuation, stack: Continuation): Continuation {
    const call = site.call as CallNode;
    const environment = site.environment as Environment;
    const { argument } = call;
    const method = methodOf(receiver, call.selector);
    this.meter.at = call.start;
    this.reporter?.begin(call, method, stack, environment);
    call.seen = isDefinition(method) ? null : method;
    if (method === undefined) return this.give(null, stack);
    if (takesArgument(method)) {
      const passed = this.delay(argument, environment);
      if (isCompleted(method, receiver)) return this.enter(complete(method, receiver, passed), stack, true);
      return this.give(curry(method, receiver, passed), stack);
    }
    const { depth } = site;
    switch (method.form) {
      case "quoted":
      case "effect": {
        const result = method.implementation(receiver, argument, this.state);
        if (this.compiler && method.form === "quoted") rememberIfConstant(call, result);
        return this.give(result, stack);
      }
      case "lazy":
        return this.give(method.implementation(receiver, this.delay(argument, environment)), stack);
      case "result":
        return this.evaluate(argument, environment, depth, stack);
      case "second": {
        const applying = continuation(APPLY, call, undefined, receiver, depth, stack);
        const second = forcing(newThunk(argument, environment, undefined), depth, applying);
        return this.force(heldArgument(receiver), depth, second);
      }
      default: {
        // An argument that is at hand needs no continuation, which saves 7% on interpreted arithmetic.
        const isLeaf = argument.kind !== "call" && !this.reporter;
        const value = isLeaf ? known(leafArgument(argument, environment)) : undefined;
        if (value !== undefined) return this.give(apply(method, receiver, value), stack);
        return this.evaluate(
          argument,
          environment,
          depth,
          continuation(APPLY, call, undefined, receiver, depth, stack),
        );
      }
    }
  }

  /** Runs a defined method. It pushes nothing for the return, which is why a tail call takes no stack. */
  private enter(environment: Environment, stack: Continuation, mayUseCompiled: boolean): Continuation {
    const depth = stack.depth + 1;
    if (depth > this.meter.maxDepth) this.meter.tooDeep();
    this.reporter?.enter(environment, depth);
    const code = mayUseCompiled && this.room >= MIN_ROOM ? this.compiler?.codeFor(environment) : undefined;
    if (code === undefined) return this.evaluate(environment.definition.body, environment, depth, stack);
    return this.afterCompiled(code(environment, this.room, depth, depth), stack);
  }

  /** Evaluates a lazy argument, unless that has happened, and has its value stored. */
  private force(argument: Argument, depth: number, below: Continuation): Continuation {
    const value = known(argument);
    if (value !== undefined) return this.give(value, below);
    const thunk = argument as Thunk;
    const stack = updating(thunk, below);
    const environment = thunk.environment as Environment;
    if (thunk.code === undefined || this.room < MIN_ROOM)
      return this.evaluate(thunk.tree, environment, depth, stack);
    return this.afterCompiled(thunk.code(environment, this.room, depth, stack.depth + 1), stack);
  }
}
