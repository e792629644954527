import { expression } from "../commands/define.js";
import { commandSelectors } from "../syntax/selectors.js";
import type { Node } from "../syntax/tree.js";
import { CURRIED, RUN } from "../values/method-table.js";
import type { Mentions, Scope } from "./mentions.js";
import { nodesOf, spelled } from "./resolve.js";

/** The code that may become expression objects, which can be printed and taken apart. */
export interface Exposure {
  readonly scopes: ReadonlySet<Scope>;
  /** The names of the methods and variables in it, each with the method whose body has it. */
  readonly words: ReadonlyMap<string, string>;
}

function takesExpression(node: Node): boolean {
  const command = node.kind === "call" ? node.selector.command : undefined;
  return (
    command?.substitutes ?? command?.overloads.some(({ operands }) => operands[1] === expression) ?? false
  );
}

/** `t` takes a body by its name, or a curried call's by `a`; any object with an `m` passes for an expression. */
export function exposureOf({ program, bodies, resolver: { taken } }: Mentions): Exposure {
  const takesAnyObject = [...nodesOf(program)].some(takesExpression);
  const takesCurried = [...taken].some(
    (name) => commandSelectors(false).get(name)?.overloads[CURRIED]?.form === "curry",
  );
  const scopes = new Set<Scope>();
  const words = new Map<string, string>();
  let exposedUntil = -1;
  for (const { tree, scope } of bodies) {
    const { method, parameters, start } = scope;
    const isInside = start < exposedUntil;
    const isTaken =
      taken.has(method) || (takesAnyObject && method === RUN) || (takesCurried && parameters.size > 1);
    if (isInside || isTaken) scopes.add(scope);
    if (isInside || !isTaken) continue;
    for (const node of nodesOf(tree)) {
      exposedUntil = Math.max(exposedUntil, node.end);
      words.set(node.kind === "call" ? node.selector.name : spelled(node), method);
    }
  }
  return { scopes, words };
}
