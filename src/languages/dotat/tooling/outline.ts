import type { OutlineNode } from "../../../core/language.js";
import { cutShort, QUOTED_LENGTH } from "../../../core/preview.js";
import { previewInteger } from "../../../numbers/integer.js";
import type { Use } from "../commands/define.js";
import { methodCall } from "../commands/syntax.js";
import { parse } from "../syntax/parse.js";
import { type CallNode, chainOf, type Node, SELF } from "../syntax/tree.js";
import { type ResolvedCall, Resolver, spelled } from "./resolve.js";

/** How the code of an argument is used: as text, not at all, or evaluated among these parameters. */
type Setting = "text" | "unused" | ReadonlySet<string>;

type About = Pick<OutlineNode, "symbol" | "description" | "phrase" | "role">;

function quoted(text: string): string {
  return JSON.stringify(cutShort(text, QUOTED_LENGTH));
}

function describeLeaf(leaf: Exclude<Node, CallNode>, setting: Setting): string {
  if (typeof setting === "string")
    return setting === "text" ? `the text ${quoted(spelled(leaf))}` : "(unused)";
  if (leaf.kind === "number") return cutShort(previewInteger(leaf.value), QUOTED_LENGTH);
  if (leaf.kind === "self") return setting.size > 0 ? "self" : "nil";
  return setting.has(leaf.name) ? cutShort(leaf.name, QUOTED_LENGTH) : `${quoted(leaf.name)}, which is nil`;
}

/** An argument that is text or unused is described with its call. */
function roleOf(tree: Node, setting: Setting): OutlineNode["role"] {
  if (typeof setting === "string") return "part";
  return tree.kind === "number" ? "literal" : undefined;
}

/** An argument's code and the list that its nodes go into. */
interface Job {
  readonly tree: Node;
  readonly setting: Setting;
  readonly nodes: OutlineNode[];
}

function outlineLeaf(leaf: Exclude<Node, CallNode>, setting: Setting): OutlineNode {
  return {
    span: { start: leaf.start, end: leaf.end },
    description: describeLeaf(leaf, setting),
    role: roleOf(leaf, setting),
  };
}

/** Adds a call's node, and gives the job that fills in its children. */
function addCall(nodes: OutlineNode[], call: CallNode, about: About, inner: Setting): Job {
  const children: OutlineNode[] = [];
  nodes.push({ span: { start: call.start, end: call.end }, ...about, readsOn: true, children });
  return { tree: call.argument, setting: inner, nodes: children };
}

function describeCall({ call, command, isUnknown }: ResolvedCall): About {
  const { name } = call.selector;
  if (!command) {
    const description = `call ${quoted(name)}${isUnknown ? ", which nothing defines," : ""} with`;
    return { symbol: methodCall.symbol, description, phrase: methodCall.overloads[0].phrase };
  }
  const { phrase, use } = command;
  return {
    symbol: name,
    phrase,
    description: use === "name" || use === "text" ? `${phrase} ${quoted(spelled(call.argument))}` : phrase,
  };
}

/** Outlines a chain of calls, and gives the jobs for their arguments. */
function outlineChain({ tree, setting, nodes }: Job, resolver: Resolver): Job[] {
  const { head, calls } = chainOf(tree);
  const symbol = head.kind === "self" && typeof setting !== "string" ? { symbol: SELF } : {};
  if (head.end > head.start)
    nodes.push({ ...outlineLeaf(head, setting), ...symbol, mayHaveNoStep: calls.length === 0 });
  if (typeof setting === "string") {
    return calls.map((call) => {
      const description = setting === "text" ? `the text ${quoted(call.selector.name)}` : "(unused)";
      return addCall(nodes, call, { description, role: "part" }, setting);
    });
  }
  let parameters = new Set<string>();
  return resolver.resolve(head, calls).map((resolved) => {
    const { call, command } = resolved;
    if (command?.methodAction === "begin") parameters = new Set();
    if (command?.methodAction === "addParameter") parameters.add(spelled(call.argument));
    const byUse: Record<Use, Setting> = {
      value: setting,
      unused: "unused",
      name: "text",
      text: "text",
      body: parameters,
    };
    return addCall(nodes, call, describeCall(resolved), byUse[command?.use ?? "value"]);
  });
}

export function outline(source: string): OutlineNode[] {
  const program = parse(source);
  if (program.kind !== "call") return [outlineLeaf(program, new Set())];
  const resolver = new Resolver(program);
  const nodes: OutlineNode[] = [];
  const jobs: Job[] = [{ tree: program, setting: new Set(), nodes }];
  for (let job = jobs.pop(); job; job = jobs.pop()) {
    for (const inner of outlineChain(job, resolver)) jobs.push(inner);
  }
  return nodes;
}
