import type { OutlineNode } from "../../../core/language.js";
import { cutShort, QUOTED_LENGTH } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import type { AlgebraicCommand } from "../commands/define.js";
import { impliedProduct } from "../commands/numbers.js";
import { brackets, customOperator, equals, functionName, numeral, variable } from "../commands/syntax.js";
import { parse } from "../syntax/parse.js";
import type { Definition, Node, Statement } from "../syntax/tree.js";

/** Deeper nodes are listed beside their parent, which keeps tools that recurse within their stack. */
const MAX_LEVELS = 500;

const ROLES: Partial<Record<Node["kind"], OutlineNode["role"]>> = { number: "literal", group: "heading" };

/** An expression that is still to be described. */
interface Task {
  readonly expression: Node;
  readonly siblings: OutlineNode[];
  readonly level: number;
  /** Words to put before the first node. */
  readonly lead: string;
}

/** Reads from left to right: an operator follows its left side, and has the rest as its children. */
export function outline(source: string): OutlineNode[] {
  const nodes: OutlineNode[] = [];
  const describer = new Describer();
  for (const line of parse(source).lines) {
    if (line.kind === "definition") nodes.push(describeDefinition(line));
    else describer.statement(line, nodes, "print: ");
  }
  return nodes;
}

function describeDefinition({ head, body }: Definition): OutlineNode {
  const children: OutlineNode[] = [];
  const describer = new Describer(head.parameters);
  for (const statement of body) {
    const prints = statement.kind === "evaluation" && statement.prints;
    describer.statement(statement, children, prints ? "print: " : "");
  }
  const description = `define ${cutShort(head.text, QUOTED_LENGTH)} as`;
  return { ...node(head, equals, description, children), role: "heading" };
}

function node(
  { start, end }: Span,
  { symbol }: AlgebraicCommand,
  description: string,
  children: OutlineNode[],
): OutlineNode {
  return { span: { start, end }, symbol, description, readsOn: true, children };
}

class Describer {
  /** Undefined at the top level. */
  private readonly parameters: readonly string[] | undefined;
  /** The globals that the top level has read or set so far. */
  private readonly seen = new Set<string>();
  /** The last is done first. */
  private readonly tasks: (Task | (() => void))[] = [];

  constructor(parameters?: readonly string[]) {
    this.parameters = parameters;
  }

  statement(statement: Statement, nodes: OutlineNode[], lead: string): void {
    if (statement.kind === "evaluation") {
      this.walk({ expression: statement.value, siblings: nodes, level: 0, lead });
      return;
    }
    const { head, value } = statement;
    const children: OutlineNode[] = [];
    nodes.push(node(head, equals, `set ${head.text} to`, children));
    this.walk({ expression: value, siblings: children, level: 1, lead: "" });
    this.seen.add(head.text);
  }

  private walk(first: Task): void {
    this.describe(first);
    for (let task = this.tasks.pop(); task; task = this.tasks.pop()) {
      if (typeof task === "function") task();
      else this.describe(task);
    }
  }

  private describe(task: Task): void {
    const { expression, siblings, level } = task;
    /** Adds the expression's own node, after the nodes of `left`. */
    const add = (
      command: AlgebraicCommand,
      words: string,
      inner: readonly Node[] = [],
      left?: Node,
    ): void => {
      const firstLead = expression.kind === "call" ? "with " : "";
      const children: OutlineNode[] = [];
      const target = level < MAX_LEVELS ? children : siblings;
      for (const [index, operand] of [...inner.entries()].reverse()) {
        this.tasks.push({
          expression: operand,
          siblings: target,
          level: level + 1,
          lead: index > 0 ? "and " : firstLead,
        });
      }
      const { start, end } = expression.span;
      const span = { start, end: command === impliedProduct ? start : end };
      const own = node(span, command, (left ? "" : task.lead) + words, children);
      this.tasks.push(() => siblings.push({ ...own, role: ROLES[expression.kind] }));
      if (left) this.tasks.push({ ...task, expression: left });
    };
    switch (expression.kind) {
      case "number":
        add(numeral, cutShort(expression.text, QUOTED_LENGTH));
        break;
      case "variable":
        add(variable, this.variable(expression.text));
        break;
      case "function":
        add(functionName, `the function ${cutShort(expression.text, QUOTED_LENGTH)}`);
        break;
      case "group":
        add(brackets, "the value of", [expression.operand]);
        break;
      case "prefix":
        add(expression.command, expression.overload.phrase, [expression.operand]);
        break;
      case "return":
        add(expression.command, expression.command.overloads[0].phrase, [expression.operand]);
        break;
      case "binary": {
        const { command, left, right } = expression;
        add(command, command.overloads[0].phrase, [right], left);
        break;
      }
      case "call": {
        const { callee, operands } = expression;
        if (callee.kind === "function")
          add(functionName, `call ${cutShort(callee.text, QUOTED_LENGTH)}`, operands);
        else add(functionName, "call that", operands, callee);
        break;
      }
      case "operator": {
        const { head, operands } = expression;
        const title = cutShort(head.text);
        if (head.parts[0].kind === "symbol")
          add(customOperator, operands.length > 0 ? `${title} of` : title, operands);
        else
          add(
            customOperator,
            `apply ${title} to that${operands.length > 1 ? " and" : ""}`,
            operands.slice(1),
            operands[0],
          );
      }
    }
  }

  private variable(name: string): string {
    if (this.parameters) return this.parameters.includes(name) ? name : `the global ${name}`;
    if (this.seen.has(name)) return name;
    this.seen.add(name);
    return `${name}, from input`;
  }
}
