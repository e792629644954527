import { effectsOf } from "../../../../core/commands.js";
import { ProgramError } from "../../../../core/errors.js";
import type { RewriteContext } from "../../../../core/golfing/index.js";
import type { Span } from "../../../../core/span.js";
import { WrappedSource } from "../../../../core/wrapping.js";
import { parseSource } from "../../syntax/parse.js";
import { manualSymbols, originalSymbols } from "../../syntax/symbols.js";
import { type Node, prefixOrder } from "../../syntax/tree.js";

interface Facts extends Span {
  /** Whether it does no more than give a value. */
  readonly isPure: boolean;
}

/** A program between its header and footer, with the extent of each expression. */
export class Script {
  readonly source: WrappedSource;
  readonly root: Node;
  /** The expressions that lie wholly in the code, outermost first. Operands that are left out are not among them. */
  readonly nodes: readonly Node[];
  private readonly facts = new Map<Node, Facts>();

  static of(code: string, context: RewriteContext): Script | undefined {
    const source = WrappedSource.of(code, context);
    try {
      return new Script(source, parseSource(source.text, context.original ? originalSymbols : manualSymbols));
    } catch (error) {
      if (error instanceof ProgramError) return undefined;
      throw error;
    }
  }

  private constructor(source: WrappedSource, root: Node) {
    this.source = source;
    this.root = root;
    const all = [...prefixOrder(root)];
    for (const node of all.toReversed()) {
      const { start, operands, command, applied } = node;
      const last = operands.at(-1);
      const isQuiet = [command, applied?.command].every(
        (each) => !each || (effectsOf(each).length === 0 && each.form !== "loop"),
      );
      const isPure = isQuiet && operands.every((operand) => this.isPure(operand));
      this.facts.set(node, { start, end: last ? this.extentOf(last).end : node.end, isPure });
    }
    this.nodes = all.filter((node) => node.end > node.start && source.isInCode(this.extentOf(node)));
  }

  extentOf(node: Node): Span {
    return this.facts.get(node) as Facts;
  }

  isPure(node: Node): boolean {
    return (this.facts.get(node) as Facts).isPure;
  }

  textOf(node: Node): string {
    const { start, end } = this.extentOf(node);
    return this.source.text.slice(start, end);
  }

  /** Whether no code follows it. Operands that are left out may. */
  isLast(node: Node): boolean {
    return this.extentOf(node).end === this.source.text.length;
  }

  /** The code with a span of the whole text replaced. */
  spliced(span: Span, replacement: string): string {
    const { start, end } = this.source.toCode(span) as Span;
    return this.source.code.slice(0, start) + replacement + this.source.code.slice(end);
  }

  replaced(node: Node, replacement: string): string {
    return this.spliced(this.extentOf(node), replacement);
  }
}
