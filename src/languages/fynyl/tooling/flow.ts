import { whatItTakes } from "../../../core/commands.js";
import { type Fix, inserting, replacing } from "../../../core/edit.js";
import { withHint } from "../../../core/hints.js";
import type { Warning } from "../../../core/language.js";
import { ANY_KIND, type Kinds } from "../../../stack/commands/define.js";
import { KnownStack, type Nouns, withoutHeaderNeeds } from "../../../stack/tooling/known-stack.js";
import type { FynylCommand } from "../commands/define.js";
import { arityOf } from "../run/mismatch.js";
import { hintAt } from "../syntax/hints.js";
import { literalValue } from "../syntax/lower.js";
import type { Lexeme } from "../syntax/scan.js";
import { entryOf, isMeta, type Node, unpairedBrackets } from "../syntax/tree.js";
import { ARRAY, BLOCK, BOOLEAN, INTEGER, kindOf, NIL, NUMBER, STRING } from "../values/value.js";
import type { CodeUses } from "./code-uses.js";
import { spanOf } from "./spans.js";

const NOUNS: Nouns = [
  [INTEGER, "an integer"],
  [NUMBER, "a number"],
  [BOOLEAN, "a boolean"],
  [STRING, "a string"],
  [ARRAY, "an array"],
  [BLOCK, "a block"],
  [NIL, "nil"],
];
const SWAP = "~";

/** How far a fix looks for the end of an array. */
const MAX_ARRAY_TEXT = 1000;

/** Comparisons of other languages, which here are two commands. */
const COMPARISONS: ReadonlyMap<string, string> = new Map([
  ["<=", ":<"],
  [">=", ":>"],
  ["==", "="],
]);

/** Commands that find no overload, and some that run only because an empty stack yields nil. */
export function flowWarnings(source: string, program: readonly Node[], uses: CodeUses): Warning[] {
  const changesSyntax = [...uses.names.keys()].some((name) => /^[\s()]/.test(name));
  if (changesSyntax || uses.mayAssignUnseen) return [];
  const flow = new Flow(source, uses);
  flow.run(program, KnownStack.empty());
  return withoutHeaderNeeds(flow.found, source.search(/\S/));
}

/** An abstract interpreter. It goes through each block once. */
class Flow {
  readonly found: Warning[] = [];
  private readonly source: string;
  private readonly uses: CodeUses;

  constructor(source: string, uses: CodeUses) {
    this.source = source;
    this.uses = uses;
  }

