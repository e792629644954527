import type { MethodAction, MethodDoc, Use } from "../commands/define.js";
import { methodCommands } from "../commands/index.js";
import { type CallNode, type Node, textOf } from "../syntax/tree.js";
import { CURRIED, type Kind, METHOD } from "../values/method-table.js";

/** A call that most likely runs a command of the table. */
export interface CommandCall {
  readonly phrase: string;
  readonly methodAction: MethodAction | undefined;
  readonly use: Use;
  /** The kind of its result, if that waits for a second step. */
  readonly gives: Kind | undefined;
}

/** What a call most likely does, as far as the text of the program tells. */
export interface ResolvedCall {
  readonly call: CallNode;
  /** Undefined for a method of the program's own, and for an unknown one. */
  readonly command: CommandCall | undefined;
  readonly isUnknown: boolean;
  /** The method that the chain is defining, from its `d` to its `e`. */
  readonly defining: string | undefined;
}

/** The text of an argument that is used as a name or printed. */
export function spelled(tree: Node): string {
  return textOf(tree).units;
}

export function* nodesOf(root: Node): Generator<Node> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if (node.kind === "call") waiting.push(node.receiver, node.argument);
  }
}

function commandCall(entry: MethodDoc, receiverKind: Kind): CommandCall {
  const { overloads } = entry;
  const likeliest = overloads.find(({ operands }) => operands[0].accepts(receiverKind)) ?? overloads[0];
  const { phrase, methodAction = entry.methodAction } = likeliest;
  const [use, ...otherUses] = overloads
    .filter((other) => other.phrase === phrase)
    .map(({ operands }) => operands[1].use);
  const isAgreed = otherUses.every((other) => other === use);
  return { phrase, methodAction, use: isAgreed ? use : "value", gives: entry.secondStep?.kind };
}

/** What is known of the object that a chain of calls has reached. */
interface Receiver {
  /** It is `@`, perhaps with methods added, so it may have any method that the program defines. */
  isSelf: boolean;
  /** The methods that the chain has defined on it. */
  readonly own: Set<string>;
  defining: string | undefined;
  /** The kind that an `a` would meet. */
  kind: Kind;
}

function advance(receiver: Receiver, { argument }: CallNode, command: CommandCall | undefined): void {
  const action = command?.methodAction;
  if (action === "addParameter") return;
  if (action === "end" && receiver.defining !== undefined) receiver.own.add(receiver.defining);
  else if (action === "remove") receiver.own.delete(spelled(argument));
  else if (action !== "begin") {
    receiver.own.clear();
    receiver.isSelf = false;
  }
  receiver.defining = action === "begin" ? spelled(argument) : undefined;
  receiver.kind = action === "begin" ? METHOD : (command?.gives ?? CURRIED);
}

/** Guesses what calls mean for the tools. A run looks methods up on the real objects. */
export class Resolver {
  /** The names of the methods that are defined, anywhere. */
  readonly defined = new Set<string>();
  /** The names of the methods whose body is taken: such a body may be data rather than code. */
  readonly taken = new Set<string>();
  readonly removed = new Set<string>();

  constructor(program: Node) {
    for (const tree of nodesOf(program)) {
      if (tree.kind !== "call") continue;
      const action = methodCommands.get(tree.selector.name)?.methodAction;
      if (action === "begin") this.defined.add(spelled(tree.argument));
      if (action === "take") this.taken.add(spelled(tree.argument));
      if (action === "remove") this.removed.add(spelled(tree.argument));
    }
  }

  resolve(head: Node, calls: readonly CallNode[]): ResolvedCall[] {
    const receiver: Receiver = {
      isSelf: head.kind === "self",
      own: new Set(),
      defining: undefined,
      kind: CURRIED,
    };
    return calls.map((call): ResolvedCall => {
      const { name } = call.selector;
      const command = this.commandFor(name, receiver);
      const wasDefining = receiver.defining;
      advance(receiver, call, command);
      const isUnknown = !command && !this.defined.has(name);
      return { call, command, isUnknown, defining: receiver.defining ?? wasDefining };
    });
  }

  /** The command of that name, unless a method of the program hides it. */
  private commandFor(name: string, { isSelf, own, defining, kind }: Receiver): CommandCall | undefined {
    const entry = methodCommands.get(name);
    if (!entry) return undefined;
    const command = commandCall(entry, kind);
    const action = command.methodAction;
    if (defining !== undefined && (action === "addParameter" || action === "end")) return command;
    const isHidden = own.has(name) || (isSelf && action !== "begin" && this.defined.has(name));
    return isHidden ? undefined : command;
  }
}
