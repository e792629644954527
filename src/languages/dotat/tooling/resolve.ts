import { isBuiltinName } from "../commands/index.js";
import { type CallNode, type Tree, textOf } from "../syntax/tree.js";

/** What a call most likely does, as far as the text of the program tells. */
export type Role =
  | "builtin"
  | "defined"
  | "unknown"
  /** The four uses of `a`. */
  | "parameter"
  | "argument"
  | "replacement"
  | "length";

export interface ResolvedCall {
  readonly call: CallNode;
  readonly role: Role;
  /** The method that the chain is defining, at `d`, `a` and `e`. */
  readonly defining: string | undefined;
}

/** The text of an argument that is used as a name or printed. */
export function spelled(tree: Tree): string {
  return textOf(tree).units;
}

/** Guesses what calls mean for the tools. A run looks methods up on the real objects. */
export class Resolver {
  /** Names given to `d`, anywhere. */
  readonly defined = new Set<string>();
  /** Names given to `t`: such a body may be data rather than code. */
  readonly taken = new Set<string>();

  constructor(program: Tree) {
    const waiting = [program];
    for (let tree = waiting.pop(); tree; tree = waiting.pop()) {
      if (tree.kind !== "call") continue;
      const { name } = tree.selector;
      if (name === "d" || name === "t")
        (name === "d" ? this.defined : this.taken).add(spelled(tree.argument));
      waiting.push(tree.receiver, tree.argument);
    }
  }

  resolve(head: Tree, calls: readonly CallNode[]): ResolvedCall[] {
    let isSelf = head.kind === "self";
    let own = new Set<string>();
    let defining: string | undefined;
    let next: Role = "argument";
    return calls.map((call): ResolvedCall => {
      const { name } = call.selector;
      let role: Role = "builtin";
      if (defining !== undefined && (name === "a" || name === "e"))
        role = name === "a" ? "parameter" : "builtin";
      else if (own.has(name) || (isSelf && name !== "d" && this.defined.has(name))) role = "defined";
      else if (name === "a") role = next;
      else if (!isBuiltinName(name)) role = this.defined.has(name) ? "defined" : "unknown";

      const builtin = role === "builtin" ? name : undefined;
      if (builtin === "d") defining = spelled(call.argument);
      const result = { call, role, defining };
      if (builtin === "e" && defining !== undefined) own.add(defining);
      else if (builtin === "u") own.delete(spelled(call.argument));
      else if (builtin !== "d" && role !== "parameter") {
        if (own.size > 0) own = new Set();
        isSelf = false;
      }
      if (builtin !== "d" && role !== "parameter") defining = undefined;
      next = builtin === "s" ? "replacement" : builtin === "ss" ? "length" : "argument";
      return result;
    });
  }
}
