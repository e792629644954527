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
  /** It begins or takes a method that is defined only to be taken at once, so that no other call sees its name. */
  readonly isLocal?: boolean;
}

export interface Chain {
  readonly head: Leaf;
  readonly calls: readonly Call[];
}

/** Makes a changed chain. Most are never asked for. */
export type Guess = () => Chain;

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

/** Marks the methods that are taken as soon as they are defined. */
function withLocalsMarked(chain: Chain): Chain {
  const calls = [...chain.calls];
  for (const { start, end, name } of definitionsIn(chain)) {
    if (calls[end]?.action !== "take" || textOfChain(calls[end].argument) !== name) continue;
    for (const index of [start, end]) calls[index] = { ...calls[index], isLocal: true };
    calls[end - 1] = { ...calls[end - 1], isTaken: true };
  }
  return { head: chain.head, calls };
}

function takenNames({ calls }: Chain): string[] {
  return calls.flatMap(({ action, argument, isLocal }) =>
    action === "take" && !isLocal ? [textOfChain(argument)] : takenNames(argument),
  );
}

function withTakenMarked(chain: Chain, taken: ReadonlySet<string>): Chain {
  const calls = chain.calls.map((call) => ({ ...call, argument: withTakenMarked(call.argument, taken) }));
  for (const { end, name } of definitionsIn(chain)) if (taken.has(name)) calls[end - 1].isTaken = true;
  return { head: chain.head, calls };
}

export function read(code: string, original: boolean): Chain {
  const tree = parse(code, 0, original);
  const resolver = new Resolver(tree);
  const convert = (node: Node, isText: boolean): Chain => {
    const { head, calls } = chainOf(node);
    return withLocalsMarked({
      head: { kind: head.kind, text: spelled(head) },
      calls: resolver.resolve(head, calls).map(({ call, command }): Call => {
        const { name } = call.selector;
        const use = isText ? "text" : (command?.use ?? "value");
        const argument = convert(call.argument, isSpelledOut(use));
        if (isText || !command) return { name, argument, use };
        return { name, argument, use, action: command.methodAction, command: call.selector };
      }),
    });
  };
  const program = convert(tree, false);
  const taken = new Set(takenNames(program));
  return taken.size === 0 ? program : withTakenMarked(program, taken);
}

/** The calls `d`, `a`… and `e` that define a method, as a range of their chain's calls. */
export interface Definition {
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Chain;
  readonly isTaken: boolean;
  readonly isLocal: boolean;
}

export function definitionsIn({ calls }: Chain): Definition[] {
  return calls.flatMap(({ action, argument, isLocal = false }, start): Definition[] => {
    if (action !== "begin") return [];
    let last = start + 1;
    while (calls[last]?.action === "addParameter") last++;
    if (last === start + 1 || calls[last]?.action !== "end") return [];
    const parameters = calls.slice(start + 1, last).map((call) => textOfChain(call.argument));
    const { argument: body, isTaken = false } = calls[last];
    return [{ start, end: last + 1, name: textOfChain(argument), parameters, body, isTaken, isLocal }];
  });
}
