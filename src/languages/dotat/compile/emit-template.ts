// A program prints a value by putting it into the code `0.p(x)` and running that: `….t(f).s(x).a(value).m(0)`.
// Where that code is known, the copy need not be built: the cat workload takes 2.5 times as long with it.

import { METER, markPlace } from "../../../codegen/unit.js";
import { constantOf } from "../run/constants.js";
import { effectOf, firstOfEffects } from "../run/quick.js";
import { type CallNode, chainOf, type Node, substitute, textOf } from "../syntax/tree.js";
import { treeOf } from "../values/expression.js";
import { BARE_EXPRESSION, bareTables, type MethodTable, RUN } from "../values/method-table.js";
import { type Definition, type Held, methodOf, tableOf, type Value } from "../values/value.js";
import type { Emitter } from "./emit.js";
import { calleeDepth } from "./emit-call.js";
import { type Context, inside, type Operand } from "./operand.js";

interface Substitution {
  readonly variable: string;
  /** The code that gives the expression to put in. */
  readonly filling: Node;
}

/** A constant, and what is substituted in it, in order. */
interface Template {
  readonly source: Value;
  readonly substitutions: readonly Substitution[];
}

function templateOf(tree: Node, table: MethodTable): Template | undefined {
  if (tree.kind !== "call") return undefined;
  const source = constantOf(tree, table);
  if (source) return { source, substitutions: [] };
  const first = tree.receiver;
  if (first.kind !== "call" || !first.selector.command?.substitutes) return undefined;
  const step = first.selector.command.secondStep;
  if (!step || !tree.selector.overloads[step.kind]) return undefined;
  const filling = tree.argument;
  if (first.constant) {
    if (first.constant.table !== bareTables[step.kind]) return undefined;
    const held = first.constant.payload as Held;
    return { source: held.receiver, substitutions: [{ variable: held.first as string, filling }] };
  }
  const earlier = templateOf(first.receiver, table);
  if (!earlier) return undefined;
  const substitution = { variable: textOf(first.argument).read(), filling };
  return { source: earlier.source, substitutions: [...earlier.substitutions, substitution] };
}

/** The value of the leaf that the code starts with; undefined if a substitution or the call decides it. */
function headOf(leaf: Node, { parameters }: Definition, { substitutions }: Template): Value | undefined {
  if (leaf.kind === "number") return leaf.value;
  if (leaf.kind !== "name" || parameters.slotOf(leaf) >= 0) return undefined;
  return substitutions.some(({ variable }) => variable === leaf.name) ? undefined : null;
}

/** Evaluates the fillings to their trees. One that is no expression makes the result nil. */
function emitFillings(emitter: Emitter, { substitutions }: Template, context: Context): Operand[] {
  const { out, unit } = emitter;
  const trees: Operand[] = [];
  for (const { filling } of substitutions) {
    const value = emitter.emit(filling, inside(context, context.ifNil, ...trees));
    const tree = out.local(unit.call(treeOf, value.code));
    out.line(`if (${tree.code} === undefined) ${context.ifNil.jump()}`);
    trees.push(tree);
  }
  return trees;
}

/** An expression for the argument with the trees put in. */
function filled(
  { unit }: Emitter,
  argument: Node,
  { substitutions }: Template,
  trees: readonly Operand[],
): string {
  let code: string | undefined;
  for (const [index, { variable }] of substitutions.entries()) {
    if (code === undefined && argument.kind !== "call") {
      if (argument.kind === "name" && argument.name === variable) code = trees[index].code;
    } else
      code = unit.call(
        substitute,
        code ?? unit.constant(argument),
        unit.constant(variable),
        trees[index].code,
      );
  }
  return code ?? unit.constant(argument);
}

/** The text that is emitted grows with the substitutions times the calls. */
const MAX_SUBSTITUTIONS = 8;

/** Undefined unless the call runs a template that is a chain of calls with effects. */
export function emitTemplate(emitter: Emitter, call: CallNode, context: Context): Operand | undefined {
  const template = call.selector.name === RUN ? templateOf(call.receiver, emitter.table) : undefined;
  if (!template || tableOf(template.source) !== BARE_EXPRESSION) return undefined;
  const content = methodOf(template.source, call.selector) as Definition;
  const first = firstOfEffects(content.body);
  const head = first && headOf(first.receiver, content, template);
  if (head === undefined || template.substitutions.length > MAX_SUBSTITUTIONS) return undefined;
  const { out, unit, module } = emitter;
  const trees = emitFillings(emitter, template, context);
  out.line(`${markPlace(call.start)};`);
  const maxDepth = unit.constant(module.state.machine.meter.maxDepth);
  out.line(`if (${calleeDepth(emitter, context)} > ${maxDepth}) ${METER.tooDeep}();`);
  const result = out.local(unit.constant(head));
  for (const step of chainOf(content.body).calls) {
    const argument = filled(emitter, step.argument, template, trees);
    out.line(`${markPlace(step.start)};`);
    out.line(
      `${result.code} = ${unit.call(effectOf(step).implementation, result.code, argument, unit.constant(module.state))};`,
    );
  }
  return emitter.emitNilCheck(result, context);
}
