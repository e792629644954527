import { markPlace } from "../../../codegen/unit.js";
import { delay, delayUnlessCheap, MAX_CHEAP_SIZE } from "../arguments.js";
import { isNumeric } from "../commands/overload.js";
import { COMPLETE, ENTER } from "../frames.js";
import { NUMBER } from "../method-table.js";
import type { CallNode, Tree } from "../tree.js";
import { Thunk } from "../values.js";
import { ANYTHING, type DirectCall, type Facts, INTEGERS, modeOfAll, NEVER, usedSet } from "./analyse.js";
import type { Emitter } from "./emit.js";
import type { Variant } from "./specialisation.js";
import { type Exits, type Operand, UNREACHABLE } from "./writer.js";

/** Arithmetic and logic on parameters and modest literals. */
function isCheap(tree: Tree): boolean {
  if (tree.kind !== "call")
    return tree.kind === "name" || (tree.kind === "number" && typeof tree.value === "number");
  const { name, builtins } = tree.selector;
  if (!isNumeric(builtins[NUMBER]) && name !== "&" && name !== "|" && name !== "~") return false;
  return tree.size <= MAX_CHEAP_SIZE && isCheap(tree.receiver) && isCheap(tree.argument);
}

/** An argument that may not be needed: a thunk, unless it is cheap and its variables are small numbers. */
export function emitDelayed(emitter: Emitter, tree: Tree): string {
  const { out, unit, module, variant, parameters } = emitter;
  if (tree.kind === "number") return unit.constant(tree.value);
  if (tree.kind === "self") return "self";
  if (tree.kind === "name") return parameters[variant.definition.parameters.slotOf(tree)] ?? "null";
  const site = [unit.constant(tree), emitter.scopeFor(tree)];
  if (!isCheap(tree)) {
    const operands = [...site, module.thunkFor(variant, tree)];
    const mayBeCheap = isNumeric(tree.selector.builtins[NUMBER]) && tree.size <= MAX_CHEAP_SIZE;
    return out.local(
      mayBeCheap ? unit.call(delayUnlessCheap, ...operands) : `new ${unit.constant(Thunk)}(${operands})`,
    );
  }
  const used = usedSet(tree, variant.definition.parameters);
  const tests = parameters
    .filter((_, slot) => (used >> slot) & 1)
    .map((name) => `typeof ${name} === "number"`);
  const result = out.local();
  out.line(`if (${tests.join(" && ") || "true"}) {`);
  emitter.tested = used;
  const value = out.orElse("null", (nil) => emitter.value(tree, { nil, unwind: () => "" }).code);
  emitter.tested = 0;
  if (used & ~emitter.strict) site.push(module.thunkFor(variant, tree));
  out.line(`${result} = ${value}; } else ${result} = ${unit.call(delayUnlessCheap, ...site)};`);
  return result;
}

/** Evaluates the arguments that the callee takes evaluated, and delays the others. */
function emitArguments(
  emitter: Emitter,
  callee: Variant,
  strict: number,
  trees: readonly Tree[],
  exits: Exits,
): string[] {
  const { out, unit } = emitter;
  const args = trees.map((tree, slot) => ((strict >> slot) & 1 ? undefined : emitDelayed(emitter, tree)));
  return trees.map((tree, slot) => {
    const frame = (): string => {
      const soFar = trees.map((other, at) =>
        at === slot ? "null" : (args[at] ?? unit.call(delay, unit.constant(other), emitter.scopeFor(other))),
      );
      return emitter.leave(COMPLETE, undefined, emitter.newScope(callee, soFar), `${slot}`);
    };
    args[slot] ??= out.orElse("null", (nil) => emitter.value(tree, emitter.within(frame, nil, exits)).code);
    return args[slot];
  });
}

/** A call on `@` with all its arguments: no lookup and no argument objects. */
export function emitDirectCall(emitter: Emitter, call: CallNode, direct: DirectCall, exits: Exits): Operand {
  const { out, unit, module, variant, parameters } = emitter;
  const { analysis, specialisation } = module;
  const isPure = variant.mode !== ANYTHING;
  const factsOf = (tree: Tree): Facts =>
    analysis.ofTree(tree, variant.definition.parameters, variant.mode) as Facts;
  // Impure code knows nothing of its arguments, so it tests whether they suit a pure callee.
  const callee = specialisation.variant(
    direct.definition,
    isPure ? modeOfAll(direct.args.map(factsOf)) : INTEGERS,
  );
  const args = emitArguments(emitter, callee, isPure ? module.strictSetOf(callee) : 0, direct.args, exits);
  out.line(`${markPlace(call.start)};`);

  if (!exits.unwind && callee === variant && !emitter.isThunk) {
    const copies = args.map((code, slot) =>
      code !== parameters[slot] && parameters.includes(code) ? out.local(code) : code,
    );
    out.line(`${copies.map((code, slot) => `${parameters[slot]} = ${code};`).join(" ")} continue;`);
    return UNREACHABLE;
  }

  const depth = exits.unwind ? "depth + 1" : emitter.isThunk ? "tailDepth" : "depth";
  const target = module.functionFor(callee);
  const deferred = emitter.leave(ENTER, undefined, emitter.newScope(callee, args));
  let invocation = target ? `${target}(self, ${args}, room, ${depth})` : deferred;
  if (!isPure && callee.mode !== ANYTHING) {
    invocation = `${args.map((code) => `typeof ${code} !== "object"`).join(" && ")} ? ${invocation} : ${deferred}`;
  }
  if (!exits.unwind) {
    out.line(`return ${invocation};`);
    return UNREACHABLE;
  }
  const result = out.local(invocation);
  const resumed = unit.call(module.runtime.resume, "room", "depth");
  out.line(`if (${result} === undefined && (${result} = ${resumed}) === undefined) { ${exits.unwind()} }`);
  if (isPure && factsOf(call).ifNil === NEVER) return { code: result, isInteger: true };
  return emitter.checked(result, isPure, exits);
}
