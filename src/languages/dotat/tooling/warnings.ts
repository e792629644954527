import type { Warning } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { pasteHint } from "../../../core/source.js";
import type { Span } from "../../../core/span.js";
import { clamp } from "../commands/original.js";
import { parse } from "../syntax/parse.js";
import { type CallNode, chainOf, type Tree } from "../syntax/tree.js";
import { type ResolvedCall, Resolver } from "./resolve.js";

/** Built-in methods whose argument is a name or a text, where anything goes. */
const QUOTING = ["d", "u", "t", "p", "s"];

function leafProblem(leaf: Exclude<Tree, CallNode>): string | undefined {
  if (leaf.kind === "name") {
    const hint = pasteHint(leaf.name);
    return hint && `this is a name, so it gives nil (hint: ${hint})`;
  }
  if (leaf.kind === "self" || clamp(leaf.value) === leaf.value) return undefined;
  return `under --original, this number is read as ${clamp(leaf.value)}`;
}

function callProblem({ call, role }: ResolvedCall, previous: ResolvedCall | undefined): string | undefined {
  const { name } = call.selector;
  if (role === "unknown") {
    const hint = pasteHint(name);
    const message = `unknown method ${JSON.stringify(cutShort(name))}: nothing defines it, so the call gives nil`;
    return hint ? `${message} (hint: ${hint})` : message;
  }
  const followsD = previous?.role === "builtin" && previous.call.selector.name === "d";
  return followsD && name === "e"
    ? "a method needs a parameter: without .a(name) before it, e gives nil"
    : undefined;
}

export function warnings(source: string): Warning[] {
  const program = parse(source);
  const resolver = new Resolver(program);
  const found: Warning[] = [];
  const report = ({ start, end }: Span, message: string | undefined): void => {
    if (message) found.push({ span: { start, end }, message });
  };
  const waiting = [program];
  for (let tree = waiting.pop(); tree; tree = waiting.pop()) {
    const { head, calls } = chainOf(tree);
    report(head, leafProblem(head));
    resolver.resolve(head, calls).forEach((resolved, index, all) => {
      const { call, role, defining } = resolved;
      report(call, callProblem(resolved, all[index - 1]));
      const isText = role === "parameter" || (role === "builtin" && QUOTING.includes(call.selector.name));
      const mayBeData = defining !== undefined && resolver.taken.has(defining);
      if (!isText && !mayBeData) waiting.push(call.argument);
    });
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}
