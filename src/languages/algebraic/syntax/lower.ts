import type { Span } from "../../../core/span.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Arithmetic, Conditional, PrefixOverload, Return, Syntax } from "../commands/define.js";
import { customOperator, functionName } from "../commands/syntax.js";
import { type Kind, kindOfNumeral, parseNumeral } from "../values/value.js";
import { pace } from "./bounds.js";
import type { Definition, Node, Statement } from "./tree.js";

/**
 * Code for a stack machine. `test` skips to its `join` when the left side of `&` or `|` decides; all other
 * instructions run in order, so later stages are loops, however deep the expression is.
 */
export type Instruction = { readonly span: Span } & (
  | Atom
  | { readonly op: "setParameter"; readonly index: number }
  | { readonly op: "setGlobal" | "function"; readonly name: string }
  | { readonly op: "arithmetic"; readonly command: Arithmetic }
  | { readonly op: "prefix"; readonly command: Arithmetic; readonly overload: PrefixOverload }
  | { readonly op: "test" | "join"; readonly command: Conditional }
  | { readonly op: "return"; readonly command: Return }
  | { readonly op: "finish" | "print" | "drop" }
  | CallDetails
);

/** Pushes a literal or variable. */
export type Atom =
  | { readonly op: "number"; readonly value: Integer; readonly kind: Kind }
  | { readonly op: "parameter"; readonly index: number }
  | { readonly op: "global"; readonly name: string };

interface CallDetails {
  readonly op: "call";
  /** A function's name or an operator's key; without it the callee lies under the arguments. */
  readonly name: string | undefined;
  readonly command: Syntax;
  readonly count: number;
  readonly isTail: boolean;
}

export type CallInstruction = Instruction & CallDetails;

/** An expression whose value is the result of its body. */
interface Tail {
  readonly kind: "tail";
  readonly of: Node;
}

type Task = Node | Tail | Instruction;

export function lowerBody({ head, body }: Definition): Instruction[] {
  const code: Instruction[] = [];
  for (const [index, statement] of body.entries()) {
    const isLast = index === body.length - 1;
    lowerStatement(statement, head.parameters, isLast, code);
    const prints = statement.kind === "evaluation" && statement.prints;
    code.push({ op: isLast ? "finish" : prints ? "print" : "drop", span: statement.value.span });
  }
  return code;
}

/** A statement outside any body, which leaves its value on the stack. */
export function lower(statement: Statement): Instruction[] {
  const code: Instruction[] = [];
  lowerStatement(statement, [], false, code);
  return code;
}

/** Leaves the statement's value on the stack. */
function lowerStatement(
  statement: Statement,
  parameters: readonly string[],
  isLast: boolean,
  code: Instruction[],
): void {
  const tasks: Task[] = [tailIf(isLast && statement.kind === "evaluation", statement.value)];
  let count = code.length;
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    pace(count++);
    if ("op" in task) code.push(task);
    else tasks.push(...expand(task, parameters).reverse());
  }
  if (statement.kind === "evaluation") return;
  const { text: name } = statement.head;
  const index = parameters.indexOf(name);
  const span = statement.head;
  code.push(index < 0 ? { op: "setGlobal", name, span } : { op: "setParameter", index, span });
}

function tailIf(isTail: boolean, expression: Node): Node | Tail {
  return isTail ? { kind: "tail", of: expression } : expression;
}

/** What evaluating one node comes to, in order. */
function expand(task: Node | Tail, parameters: readonly string[]): Task[] {
  const isTail = task.kind === "tail";
  const node = isTail ? task.of : task;
  const { span } = node;
  switch (node.kind) {
    case "number":
      return [{ op: "number", value: parseNumeral(node.text), kind: kindOfNumeral(node.text), span }];
    case "variable": {
      const index = parameters.indexOf(node.text);
      return [index < 0 ? { op: "global", name: node.text, span } : { op: "parameter", index, span }];
    }
    case "function":
      return [{ op: "function", name: node.text, span }];
    case "group":
      return [tailIf(isTail, node.operand)];
    case "prefix":
      return [node.operand, { op: "prefix", command: node.command, overload: node.overload, span }];
    case "return":
      return [tailIf(true, node.operand), { op: "return", command: node.command, span }];
    case "binary": {
      const { command, left, right } = node;
      if (command.form === "arithmetic") return [left, right, { op: "arithmetic", command, span }];
      return [left, { op: "test", command, span }, tailIf(isTail, right), { op: "join", command, span }];
    }
    case "call": {
      const { callee, operands } = node;
      const name = callee.kind === "function" ? callee.text : undefined;
      const call: Instruction = {
        op: "call",
        name,
        command: functionName,
        count: operands.length,
        isTail,
        span,
      };
      return name === undefined ? [callee, ...operands, call] : [...operands, call];
    }
    case "operator": {
      const { head, operands } = node;
      return [
        ...operands,
        { op: "call", name: head.key, command: customOperator, count: operands.length, isTail, span },
      ];
    }
  }
}