  run(nodes: readonly Node[], atFirst: KnownStack): void {
    const unpaired = unpairedBrackets(nodes);
    // The stack of the block, and that of each array that is open in it.
    const stacks = [atFirst];
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const stack = stacks[stacks.length - 1];
      const command = this.uses.commandAt(node);
      if (node.kind === "unfinished") return;
      if (node.kind === "assignment") {
        stack.pop(1);
      } else if (node.kind === "block") {
        if (!this.uses.mayShow(node)) this.run(node.body, KnownStack.unknown());
        stack.push(BLOCK);
      } else if (!command) {
        // What a meta would take runs by itself if the meta's name is taken over, and otherwise not.
        if (isMeta(node)) index++;
        this.followName(node, stack);
      } else if (command.bracket && !unpaired?.has(node)) {
        if (command.bracket === "opensArray") stacks.push(KnownStack.empty());
        else stacks.pop();
        if (command.leaves) stacks[stacks.length - 1].push(command.leaves);
      } else if (isMeta(node)) {
        this.meta(node, command, nodes[++index], stack);
      } else {
        if (command.overloads.every(({ effects }) => effects.includes("exit"))) return;
        this.step(node, command, stack, stacks.length > 1);
      }
    }
  }

  private followName(lexeme: Lexeme, stack: KnownStack): void {
    const kinds = this.kindsOf(lexeme);
    if (kinds !== undefined) stack.push(kinds);
    else if (lexeme.kind !== "space") stack.forget();
  }

  /** What a lexeme pushes, if that is sure to be one value. */
  private kindsOf(lexeme: Lexeme): Kinds | undefined {
    if (this.uses.names.has(lexeme.text)) return this.uses.isVariable(lexeme) ? ANY_KIND : undefined;
    if (lexeme.kind === "number") return INTEGER;
    const value = lexeme.entry?.preset ?? literalValue(lexeme);
    return value === undefined ? undefined : kindOf(value);
  }

  private meta(lexeme: Lexeme, command: FynylCommand, taken: Node | undefined, stack: KnownStack): void {
    if (taken === undefined || taken.kind === "space" || taken.kind === "unfinished") {
      stack.forget();
      return;
    }
    if (!entryOf(taken)?.passesBlock) {
      // With another operand the meta itself may be the mistake, and the block never run.
      const fresh = stack.known.at(-1)?.kinds === ARRAY ? KnownStack.empty() : KnownStack.unknown();
      for (let fed = 0; fed < command.feeds; fed++) fresh.push(ANY_KIND);
      if (taken.kind !== "assignment") this.run(taken.kind === "block" ? taken.body : [taken], fresh);
      stack.push(BLOCK);
    }
    const choices = stack.choices(command);
    if (choices.length === 0 || command.leaves === undefined) {
      this.step(lexeme, command, stack, false);
      return;
    }
    stack.pop(choices[0].operands.length);
    stack.push(command.leaves);
  }

  private step(lexeme: Lexeme, command: FynylCommand, stack: KnownStack, isInArray: boolean): void {
    const choices = stack.choices(command);
    if (choices.length > 0) {
      stack.follow(choices);
      return;
    }
    const warning = this.withoutOverload(lexeme, command, stack, isInArray);
    if (warning) this.found.push(warning);
    stack.forget();
  }

  /** A stack that is too short gets another try. */
  private withoutOverload(
    lexeme: Lexeme,
    command: FynylCommand,
    stack: KnownStack,
    isInArray: boolean,
  ): Warning | undefined {
    if (stack.known.length >= arityOf(command)) return this.mismatch(lexeme, command, stack);
    const padded = paddedStack(command, stack);
    const isShort = stack.size !== undefined;
    if (padded?.choices(command).length === 0)
      return this.mismatch(lexeme, command, isShort ? padded : stack);
    return isShort ? this.nilUse(lexeme, isInArray) : undefined;
  }

  private mismatch(lexeme: Lexeme, command: FynylCommand, stack: KnownStack): Warning {
    const { start, text } = lexeme;
    const hint = hintAt(this.source, start, "runtime");
    const operands = stack.describeOperands(command, NOUNS);
    const hasNil = stack.known.slice(-arityOf(command)).some(({ kinds }) => kinds === NIL);
    const note = hasNil ? " (an empty stack yields nil)" : "";
    const isSwapped = !hasNil && !isMeta(lexeme) && stack.fitsSwapped(command);
    return {
      span: spanOf(lexeme),
      message: withHint(`no overload of ${text} takes ${operands}${note}`, hint?.text),
      expected: whatItTakes(command),
      fix: hint?.fix ?? (isSwapped ? inserting("Swap the operands", start, SWAP) : undefined),
    };
  }

  /** Programs rely on that nil often enough, so only habits of other languages are reported. */
  private nilUse({ start, end }: Lexeme, isInArray: boolean): Warning | undefined {
    const pair = this.source.slice(Math.max(0, start - 1), end);
    const meant = COMPARISONS.get(pair);
    if (meant !== undefined) {
      const span = { start: start - 1, end };
      const message = `${pair} is two commands, and the second compares with nil; write ${meant}`;
      return { span, message, fix: replacing(`Write ${meant}`, span, meant) };
    }
    if (!isInArray || !pair.endsWith(",")) return undefined;
    const message = "this comma is a command that makes a pair: spaces part the items of an array";
    return { span: { start, end }, message, fix: this.withoutCommas(start) };
  }

  private withoutCommas(start: number): Fix | undefined {
    const [items] = /^(?:, *_?\d+)+(?= *\))/.exec(this.source.slice(start, start + MAX_ARRAY_TEXT)) ?? [];
    if (items === undefined) return undefined;
    return replacing("Remove the commas", { start, end: start + items.length }, items.replace(/, */g, " "));
  }
}

/** As `padStack` makes it if the known values are all that there are; undefined where that is not sure. */
function paddedStack(command: FynylCommand, stack: KnownStack): KnownStack | undefined {
  const arity = arityOf(command);
  const padded = stack.copy(true);
  const block = command.feeds > 0 ? padded.pop(1) : [];
  const mayUnpack = command.feeds > 0 && padded.known.some(({ kinds }) => kinds & ARRAY);
  if (command.onShortStack || command.padsBelow || mayUnpack) return undefined;
  while (padded.known.length + block.length < arity) padded.push(NIL);
  for (const value of block) padded.push(value);
  return padded;
}
