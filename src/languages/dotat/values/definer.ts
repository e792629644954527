import { spendItems } from "../../../core/work.js";
import type { Node } from "../syntax/tree.js";
import { hashName, type MethodTable } from "./method-table.js";
import { isSameName } from "./text.js";
import {
  type Collected,
  type Definition,
  type Instance,
  inOrder,
  methodsOf,
  newDefinition,
  Parameters,
  type Value,
  withTable,
} from "./value.js";

const MAX_REMEMBERED = 2048;

function hasParameters({ parameters: { names } }: Definition, list: Collected<string>): boolean {
  let rest: typeof list.earlier = list;
  while (rest && isSameName(rest.last, names[rest.count - 1])) rest = rest.earlier;
  return rest === undefined && names.length === list.count;
}

/**
 * Adds and removes methods. A definition that runs again gives the same method, and equal tables become one
 * (hash consing), so the code that was compiled for them is used again.
 */
export class Definer {
  private readonly lastByBody = new Map<Node, Definition>();
  private tablesByFingerprint: Map<number, MethodTable> | undefined = undefined;

  define(target: Value, name: string, parameters: Collected<string>, body: Node): Instance {
    spendItems(parameters.count);
    const last = this.lastByBody.get(body);
    if (last && isSameName(name, last.name) && hasParameters(last, parameters))
      return this.change(target, name, last);
    const definition = newDefinition(
      name,
      new Parameters(inOrder(parameters.earlier, parameters.last)),
      body,
    );
    if (this.lastByBody.size >= MAX_REMEMBERED) this.lastByBody.clear();
    this.lastByBody.set(body, definition);
    return withTable(target, methodsOf(target).with(name, hashName(name), definition));
  }

  remove(target: Value, name: string): Instance {
    return this.change(target, name, null);
  }

  private change(target: Value, name: string, definition: Definition | null): Instance {
    this.tablesByFingerprint ??= new Map();
    const { tablesByFingerprint } = this;
    const table = methodsOf(target).with(name, hashName(name), definition);
    const twin = tablesByFingerprint.get(table.fingerprint);
    if (twin?.equals(table)) return withTable(target, twin);
    if (tablesByFingerprint.size >= MAX_REMEMBERED) tablesByFingerprint.clear();
    tablesByFingerprint.set(table.fingerprint, table);
    return withTable(target, table);
  }
}
