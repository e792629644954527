import type { Span } from "../../../core/span.js";
import { isNumeric, type Use } from "../commands/define.js";
import { methodCommands } from "../commands/index.js";
import { parse } from "../syntax/parse.js";
import { scan } from "../syntax/scan.js";
import { chainOf, type Node } from "../syntax/tree.js";
import { NUMBER } from "../values/method-table.js";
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

/** An expression, and the definition whose body it is in. */
interface Pending {
  readonly tree: Node;
  readonly scope: Scope | undefined;
}

export interface Body extends Pending {
  readonly scope: Scope;
}

/** Whose method a call runs, if the program defines one of the same name as a built-in one. */
type Meaning = "own" | "builtIn" | "unknown";

const PIECEMEAL = "a method is defined in pieces, so it is not certain which arguments are names";

/** Where a program spells its names, as far as its text tells. Throws its syntax error. */
export class Mentions {
  readonly program: Node;
  readonly resolver: Resolver;
  /** In source order. */
  readonly all: Mention[] = [];
  readonly bodies: Body[] = [];
  /** Why it is not certain which arguments are code. */
  doubt: string | undefined;
  /** By the offsets of their dots. */
  private readonly methodSpans = new Map<number, Span>();
  private readonly pending: Pending[];

  constructor(source: string) {
    this.program = parse(source);
    this.resolver = new Resolver(this.program);
    let dot = 0;
    for (const lexeme of scan(source).lexemes) {
      if (lexeme.kind === "dot") dot = lexeme.start;
      else if (lexeme.kind === "method") this.methodSpans.set(dot, lexeme);
    }
    this.pending = [{ tree: this.program, scope: undefined }];
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.chain(next);
    this.all.sort((a, b) => a.start - b.start);
    this.bodies.sort((a, b) => a.scope.start - b.scope.start);
  }

  private chain({ tree, scope }: Pending): void {
    const { head, calls } = chainOf(tree);
    if (head.kind === "name") this.all.push(mentionOf("variable", head, false, scope));
    // The receiver is sure to have the methods that the chain has just defined, and those that it inherits.
    let siblings = new Set<string>();
    let inherited = head.kind === "self" ? scope?.siblings : undefined;
    let hasNoOthers = head.kind === "number";
    let draft: Scope | undefined;
    for (const resolved of this.resolver.resolve(head, calls)) {
      const { call, command } = resolved;
      const { name } = call.selector;
      const action = command?.methodAction;
      if (draft && (action === "addParameter" || action === "end")) {
        draft = this.define(draft, call.argument, action);
        continue;
      }
      if (draft || action === "end") this.doubt = PIECEMEAL;
      const isOwn = siblings.has(name) || inherited?.has(name);
      const isBuiltIn = this.call(resolved, scope, isOwn ? "own" : hasNoOthers ? "builtIn" : "unknown");
      if (action === "begin") {
        draft = { method: spelled(call.argument), parameters: new Set(), start: call.start, siblings };
        continue;
      }
      draft = undefined;
      siblings = new Set();
      inherited = undefined;
      hasNoOthers = isBuiltIn && (action === "take" || isNumeric(call.selector.overloads[NUMBER]));
    }
    if (draft) this.doubt = PIECEMEAL;
  }

  /** Gives the definition if it goes on. */
  private define(draft: Scope, argument: Node, action: "addParameter" | "end"): Scope | undefined {
    if (action === "addParameter") {
      draft.parameters.add(spelled(argument));
      this.all.push(mentionOf("variable", argument, true, draft));
      return draft;
    }
    if (draft.parameters.size === 0) this.doubt = "a method has no parameter, so it is never defined";
    draft.siblings.add(draft.method);
    this.bodies.push({ tree: argument, scope: draft });
    this.pending.push({ tree: argument, scope: draft });
    return undefined;
  }

  /** Gives whether the call is sure to run no method of the program's. */
  private call({ call, command }: ResolvedCall, scope: Scope | undefined, meaning: Meaning): boolean {
    const { selector, argument } = call;
    const { name } = selector;
    const { defined, removed } = this.resolver;
    const builtIn = methodCommands.get(name);
    const guess: Meaning = command ? "builtIn" : "own";
    const isAmbiguous =
      builtIn !== undefined && defined.has(name) && (meaning !== guess || removed.has(name));
    if (isAmbiguous || !command) {
      const { start, end } = this.methodSpans.get(call.start) as Span;
      this.all.push({ kind: "method", name, start, end, isDefinition: false, scope, isAmbiguous });
    }
    if (isAmbiguous && builtIn.overloads.some(({ operands }) => isQuoted(operands[1].use))) {
      this.doubt = `it is not certain where ${name} is the built-in method, whose argument is not run`;
    }
    const action = command?.methodAction;
    if (action === "begin" || action === "remove" || action === "take") {
      const mention = mentionOf("method", argument, action === "begin", scope);
      this.all.push({ ...mention, isAmbiguous: action !== "begin" && methodCommands.has(mention.name) });
    } else if (!command || !isQuoted(command.use)) {
      this.pending.push({ tree: argument, scope });
    }
    return command !== undefined && !isAmbiguous;
  }
}

function mentionOf(
  kind: Mention["kind"],
  tree: Node,
  isDefinition: boolean,
  scope: Scope | undefined,
): Mention {
  const { start, end } = chainOf(tree).head;
  return { kind, name: spelled(tree), start, end, isDefinition, scope, isCompound: tree.kind === "call" };
}

function isQuoted(use: Use): boolean {
  return use !== "value" && use !== "unused";
}
