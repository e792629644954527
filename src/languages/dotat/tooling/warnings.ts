import { inserting, replacing } from "../../../core/edit.js";
import { withHint } from "../../../core/hints.js";
import type { Warning } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { pasteFix, pasteHint } from "../../../core/source.js";
import type { Span } from "../../../core/span.js";
import { methodCommands } from "../commands/index.js";
import { ONE_ARGUMENT, OPERATORS_ARE_METHODS } from "../syntax/hints.js";
import { parse } from "../syntax/parse.js";
import { type CallNode, chainOf, type NameNode, type Node, SELF } from "../syntax/tree.js";
import { clamp } from "../values/clamp.js";
import { type ResolvedCall, Resolver, spelled } from "./resolve.js";

type Problem = Omit<Warning, "span"> | undefined;

/** Of a name, only this much is looked at. */
const MAX_WRITTEN = 200;

/** An expression, and the parameters of the body that it is in, if it is in one. */
interface Pending {
  readonly tree: Node;
  readonly parameters: ReadonlySet<string> | undefined;
}

/** Any name that is no parameter gives nil, and programs use that. Only one that reads like code is suspect. */
function nameProblem({ name, start, end }: NameNode, source: string): Problem {
  const message = "this is a name, so it gives nil";
  const pasted = pasteHint(name);
  if (pasted) return { message: withHint(message, pasted), fix: pasteFix(source, start) };
  const written = source.slice(start, Math.min(end, start + MAX_WRITTEN));
  const [, left, operator, right] = /^(-?\w+)([-+*/%<=>]{1,2})(\w+)$/.exec(written) ?? [];
  if (methodCommands.has(operator)) {
    const call = `${left}.${operator}(${right})`;
    return {
      message: withHint(message, OPERATORS_ARE_METHODS),
      fix: replacing(`Write ${call}`, { start, end }, call),
    };
  }
  if (/^\w+,\w/.test(written)) return { message: withHint(message, ONE_ARGUMENT) };
  if (/^\w+\(/.test(written)) {
    const fix = methodCommands.has(written.split("(")[0])
      ? inserting("Call it on 0", start, "0.")
      : undefined;
    return { message: withHint(message, "a call needs a receiver, as in 0.p(text)"), fix };
  }
  return undefined;
}

function leafProblem(leaf: Exclude<Node, CallNode>, { parameters }: Pending, source: string): Problem {
  if (leaf.kind === "name") return parameters?.has(leaf.name) ? undefined : nameProblem(leaf, source);
  if (leaf.kind === "self" || clamp(leaf.value) === leaf.value) return undefined;
  return { message: `under --original, this number is read as ${clamp(leaf.value)}` };
}

function unknownMethod({ selector: { name }, start, end }: CallNode): Problem {
  const message = `unknown method ${JSON.stringify(cutShort(name))}: nothing defines it, so the call gives nil`;
  const commands = [...methodCommands.values()];
  const isDoubled = (symbol: string): boolean => name === symbol + symbol;
  const named = commands.filter((entry) => entry.name === name || isDoubled(entry.symbol));
  const [meant, other] =
    named.length > 0 ? named : commands.filter(({ keywords }) => keywords.split(" ").includes(name));
  if (!meant || other) return { message: withHint(message, pasteHint(name)) };
  const { symbol } = meant;
  return {
    message: withHint(message, `did you mean ${symbol} (${meant.name})?`),
    fix: replacing(`Write ${symbol}`, { start, end }, `.${symbol}(`),
  };
}

/** A method belongs to the object that it was defined on, so a plain number has none, nor has `@` outside a body. */
function receiverProblem(head: Node, { call, command }: ResolvedCall, { parameters }: Pending): Problem {
  if (command || methodCommands.has(call.selector.name)) return undefined;
  const method = JSON.stringify(cutShort(call.selector.name));
  if (head.kind === "self" && !parameters) {
    return { message: `outside a method ${SELF} is nil, which has no method ${method}` };
  }
  if (head.kind !== "number") return undefined;
  const message = `a plain number has no method ${method}, so the call gives nil`;
  if (!parameters) return { message };
  return {
    message: withHint(message, `${SELF} has the defined methods`),
    fix: replacing(`Call it on ${SELF}`, head, SELF),
  };
}

function callProblem(head: Node, all: readonly ResolvedCall[], index: number, pending: Pending): Problem {
  const { call, command, isUnknown } = all[index];
  if (isUnknown) return unknownMethod(call);
  if (index === 0) return receiverProblem(head, all[index], pending);
  if (all[index - 1].command?.methodAction !== "begin" || command?.methodAction !== "end") return undefined;
  const message = "a method needs a parameter: without .a(name) before it, e gives nil";
  return { message, fix: inserting("Add a parameter", call.start, ".a(_)") };
}

export function warnings(source: string): Warning[] {
  const program = parse(source);
  const resolver = new Resolver(program);
  const found: Warning[] = [];
  const report = ({ start, end }: Span, problem: Problem): void => {
    if (problem) found.push({ span: { start, end }, ...problem });
  };
  const waiting: Pending[] = [{ tree: program, parameters: undefined }];
  for (let pending = waiting.pop(); pending; pending = waiting.pop()) {
    const { head, calls } = chainOf(pending.tree);
    report(head, leafProblem(head, pending, source));
    const all = resolver.resolve(head, calls);
    let parameters = new Set<string>();
    for (const [index, { call, command, defining }] of all.entries()) {
      report(call, callProblem(head, all, index, pending));
      if (command?.methodAction === "begin") parameters = new Set();
      if (command?.methodAction === "addParameter") parameters.add(spelled(call.argument));
      const isText = command?.use === "name" || command?.use === "text";
      const mayBeData = defining !== undefined && resolver.taken.has(defining);
      const isBody = command?.use === "body";
      if (!isText && !mayBeData)
        waiting.push({ tree: call.argument, parameters: isBody ? parameters : pending.parameters });
    }
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}
