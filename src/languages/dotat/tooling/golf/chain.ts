// A program as golfing sees it: flat chains of calls, each marked with what it most likely does.

import type { Use } from "../../commands/define.js";
import { parse } from "../../syntax/parse.js";
import { chainOf, type Node, type Selector } from "../../syntax/tree.js";
import { type CommandCall, Resolver, spelled } from "../resolve.js";

export interface Leaf {
  readonly kind: Exclude<Node["kind"], "call">;
  readonly text: string;
}

export interface Call {
  readonly name: string;
  readonly argument: Chain;
  readonly use: Use;
  readonly action?: CommandCall["methodAction"];
  /** Of a call that runs a built-in method. */
  readonly command?: Selector;
  /** Its argument is a body that the program also takes as data. */
  readonly isTaken?: boolean;
}

export interface Chain {
  readonly head: Leaf;
  readonly calls: readonly Call[];
}

export function nameLeaf(text: string): Leaf {
  return { kind: "name", text };
}

export function numberLeaf(value: bigint | number): Leaf {
  return { kind: "number", text: `${value}` };
}

export const EMPTY: Leaf = { kind: "name", text: "" };

export function alone(head: Leaf): Chain {
  return { head, calls: [] };
}

export function withCalls({ head, calls }: Chain, start: number, count: number, ...added: Call[]): Chain {
  return { head, calls: calls.toSpliced(start, count, ...added) };
}

export function withArgument(chain: Chain, index: number, argument: Chain): Chain {
  return withCalls(chain, index, 1, { ...chain.calls[index], argument });
}

/** The chain up to a call. */
export function before({ head, calls }: Chain, index: number): Chain {
  return { head, calls: calls.slice(0, index) };
}

export function followedBy({ head, calls }: Chain, more: readonly Call[]): Chain {
  return { head, calls: [...calls, ...more] };
}

export function textOfChain({ head, calls }: Chain): string {
  return head.text + calls.map(({ name, argument }) => name + textOfChain(argument)).join("");
}

/** The value of an argument that is a literal. */
export function constantOf({ head, calls }: Chain): bigint | undefined {
  return head.kind === "number" && calls.length === 0 ? BigInt(head.text) : undefined;
}

export function isSpelledOut(use: Use): boolean {
  return use === "name" || use === "text";
}

export function read(code: string, original: boolean): Chain {
  const program = parse(code, 0, original);
  const resolver = new Resolver(program);
  const convert = (tree: Node, isText: boolean): Chain => {
    const { head, calls } = chainOf(tree);
    return {
      head: { kind: head.kind, text: spelled(head) },
      calls: resolver.resolve(head, calls).map(({ call, command, defining }): Call => {
        const { name } = call.selector;
        const use = isText ? "text" : (command?.use ?? "value");
        const argument = convert(call.argument, isSpelledOut(use));
        if (isText || !command) return { name, argument, use };
        const isTaken = use === "body" && defining !== undefined && resolver.taken.has(defining);
        return { name, argument, use, action: command.methodAction, command: call.selector, isTaken };
      }),
    };
  };
  return convert(program, false);
}

/** The calls `d`, `a`… and `e` that define a method, as a range of their chain's calls. */
export interface Definition {
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Chain;
  readonly isTaken: boolean;
}

export function definitionsIn({ calls }: Chain): Definition[] {
  return calls.flatMap(({ action, argument }, start): Definition[] => {
    if (action !== "begin") return [];
    let last = start + 1;
    while (calls[last]?.action === "addParameter") last++;
    if (last === start + 1 || calls[last]?.action !== "end") return [];
    const parameters = calls.slice(start + 1, last).map((call) => textOfChain(call.argument));
    const { argument: body, isTaken = false } = calls[last];
    return [{ start, end: last + 1, name: textOfChain(argument), parameters, body, isTaken }];
  });
}
