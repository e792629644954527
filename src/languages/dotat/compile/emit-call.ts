import { markPlace } from "../../../codegen/unit.js";
import { type Builtin, isOperator } from "../commands/define.js";
import { delayUnlessCheap, MAX_CHEAP_SIZE, takesArgument } from "../run/arguments.js";
import type { CallNode, Tree } from "../syntax/tree.js";
import { CURRIED } from "../values/method-table.js";
import { heldArgument, Thunk } from "../values/value.js";
import { type DirectCall, usedSet } from "./calls.js";
import { allNumbers, type Context, type Emitter, type Operand, UNREACHABLE } from "./emit.js";
import { ANYTHING, type Facts, INTEGERS, modeOfAll, NEVER } from "./strictness.js";
import type { Jump } from "./writer.js";

/** Operators on parameters and modest literals. */
function isCheap(tree: Tree): boolean {
  if (tree.kind !== "call")
    return tree.kind === "name" || (tree.kind === "number" && typeof tree.value === "number");
  return (
    tree.size <= MAX_CHEAP_SIZE &&
    isOperator(tree.selector) &&
    isCheap(tree.receiver) &&
    isCheap(tree.argument)
  );
}

/** An argument that may not be needed: a thunk, unless it is cheap and its variables are small numbers. */
function emitDelayed(emitter: Emitter, tree: Tree): string {
  const { out, unit, module, variant, parameters } = emitter;
  if (tree.kind === "number") return unit.constant(tree.value);
  if (tree.kind === "self") return "self";
  if (tree.kind === "name") return parameters[variant.definition.parameters.slotOf(tree)] ?? "null";
  if (tree.constant) return unit.constant(tree.constant);
  const used = usedSet(tree, variant.definition.parameters);
  const delayed = (needsCode: boolean): string => {
    const operands = [
      unit.constant(tree),
      emitter.scopeFor(tree),
      needsCode ? module.thunkFor(variant, tree) : "undefined",
    ];
    return isOperator(tree.selector)
      ? unit.call(delayUnlessCheap, ...operands)
      : `new ${unit.constant(Thunk)}(${operands})`;
  };
  if (!isCheap(tree)) return out.local(delayed(true));
  const atOnce = (fail: Jump): string => {
    out.line(`if (!(${allNumbers(parameters.filter((_, slot) => (used >> slot) & 1))}true)) ${fail()}`);
    emitter.tested = used;
    const value = emitter.nullable(tree, { nil: fail, live: [] });
    emitter.tested = 0;
    return value;
  };
  return out.either(atOnce, () => delayed((used & ~variant.strict) !== 0));
}

function calleeDepth(emitter: Emitter, context: Context): string {
  return context.live ? "depth + 1" : emitter.tailDepth;
}

/** A call on `@` with all its arguments: no lookup and no argument objects. */
export function emitDirectCall(
  emitter: Emitter,
  call: CallNode,
  direct: DirectCall,
  context: Context,
): Operand {
  const { out, unit, module, variant, parameters } = emitter;
  const { specialisation } = module;
  const isPure = variant.mode !== ANYTHING;
  const factsOf = (tree: Tree): Facts =>
    specialisation.analysis.ofTree(tree, variant.definition.parameters, variant.mode) as Facts;
  const callee = specialisation.variant(
    direct.definition,
    isPure ? modeOfAll(direct.args.map(factsOf)) : INTEGERS,
  );
  // Impure code knows nothing of its arguments, so it has to test whether they suit a pure callee.
  const needsTest = !isPure && callee.mode !== ANYTHING;
  const args: string[] = [];
  for (const [slot, tree] of direct.args.entries()) {
    const isStrict = isPure && (callee.strict >> slot) & 1;
    args.push(isStrict ? emitter.nullable(tree, context, ...args) : emitDelayed(emitter, tree));
  }
  out.line(`${markPlace(call.start)};`);

  let result: string | undefined;
  if (!needsTest) {
    if (emitter.tailDepth === "depth" && (context.live || callee !== variant)) variant.callees.add(callee);
    if (context.live) result = out.callWithin(callee, args, [...parameters, ...context.live]);
    else if (out.jumpTo(callee, args)) return UNREACHABLE;
  }
  if (result === undefined) {
    const depth = calleeDepth(emitter, context);
    const target = module.functionFor(callee);
    const entered = (): string =>
      unit.call(module.runtime.enter, module.newScope(callee, args), "room", depth);
    let invocation = target ? `${target}(self, ${args}, room, ${depth})` : entered();
    if (needsTest) invocation = `${allNumbers(args)}true ? ${invocation} : ${entered()}`;
    result = emitter.completed(invocation, context);
  }
  if (!context.live || (isPure && factsOf(call).ifNil === NEVER)) return { code: result, isInteger: true };
  return emitter.checked(result, isPure, context);
}

function emitBuiltin(
  emitter: Emitter,
  call: CallNode,
  builtin: Builtin,
  receiver: string,
  context: Context,
): Operand {
  const { out, unit, module } = emitter;
  let operands: string[];
  if (builtin.form === "lazy") operands = [emitDelayed(emitter, call.argument)];
  else if (builtin.form === "strict" || builtin.form === "second") {
    if (builtin.form === "second") {
      out.line(`${unit.call(module.runtime.force, unit.call(heldArgument, receiver), "room", "depth")};`);
    }
    operands = [emitter.nullable(call.argument, context, receiver)];
  } else operands = [unit.constant(call.argument), unit.constant(module.world)];
  out.line(`${markPlace(call.start)};`);
  const implementation = builtin.implementation as (...operands: never[]) => unknown;
  return emitter.checked(out.local(unit.call(implementation, receiver, ...operands)), false, context);
}

/** Any other call: code for the kind of method that the interpreter found here last, behind a test. */
export function emitDynamicCall(emitter: Emitter, call: CallNode, context: Context): Operand {
  const { out, unit, module } = emitter;
  const receiver = emitter.nullable(call.receiver, context);
  const method = out.local(emitter.methodOf(call, receiver));
  const { builtins } = call.selector;
  // Where nothing has run yet, an `a` most likely passes an argument.
  const expected = call.seen === undefined ? (builtins[CURRIED] ?? builtins.find(Boolean)) : call.seen;
  if (expected && !takesArgument(expected)) {
    const test = `${method} === ${unit.constant(expected)}`;
    const fast = (): Operand => emitBuiltin(emitter, call, expected, receiver, context);
    return emitter.unlessRedefined(call, receiver, test, context, fast);
  }
  return emitter.unlessRedefined(call, receiver, unit.call(takesArgument, method), context, () => {
    const argument = emitDelayed(emitter, call.argument);
    out.line(`${markPlace(call.start)};`);
    const invocation = unit.call(
      module.runtime.invoke,
      method,
      receiver,
      argument,
      "room",
      calleeDepth(emitter, context),
    );
    return emitter.checked(emitter.completed(invocation, context), false, context);
  });
}
