import { effectsOf, whatItTakes } from "../../../core/commands.js";
import { type Fix, inserting } from "../../../core/edit.js";
import { withHint } from "../../../core/hints.js";
import type { Warning } from "../../../core/language.js";
import type { Span } from "../../../core/span.js";
import { ANY_KIND, type StackOverload } from "../../../stack/commands/define.js";
import { KnownStack, type Nouns, withoutHeaderNeeds } from "../../../stack/tooling/known-stack.js";
import { endsProgram, type JaglCommand } from "../commands/define.js";
import { commandsFor } from "../commands/modes.js";
import { describeFill } from "../run/interpret.js";
import { hintAt } from "../syntax/hints.js";
import { mayExtendNumber } from "../syntax/scan.js";
import type { Atom, Group, Node } from "../syntax/tree.js";
import { ARRAY, BLOCK, NUMBER } from "../values/value.js";

const LITERAL_KINDS = { number: NUMBER, string: ARRAY, array: ARRAY, block: BLOCK, shorthand: BLOCK };
const NOUNS: Nouns = [
  [NUMBER, "a number"],
  [ARRAY, "an array"],
  [BLOCK, "a block"],
];
const SWAP = "S";

/** A program that converts its input to a number means it to be one. */
const TRUSTS_LIKELY = true;

/** Commands that find no overload, and shorthand that was not meant, in one mode. */
export function flowWarnings(source: string, program: readonly Node[], original: boolean): Warning[] {
  const flow = new Flow(source, commandsFor(original));
  const unused = flow.run(program, KnownStack.empty()).known.flatMap(({ ifUnused }) => ifUnused ?? []);
  return [...withoutHeaderNeeds(flow.found, program[0]?.start), ...new Set(unused)];
}

/** An abstract interpreter. It goes through each block once. */
class Flow {
  readonly found: Warning[] = [];
  private readonly source: string;
  private readonly commands: ReadonlyMap<string, JaglCommand>;

  constructor(source: string, commands: ReadonlyMap<string, JaglCommand>) {
    this.source = source;
    this.commands = commands;
  }

