import { impliedProduct } from "../commands/numbers.js";
import { parse } from "../syntax/parse.js";
import { type Lexeme, scan } from "../syntax/scan.js";
import type { Definition, Head, Node, Statement } from "../syntax/tree.js";

export type Role =
  | "number"
  | "variable"
  | "parameter"
  | "function"
  /** Of a custom operator. */
  | "symbol"
  | "infix"
  | "prefix"
  | "equals"
  | "comma"
  | "openGroup"
  | "openCall"
  | "close"
  | "openBody"
  | "closeBody";

/** A lexeme with what the parser made of it. */
export interface Part {
  readonly lexeme: Lexeme;
  readonly role: Role;
  /** In the syntax tree. */
  readonly depth: number;
  /** The statement or definition that it is the first of, unless that shares its line with a head. */
  readonly starts: Statement | Definition | undefined;
  /** Whether it is on the left side of an `=`. */
  readonly isInHead: boolean;
  /** The head of the definition that it is in. */
  readonly scope: Head | undefined;
  /** Of a symbol: its operator, and its index among the parts of that pattern. */
  readonly pattern: { readonly head: Head; readonly index: number } | undefined;
}

type Task = { readonly depth: number } & (
  | { readonly node: Node }
  | { readonly role: Role; readonly pattern?: Part["pattern"] }
);

const HEAD_ROLES: Readonly<Record<string, Role>> = { "(": "openCall", ",": "comma", ")": "close" };

/** Every lexeme of a program, in order. Throws its syntax error. */
export function partsOf(source: string): Part[] {
  const { lines } = parse(source);
  const reader = new RoleReader(scan(source));
  for (const line of lines) reader.line(line);
  return reader.parts;
}

/** Equal for two programs that parse alike, given how to tell their lexemes apart. */
export function shapeOf(parts: readonly Part[], identify: (part: Part) => string | number): string {
  return parts.map((part) => `${part.role} ${part.depth} ${part.starts?.kind} ${identify(part)}`).join("\n");
}

/** Walks the tree in source order, taking a lexeme for each thing that it meets. */
class RoleReader {
  readonly parts: Part[] = [];
  private readonly lexemes: readonly Lexeme[];
  private starts: Part["starts"];
  private scope: Head | undefined;
  private isInHead = false;

  constructor(lexemes: readonly Lexeme[]) {
    this.lexemes = lexemes;
  }

  line(line: Statement | Definition): void {
    this.starts = line;
    this.scope = line.kind === "definition" ? line.head : undefined;
    if (line.kind !== "definition") {
      this.statement(line);
      return;
    }
    this.head(line.head);
    const hasBraces = this.next.text === "{";
    if (hasBraces) this.take("openBody", 0);
    for (const statement of line.body) {
      if (hasBraces) this.starts = statement;
      this.statement(statement);
    }
    if (hasBraces) this.take("closeBody", 0);
  }

  private get next(): Lexeme {
    return this.lexemes[this.parts.length];
  }

  private statement(statement: Statement): void {
    if (statement.kind === "assignment") this.head(statement.head);
    const tasks: Task[] = [{ node: statement.value, depth: 0 }];
    for (let task = tasks.pop(); task; task = tasks.pop()) {
      if ("node" in task) tasks.push(...expand(task.node, task.depth + 1).reverse());
      else this.take(task.role, task.depth, task.pattern);
    }
  }

  private head(head: Head): void {
    this.isInHead = true;
    head.parts.forEach(({ kind, text }, index) => {
      if (kind === "variable") this.take(kind, 0);
      else if (head.defines === "operator") this.take("symbol", 0, { head, index });
      else this.take(HEAD_ROLES[text] ?? "function", 0);
    });
    this.isInHead = false;
    this.take("equals", 0);
  }

  private take(role: Role, depth: number, pattern?: Part["pattern"]): void {
    const { next: lexeme, starts, isInHead, scope } = this;
    const isParameter = role === "variable" && scope?.parameters.includes(lexeme.text);
    this.parts.push({
      lexeme,
      role: isParameter ? "parameter" : role,
      depth,
      starts,
      isInHead,
      scope,
      pattern,
    });
    this.starts = undefined;
  }
}

function expand(node: Node, depth: number): Task[] {
  const own = (role: Role): Task => ({ role, depth });
  const inner = (operand: Node): Task => ({ node: operand, depth });
  switch (node.kind) {
    case "group":
      return [own("openGroup"), inner(node.operand), own("close")];
    case "prefix":
    case "return":
      return [own("prefix"), inner(node.operand)];
    case "binary":
      return [
        inner(node.left),
        ...(node.command === impliedProduct ? [] : [own("infix")]),
        inner(node.right),
      ];
    case "call": {
      const operands = node.operands.flatMap((operand) => [own("comma"), inner(operand)]).slice(1);
      return [inner(node.callee), own("openCall"), ...operands, own("close")];
    }
    case "operator": {
      const { head, operands } = node;
      let taken = 0;
      return head.parts.map(({ kind }, index) =>
        kind === "variable" ? inner(operands[taken++]) : { role: "symbol", depth, pattern: { head, index } },
      );
    }
    default:
      return [own(node.kind)];
  }
}
