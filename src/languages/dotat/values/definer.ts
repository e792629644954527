import { spendItems } from "../../../core/work.js";
import type { Node } from "../syntax/tree.js";
import { hashName, type MethodTable } from "./method-table.js";
import { isSameName } from "./text.js";
import {
  type Collected,
  Definition,
  type Instance,
  inOrder,
  Parameters,
  tableOf,
  type Value,
  withTable,
} from "./value.js";

const MAX_REMEMBERED = 2048;

interface Extension {
  readonly definition: Definition;
  readonly from: MethodTable;
  readonly to: MethodTable;
}

function hasParameters({ parameters: { names } }: Definition, list: Collected<string>): boolean {
  let rest: typeof list.earlier = list;
  while (rest && isSameName(rest.last, names[rest.count - 1])) rest = rest.earlier;
  return rest === undefined && names.length === list.count;
}

/**
 * Adds methods to objects. A definition that runs again gives the same method and the same table, so the
 * code that was compiled for them is used again.
 */
export class Definer {
  private readonly lastByBody = new Map<Node, Extension>();

  define(target: Value, name: string, parameters: Collected<string>, body: Node): Instance {
    spendItems(parameters.count);
    const from = tableOf(target);
    const last = this.lastByBody.get(body);
    const isRepeat =
      last && isSameName(name, last.definition.name) && hasParameters(last.definition, parameters);
    if (isRepeat && last.from === from) return withTable(target, last.to);
    const definition = isRepeat
      ? last.definition
      : new Definition(name, new Parameters(inOrder(parameters.earlier, parameters.last)), body);
    const to = from.with(name, hashName(name), definition);
    if (this.lastByBody.size >= MAX_REMEMBERED) this.lastByBody.clear();
    this.lastByBody.set(body, { definition, from, to });
    return withTable(target, to);
  }
}
