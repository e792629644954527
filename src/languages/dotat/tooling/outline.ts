import type { OutlineNode } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { previewInteger } from "../../../numbers/integer.js";
import { methodCall, SELF } from "../commands/index.js";
import { parse } from "../syntax/parse.js";
import { type CallNode, chainOf, type Tree } from "../syntax/tree.js";
import { type ResolvedCall, Resolver, spelled } from "./resolve.js";

/** What a golfer would write beside each built-in method; `%` stands for the argument's text. */
const PHRASES = new Map([
  ["~", "not: 0 if that is nil, else nil"],
  ["&", "if that is not nil, then"],
  ["|", "if that is nil, then"],
  ["d", "define the method %"],
  ["e", "with the body"],
  ["u", "remove the method %"],
  ["t", "take the body of % as an expression"],
  ["g", "read a character, or nil at the end"],
  ["p", "print %"],
  ["+", "plus"],
  ["-", "minus"],
  ["*", "times"],
  ["/", "divided by"],
  ["%", "modulo"],
  ["=", "is equal to"],
  ["<>", "is not equal to"],
  ["<", "is less than"],
  ["<=", "is at most"],
  [">", "is greater than"],
  [">=", "is at least"],
  ["2t", "as an expression"],
  ["m", "run the expression, with the argument"],
  ["l", "its left branch"],
  ["r", "its right branch"],
  ["sl", "with its left branch set to"],
  ["sr", "with its right branch set to"],
  ["s", "replace the variable %"],
  ["ss", "its text from the index"],
  ["sc", "compare its text with"],
  ["2n", "as a number"],
]);

const ARGUMENT_PHRASES = {
  parameter: "with the parameter %",
  argument: "and the next argument",
  replacement: "by",
  length: "up to the length",
};

const IGNORING = ["~", "g", "2t", "l", "r", "2n"];

/** How the code of an argument is used: as text, not at all, or evaluated among these parameters. */
type Use = "text" | "unused" | ReadonlySet<string>;

function quoted(text: string): string {
  return JSON.stringify(cutShort(text, 40));
}

function describeLeaf(leaf: Exclude<Tree, CallNode>, use: Use): string {
  if (typeof use === "string") return use === "text" ? `the text ${quoted(spelled(leaf))}` : "(unused)";
  if (leaf.kind === "number") return `the number ${previewInteger(leaf.value)}`;
  if (leaf.kind === "self")
    return use.size > 0 ? "the object that the method was called on" : "nil (outside a method)";
  const name = cutShort(leaf.name, 40);
  return use.has(leaf.name) ? `the parameter ${name}` : `the name ${quoted(name)}, which is nil if evaluated`;
}

function phraseOf({ call: { selector }, role }: ResolvedCall): string {
  if (role === "builtin") return PHRASES.get(selector.name) as string;
  if (role === "defined") return "call % with";
  return role === "unknown" ? "call %, which nothing defines, with" : ARGUMENT_PHRASES[role];
}

/** An argument's code and the list that its nodes go into. */
interface Job {
  readonly tree: Tree;
  readonly use: Use;
  readonly nodes: OutlineNode[];
}

function outlineLeaf(leaf: Exclude<Tree, CallNode>, use: Use): OutlineNode {
  return { span: { start: leaf.start, end: leaf.end }, description: describeLeaf(leaf, use) };
}

function outlineChain({ tree, use, nodes }: Job, resolver: Resolver, jobs: Job[]): void {
  const addCall = (call: CallNode, about: Pick<OutlineNode, "symbol" | "description">, inner: Use): void => {
    const children: OutlineNode[] = [];
    nodes.push({ span: { start: call.start, end: call.end }, ...about, children });
    jobs.push({ tree: call.argument, use: inner, nodes: children });
  };
  const { head, calls } = chainOf(tree);
  const symbol = head.kind === "self" && typeof use !== "string" ? { symbol: SELF } : {};
  if (head.end > head.start) nodes.push({ ...outlineLeaf(head, use), ...symbol });
  if (typeof use === "string") {
    for (const call of calls) {
      addCall(
        call,
        { description: use === "text" ? `the text ${quoted(call.selector.name)}` : "(unused)" },
        use,
      );
    }
    return;
  }
  let parameters = new Set<string>();
  for (const resolved of resolver.resolve(head, calls)) {
    const { call, role } = resolved;
    const { name } = call.selector;
    const phrase = phraseOf(resolved);
    if (role === "defined" || role === "unknown") {
      addCall(call, { symbol: methodCall.symbol, description: phrase.replace("%", () => quoted(name)) }, use);
      continue;
    }
    if (name === "d") parameters = new Set();
    if (role === "parameter") parameters.add(spelled(call.argument));
    const inner = phrase.includes("%")
      ? "text"
      : IGNORING.includes(name)
        ? "unused"
        : name === "e"
          ? parameters
          : use;
    addCall(
      call,
      { symbol: name, description: phrase.replace("%", () => quoted(spelled(call.argument))) },
      inner,
    );
  }
}

export function outline(source: string): OutlineNode[] {
  const program = parse(source);
  if (program.kind !== "call") return [outlineLeaf(program, new Set())];
  const resolver = new Resolver(program);
  const nodes: OutlineNode[] = [];
  const jobs: Job[] = [{ tree: program, use: new Set(), nodes }];
  for (let job = jobs.pop(); job; job = jobs.pop()) outlineChain(job, resolver, jobs);
  return nodes;
}