  run(nodes: readonly Node[], atFirst: KnownStack): KnownStack {
    let stack = atFirst;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const user = this.commandAt(nodes[index + 1]);
      if (node.kind === "command") {
        if (endsProgram(this.commandAt(node))) return KnownStack.unknown();
        this.step(nodes, index, stack);
      } else if ((node.kind === "block" || node.kind === "shorthand") && user) {
        stack = this.runBlock(nodes, index++, user, stack);
      } else {
        if (node.kind === "block") this.run(node.children, KnownStack.unknown());
        stack.push(LITERAL_KINDS[node.kind]);
      }
    }
    return stack;
  }

  private commandAt(node: Node | undefined): JaglCommand | undefined {
    return node?.kind === "command" ? this.commands.get(node.text) : undefined;
  }

  private step(nodes: readonly Node[], index: number, stack: KnownStack): void {
    const command = this.commandAt(nodes[index]);
    const choices = command ? stack.choices(command) : [];
    if (command && choices.length === 0) this.found.push(this.mismatch(nodes, index, command, stack));
    if (command && choices.length > 0) stack.follow(choices, TRUSTS_LIKELY);
    else stack.forget();
  }

  /** A block and the command after it. Gives the stack that they leave. */
  private runBlock(nodes: readonly Node[], index: number, user: JaglCommand, before: KnownStack): KnownStack {
    const block = nodes[index] as Group;
    const stack = before.copy();
    stack.push(BLOCK);
    const choices = stack.choices(user);
    const inner = block.kind === "shorthand" ? this.commandAt(block.children[0]) : undefined;
    const spaced = inner && spacedReading(inner, user, before);
    const accident = (problem: string): Warning => this.accident(block, user, problem);
    if (inner && choices.length === 0) {
      const warning = accident(this.complaint(user, stack));
      this.found.push(spaced ? warning : { ...warning, expected: whatItTakes(user), fix: undefined });
      return KnownStack.unknown();
    }
    const isPerItem = user.feeds !== undefined && choices.length === 1 && runsBlocks(choices);
    if (spaced && isPerItem && user.feeds === 2 && !runsBlocks(spaced) && !mayCombineTwo(inner)) {
      this.found.push(accident(`${inner.symbol} does not make one value of two, as a fold needs`));
      return KnownStack.unknown();
    }
    // A zip runs its block on a stack of its own.
    if (!isPerItem || choices[0].operands.length > 2) {
      const isPrinted = effectsOf(user).includes("output");
      if (!isPrinted) this.run(block.children, KnownStack.unknown());
      this.step(nodes, index + 1, stack);
      if (isPerItem && user.leaves) stack.push(user.leaves);
      return stack;
    }
    stack.pop(2);
    const count = this.found.length;
    const after = this.runOnItems(block, user, stack);
    if (spaced && this.found.length > count) this.found[count] = accident(this.found[count].message);
    else if (spaced?.every(({ operands }) => operands.length === 2) && after.size && after.size > 1) {
      // The spaced reading would use the value under the array as well.
      const [under, result] = after.pop(2);
      after.push({ ...under, ifUnused: accident("the value under the array is never used") });
      after.push(result);
    }
    return after;
  }

  /** The first turn of a map, filter or fold is exact. The stack under it stays known if the turn leaves it alone. */
  private runOnItems(block: Group, { feeds = 1, leaves }: JaglCommand, under: KnownStack): KnownStack {
    const first = under.copy();
    for (let fed = 0; fed < feeds; fed++) first.push(ANY_KIND);
    const { known, size } = this.run(block.children, first);
    const isLeftAlone =
      size !== undefined && size - 1 === under.size && under.known.every((value, at) => known[at] === value);
    // A fold of nothing leaves nothing.
    const stack = isLeftAlone && leaves ? under : KnownStack.unknown();
    if (leaves) stack.push(leaves);
    return stack;
  }

  private accident({ start, end }: Span, { symbol: second }: JaglCommand, problem: string): Warning {
    const first = this.source.slice(start, end);
    return {
      span: { start, end: end + second.length },
      message: `${first}${second} is shorthand for {${first}}${second}, and ${problem}`,
      expected: `to run ${first} and then ${second}, put a space between them`,
      fix: inserting(`Put a space between ${first} and ${second}`, end, " "),
    };
  }

  private complaint(command: JaglCommand, stack: KnownStack): string {
    const { symbol, overloads } = command;
    const { size } = stack;
    if (size !== undefined && overloads.every(({ operands }) => operands.length > size)) {
      return `the stack ${describeFill(size)} when ${symbol} runs`;
    }
    return `no overload of ${symbol} takes ${stack.describeOperands(command, NOUNS)}, so it does nothing`;
  }

  private mismatch(nodes: readonly Node[], index: number, command: JaglCommand, stack: KnownStack): Warning {
    const { start, end } = nodes[index];
    const hint = hintAt(this.source, start, "runtime");
    const isSwapped = nodes[index - 1]?.kind !== "shorthand" && stack.fitsSwapped(command);
    return {
      span: { start, end },
      message: withHint(this.complaint(command, stack), hint?.text),
      expected: whatItTakes(command),
      fix: hint?.fix ?? (isSwapped ? this.swap(nodes, index, command) : undefined),
    };
  }

  /** A number and a literal after it change places, unless it would then join what stands beside it. */
  private swap(nodes: readonly Node[], index: number, { hasShorthand }: JaglCommand): Fix {
    const title = "Swap the operands";
    const [lower, upper, { start }] = [nodes[index - 2], nodes[index - 1], nodes[index]];
    const isLiteral = upper.kind !== "command" && upper.kind !== "number";
    if (lower?.kind !== "number" || !isLiteral || mayExtendNumber(this.source.charCodeAt(upper.end))) {
      return inserting(title, start, hasShorthand ? `${SWAP} ` : SWAP);
    }
    const moved = { start: upper.end, end: upper.end, text: (lower as Atom).text };
    return { title, edits: [{ start: lower.start, end: upper.start, text: "" }, moved] };
  }
}

/** The overloads that the second command would have with a space before it, if both could run so. */
function spacedReading(
  first: JaglCommand,
  second: JaglCommand,
  before: KnownStack,
): StackOverload[] | undefined {
  const stack = before.copy();
  const firstChoices = stack.choices(first);
  if (firstChoices.length === 0) return undefined;
  stack.follow(firstChoices, TRUSTS_LIKELY);
  const choices = stack.choices(second);
  return choices.length > 0 ? choices : undefined;
}

function runsBlocks(choices: readonly StackOverload[]): boolean {
  return choices.every(({ implementation }) => implementation.form === "control");
}

function mayCombineTwo({ overloads }: JaglCommand): boolean {
  return overloads.some(({ operands, implementation }) => {
    if (implementation.form === "rearrange") return implementation.order.length < operands.length;
    if (implementation.form === "compute") return operands.length > 1;
    return implementation.form !== "control" || operands.length > 1 || operands[0].kinds === BLOCK;
  });
}
