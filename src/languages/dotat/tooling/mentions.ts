import type { Span } from "../../../core/span.js";
import { expression, type Use } from "../commands/define.js";
import { methodCommands } from "../commands/index.js";
import { parse } from "../syntax/parse.js";
import { scan } from "../syntax/scan.js";
import { type CallNode, chainOf, type Node } from "../syntax/tree.js";
import { RUN } from "../values/method-table.js";
import { type ResolvedCall, Resolver, spelled } from "./resolve.js";

/** One definition of a method. */
export interface Scope {
  readonly method: string;
  readonly parameters: Set<string>;
  /** Tells it from the others. */
  readonly start: number;
  /** The methods that are defined in one go with it, which `@` is sure to have in its body. */
  readonly siblings: Set<string>;
}

/** A place where a method or variable is spelled. */
export interface Mention extends Span {
  readonly kind: "method" | "variable";
  readonly name: string;
  readonly isDefinition: boolean;
  /** The definition whose head or body it is in. */
  readonly scope: Scope | undefined;
  /** Whether it may mean either a method of the program or the built-in one of that name. */
  readonly isAmbiguous?: boolean;
  /** Whether the name is the text of a whole tree, of which the span is only the start. */
  readonly isCompound?: boolean;
}

interface Pending {
  readonly tree: Node;
  readonly scope: Scope | undefined;
}

/** Where a program spells its names, as far as its text tells. Throws its syntax error. */
export class Mentions {
  /** In source order. */
  readonly all: Mention[] = [];
  /** The definitions whose bodies may become expression objects, which can be printed and taken apart. */
  readonly exposed = new Set<Scope>();
  /** The names of methods and variables in those bodies, each with the method that has it. */
  readonly exposedWords = new Map<string, string>();
  /** Why it is not certain which arguments are code. */
  doubt: string | undefined;
  private readonly resolver: Resolver;
  private readonly methodSpans = new Map<number, Span>();
  private readonly bodies: Pending[] = [];
  private readonly pending: Pending[];
  private readonly removed = new Set<string>();
  private takesExpressions = false;

  constructor(source: string) {
    const program = parse(source);
    this.resolver = new Resolver(program);
    let dot = 0;
    for (const lexeme of scan(source).lexemes) {
      if (lexeme.kind === "dot") dot = lexeme.start;
      else if (lexeme.kind === "method") this.methodSpans.set(dot, lexeme);
    }
    for (const node of nodesOf(program)) if (node.kind === "call") this.survey(node);
    this.pending = [{ tree: program, scope: undefined }];
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.chain(next);
    this.all.sort((a, b) => a.start - b.start);
    this.expose();
  }

  private survey({ selector: { command }, argument }: CallNode): void {
    if (command?.methodAction === "remove") this.removed.add(spelled(argument));
    const takesOne = command?.overloads.some(({ operands }) => operands[1] === expression);
    if (takesOne || command?.substitutes) this.takesExpressions = true;
  }

  private chain({ tree, scope }: Pending): void {
    const { head, calls } = chainOf(tree);
    if (head.kind === "name") this.add("variable", head, false, scope);
    let siblings = new Set<string>();
    let draft: Scope | undefined;
    /** What the receiver is, apart from the methods that the chain has just defined on it. */
    let receiver: Node["kind"] = head.kind;
    for (const resolved of this.resolver.resolve(head, calls)) {
      const { call, command } = resolved;
      const { argument } = call;
      const action = command?.methodAction;
      const inherited = receiver === "self" ? scope?.siblings : undefined;
      if (draft && action === "addParameter") {
        draft.parameters.add(spelled(argument));
        this.add("variable", argument, true, draft);
      } else if (draft && action === "end") {
        siblings.add(draft.method);
        this.bodies.push({ tree: argument, scope: draft });
        this.pending.push({ tree: argument, scope: draft });
        if (draft.parameters.size === 0) this.doubt = "a method has no parameter, so it is never defined";
        draft = undefined;
      } else {
        if (draft || action === "end") this.doubt = PIECEMEAL;
        const isOwn = !draft && (siblings.has(call.selector.name) || inherited?.has(call.selector.name));
        this.call(resolved, scope, isOwn ? "own" : receiver === "number" && !draft ? "builtIn" : "unknown");
        draft =
          action === "begin"
            ? { method: spelled(argument), parameters: new Set(), start: call.start, siblings }
            : undefined;
        if (draft) continue;
        receiver = "call";
        siblings = new Set();
      }
    }
    if (draft) this.doubt = PIECEMEAL;
  }

  private call(
    { call, command }: ResolvedCall,
    scope: Scope | undefined,
    meaning: "own" | "builtIn" | "unknown",
  ): void {
    const { selector, argument } = call;
    const { name } = selector;
    const builtIn = methodCommands.get(name);
    const isHidden = builtIn !== undefined && this.resolver.defined.has(name);
    const isAmbiguous =
      isHidden &&
      (meaning === "unknown" || this.removed.has(name) || (meaning === "own") === (command !== undefined));
    if (!builtIn || (isHidden && (isAmbiguous || meaning === "own"))) {
      const { start, end } = this.methodSpans.get(call.start) as Span;
      this.all.push({ kind: "method", name, start, end, isDefinition: false, scope, isAmbiguous });
    }
    if (
      isAmbiguous &&
      builtIn.overloads.some(({ operands }) => isSpelledOut(operands[1].use) || operands[1].use === "body")
    ) {
      this.doubt = `it is not certain where ${name} is the built-in method, whose argument is not run`;
    }
    const action = command?.methodAction;
    if (action === "begin" || action === "remove" || action === "take") {
      this.add(
        "method",
        argument,
        action === "begin",
        scope,
        action !== "begin" && methodCommands.has(spelled(argument)),
      );
    } else if (!command || !isSpelledOut(command.use)) {
      this.pending.push({ tree: argument, scope });
    }
  }

  private add(
    kind: Mention["kind"],
    tree: Node,
    isDefinition: boolean,
    scope: Scope | undefined,
    isAmbiguous = false,
  ): void {
    const { start, end } = chainOf(tree).head;
    this.all.push({
      kind,
      name: spelled(tree),
      start,
      end,
      isDefinition,
      scope,
      isAmbiguous,
      isCompound: tree.kind === "call",
    });
  }

  /** `t` takes a body by its name, or a curried call's by `a`; any object with an `m` passes for an expression. */
  private expose(): void {
    const { taken } = this.resolver;
    const takesCurried = [...taken].some((name) =>
      methodCommands.get(name)?.overloads.some(({ methodAction }) => methodAction),
    );
    let coveredUntil = -1;
    for (const { tree, scope } of this.bodies.sort(
      (a, b) => (a.scope as Scope).start - (b.scope as Scope).start,
    )) {
      const { method, parameters, start } = scope as Scope;
      const isTaken =
        taken.has(method) ||
        (method === RUN && this.takesExpressions) ||
        (takesCurried && parameters.size > 1);
      if (isTaken || start < coveredUntil) this.exposed.add(scope as Scope);
      if (!isTaken || start < coveredUntil) continue;
      for (const node of nodesOf(tree)) {
        coveredUntil = Math.max(coveredUntil, node.end);
        this.exposedWords.set(node.kind === "call" ? node.selector.name : spelled(node), method);
      }
    }
  }
}

const PIECEMEAL = "a method is defined in pieces, so it is not certain which arguments are names";

function isSpelledOut(use: Use): boolean {
  return use === "name" || use === "text";
}

function* nodesOf(root: Node): Generator<Node> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if (node.kind === "call") waiting.push(node.receiver, node.argument);
  }
}
