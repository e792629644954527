import type { Effect } from "../../../core/commands.js";
import { onlyConsumes } from "../../../stack/tooling/format.js";
import { type Assignable, code, type FynylCommand } from "../commands/define.js";
import { assignments } from "../commands/syntax.js";
import { literalValue } from "../syntax/lower.js";
import { type Lexeme, scan } from "../syntax/scan.js";
import { assignedNames, type BlockNode, commandOf, entryOf, isMeta, type Node } from "../syntax/tree.js";
import { BLOCK } from "../values/value.js";

/**
 * In Fynyl code can become text, since a block prints as its source, and text can become code. This finds where
 * that cannot happen. It knows nothing of code that is read from input or a file, or put together from numbers.
 */
export class CodeUses {
  readonly names: ReadonlyMap<string, Assignable>;
  /** Whether it runs input or a file as code. */
  readsCode = false;
  private readonly functions = new Set<string>();
  private readonly runOnly = new Set<BlockNode>();
  /** The blocks that go straight into a variable, and the variables whose values may be shown. */
  private readonly stored = new Map<BlockNode, string>();
  private readonly shownVariables = new Set<string>();
  private readonly texts: Lexeme[] = [];
  private runsText = false;
  private evaluableTokens: ReadonlySet<string> | undefined;

  constructor(program: readonly Node[]) {
    this.names = assignedNames(program);
    this.findFunctions(program);
    this.visit(program);
  }

  /** The literals whose text the program may run. */
  get evaluable(): readonly Lexeme[] {
    return this.runsText ? this.texts : [];
  }

  /** Whether a token is in one of those. */
  mayEvaluate(token: string): boolean {
    this.evaluableTokens ??= new Set(this.evaluable.flatMap(tokensIn));
    return this.evaluableTokens.has(token);
  }

  /** Whether text that it runs may assign names that the parser does not see. */
  get mayAssignUnseen(): boolean {
    return Object.values(assignments).some(({ symbol }) => this.mayEvaluate(symbol));
  }

  /** Whether the source of a block may be printed or turned into a string. */
  mayShow(block: BlockNode): boolean {
    const variable = this.stored.get(block);
    if (variable === undefined) return !this.runOnly.has(block);
    return this.shownVariables.has(variable) || this.mayEvaluate(variable);
  }

  /** The command that a node is sure to run. */
  commandAt(node: Node | undefined): FynylCommand | undefined {
    return node?.kind === "word" && !this.names.has(node.text) ? commandOf(node) : undefined;
  }

  /** Whether a lexeme pushes one value, or none if it is a variable that has none yet. */
  isVariable(lexeme: Lexeme): boolean {
    return lexeme.kind !== "space" && !commandOf(lexeme) && !this.functions.has(lexeme.text);
  }

  private findFunctions(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (node.kind === "block") this.findFunctions(node.body);
      else if (node.kind === "assignment" && node.assigns === "function") this.functions.add(node.name.text);
    }
  }

  private visit(all: readonly Node[]): void {
    const taken = new Set(all.filter((_, index) => index > 0 && isMeta(all[index - 1])));
    const nodes = all.filter((node) => node.kind !== "space" || taken.has(node) || this.names.has(node.text));
    nodes.forEach((node, index) => {
      const [before, next] = [nodes[index - 1], nodes[index + 1]];
      const isTaken = taken.has(node);
      if (node.kind === "block") {
        this.visit(node.body);
        const isBody = isTaken && !taken.has(before) && this.commandAt(before) !== undefined;
        if (isBody || this.isUsedUp(nodes, index)) this.runOnly.add(node);
        else if (!isTaken && next?.kind === "assignment") this.stored.set(node, next.name.text);
      } else if (node.kind === "assignment") {
        if (isTaken) this.shownVariables.add(node.name.text);
        if (node.assigns === "function" && before?.kind !== "block") this.runsText = true;
      } else if (node.kind !== "unfinished") {
        if (this.names.has(node.text) && (isTaken || !this.isUsedUp(nodes, index))) {
          this.shownVariables.add(node.text);
        }
        if (mayRunText(nodes, index, taken)) this.runsText = true;
        if (readsCode(commandOf(node))) this.readsCode = true;
        const printer = isTaken ? undefined : this.commandAt(next);
        const isText = node.kind === "string" || node.kind === "character";
        if (isText && !(printer && onlyConsumes(printer))) this.texts.push(node);
      }
    });
  }

  /** Whether the block that a node pushes is run or refused by what follows. */
  private isUsedUp(nodes: readonly Node[], index: number): boolean {
    const [next, second] = [nodes[index + 1], nodes[index + 2]];
    if (next?.kind === "assignment") return next.assigns === "function";
    const command = this.commandAt(next);
    if (command) return isMeta(next) ? entryOf(second)?.passesBlock === true : usesUpBlock(command, 0);
    const user = next && this.onlyPushes(next) ? this.commandAt(second) : undefined;
    return user !== undefined && !isMeta(second) && usesUpBlock(user, 0) && usesUpBlock(user, 1);
  }

  private onlyPushes(node: Node): boolean {
    return (
      node.kind === "block" || ((node.kind === "number" || node.kind === "word") && this.isVariable(node))
    );
  }
}

/** With those of the strings inside it, and its single characters, of which other text can be made. */
function tokensIn(literal: Lexeme): string[] {
  const text = String(literalValue(literal) ?? "");
  return [...text, ...scan(text.replaceAll('"', " ")).map((lexeme) => lexeme.text)];
}

function usesUpBlock({ overloads }: FynylCommand, depth: number): boolean {
  return overloads.every(({ operands, implementation }) => {
    const operand = operands.at(-1 - depth);
    return operand !== undefined && (implementation.form === "control" || (operand.kinds & BLOCK) === 0);
  });
}

function readsCode(command: FynylCommand | undefined): boolean {
  const reads = (effects: readonly Effect[]): boolean =>
    effects.includes("input") || effects.includes("files");
  return command?.overloads.some(({ effects }) => effects.includes("eval") && reads(effects)) ?? false;
}

/** Whether a command takes a string for code, and has no literal blocks in the places for it. */
function mayRunText(nodes: readonly Node[], index: number, taken: ReadonlySet<Node>): boolean {
  const command = commandOf(nodes[index]);
  if (!command) return false;
  if (isMeta(nodes[index])) return entryOf(nodes[index + 1])?.passesBlock === true;
  const count = Math.max(
    ...command.overloads.map(({ operands }) => operands.filter((operand) => operand === code).length),
  );
  if (count === 0 || readsCode(command))
    return command.overloads.some(({ effects }) => effects.includes("eval"));
  const isBlockAt = (at: number): boolean => nodes[at]?.kind === "block" && !taken.has(nodes[at]);
  return !isBlockAt(index - 1) || !isBlockAt(index - count);
}
