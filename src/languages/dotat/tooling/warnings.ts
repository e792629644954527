import type { Warning } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { pasteHint } from "../../../core/source.js";
import type { Span } from "../../../core/span.js";
import { parse } from "../syntax/parse.js";
import { type CallNode, chainOf, type Node } from "../syntax/tree.js";
import { clamp } from "../values/clamp.js";
import { type ResolvedCall, Resolver } from "./resolve.js";

function leafProblem(leaf: Exclude<Node, CallNode>): string | undefined {
  if (leaf.kind === "name") {
    const hint = pasteHint(leaf.name);
    return hint && `this is a name, so it gives nil (hint: ${hint})`;
  }
  if (leaf.kind === "self" || clamp(leaf.value) === leaf.value) return undefined;
  return `under --original, this number is read as ${clamp(leaf.value)}`;
}

function callProblem(
  { call, command, isUnknown }: ResolvedCall,
  previous: ResolvedCall | undefined,
): string | undefined {
  const { name } = call.selector;
  if (isUnknown) {
    const hint = pasteHint(name);
    const message = `unknown method ${JSON.stringify(cutShort(name))}: nothing defines it, so the call gives nil`;
    return hint ? `${message} (hint: ${hint})` : message;
  }
  return previous?.command?.methodAction === "begin" && command?.methodAction === "end"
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
      const { call, command, defining } = resolved;
      report(call, callProblem(resolved, all[index - 1]));
      const isText = command?.use === "name" || command?.use === "text";
      const mayBeData = defining !== undefined && resolver.taken.has(defining);
      if (!isText && !mayBeData) waiting.push(call.argument);
    });
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}
