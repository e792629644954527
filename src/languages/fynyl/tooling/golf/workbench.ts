import { effectsOf } from "../../../../core/commands.js";
import type { Digester, Operation, Step, Unit } from "../../../../core/golfing/stack-space.js";
import { Complex } from "../../../../numbers/complex.js";
import { Float } from "../../../../numbers/float.js";
import { Rational } from "../../../../numbers/rational.js";
import { ANY_KIND, type Kinds } from "../../../../stack/commands/define.js";
import {
  countTo,
  DIGITS,
  EVERYDAY,
  isTried,
  isTriedInBlock,
  OBSCURE,
  pairsOfTokens,
  RARE,
  rarityOfInteger,
  rarityOfMisfit,
  UNUSUAL,
} from "../../../../stack/tooling/golf/alphabet.js";
import { isSearched, overloadFor, running } from "../../../../stack/tooling/golf/steps.js";
import { type Body, StackWorkbench } from "../../../../stack/tooling/golf/workbench.js";
import type { FynylCommand } from "../../commands/define.js";
import { commands, presets } from "../../commands/index.js";
import { integerLiteral } from "../../commands/syntax.js";
import { arityOf, padStack } from "../../run/mismatch.js";
import { literalValue } from "../../syntax/lower.js";
import { parse } from "../../syntax/parse.js";
import { scan } from "../../syntax/scan.js";
import { assignedNames } from "../../syntax/tree.js";
import { List } from "../../values/list.js";
import { ARRAY, BLOCK, CodeBlock, FLOAT, kindOf, NIL, type Value } from "../../values/value.js";
import { quote } from "./literals.js";
import { FynylBenchState } from "./state.js";
import { needsSpace, sequencesOf } from "./units.js";

/** What golfed programs mostly consist of. This only orders the search. */
const EVERYDAY_WORDS = "d y ~ $ + - * / % ^ _ | [ ] = < > .< .> ! ; I D x X , r R Z s j S m f z v";

function rarityOf(word: string): number {
  return /^\d$/.test(word) || EVERYDAY_WORDS.split(" ").includes(word) ? EVERYDAY : UNUSUAL;
}

export class FynylWorkbench extends StackWorkbench<Value> {
  readonly printsStack = true;
  readonly readers = [".R"];
  readonly printers = ["o", "O"];
  readonly evaluators = [":R", "e"];
  readonly specimens = `()(1)"" 0b 1b 1G 0i 1g 1g0/ 0g0/ {}D`;
  readonly needsSpace = needsSpace;
  readonly quote = quote;
  protected readonly blockKind = BLOCK;
  private plainAlphabet: Operation[] | undefined = undefined;
  declare protected readonly state: FynylBenchState;

  constructor() {
    super((machine) => new FynylBenchState(machine), false);
  }

  alphabet(program: string, characters: string): Operation[] {
    this.plainAlphabet ??= [...this.literals(), ...this.commands()];
    const operations = [
      ...this.plainAlphabet,
      ...[...characters]
        .filter((character) => character !== "\n")
        .map((character) => this.literal(`'${character}`, UNUSUAL)),
    ];
    const names = assignedNames(parse(program));
    if (names.size === 0) return operations;
    return [
      ...[...names]
        .filter(([name]) => name.trim() !== "")
        .map(([name, kind]) => (kind === "variable" ? this.variable(name) : this.opaque(name, EVERYDAY))),
      ...operations.filter(({ text }) => !scan(text).some((lexeme) => names.has(lexeme.text))),
    ];
  }

  sequencesOf(code: string): Unit[][] {
    return sequencesOf(parse(code));
  }

  digest(value: unknown, digester: Digester): void {
    if (typeof value === "number") digester.number(value);
    else if (value instanceof List) {
      if (!digester.group(ARRAY, value.length)) return;
      for (let index = 0; index < value.length; index++) this.digest(value.at(index), digester);
    } else if (typeof value === "string") digester.text(value);
    else if (typeof value === "bigint") digester.bigInteger(value);
    else if (value instanceof Float) {
      digester.group(FLOAT, 0);
      digester.number(value.value);
    } else {
      digester.group(kindOf(value as Value), 0);
      for (const part of partsOf(value as Value)) this.digest(part, digester);
    }
  }

  protected table(): FynylCommand[] {
    return commands.filter((entry): entry is FynylCommand => !entry.isSyntax && !entry.bracket);
  }

  protected mismatch(command: FynylCommand, kinds: readonly Kinds[]): Step | undefined {
    if (kinds.length >= arityOf(command)) return undefined;
    if (command.feeds > 0 || command.onShortStack) return running("whole", command.leaves);
    // Each kind stands for a value of its own.
    const padded: Value[] = [...kinds];
    padStack(command, padded);
    const paddedKinds = padded.map((kind) => (kind === null ? NIL : (kind as Kinds)));
    const overload = overloadFor(command, paddedKinds);
    if (overload === undefined) return this.mismatch(command, paddedKinds);
    const { implementation } = overload;
    if (!isSearched(overload) || overload.effects.includes("eval")) return undefined;
    return running("whole", "returns" in implementation ? implementation.returns : undefined);
  }

  protected isLiteral(code: string): boolean {
    const [node, ...others] = parse(code);
    if (node === undefined || others.length > 0 || node.kind === "assignment" || node.kind === "unfinished")
      return false;
    return node.kind === "block" || literalValue(node) !== undefined;
  }

  protected override finish(): void {
    this.state.printStack();
  }

  private literals(): Operation[] {
    return [
      ...countTo(999, -99).map((value) => this.literal(integerLiteral(value), rarityOfInteger(value))),
      ...[...presets.keys()].map((name) => this.literal(name, UNUSUAL)),
      this.literal("()", UNUSUAL),
      ...DIGITS().map((digit) => this.literal(`(${digit})`, RARE)),
    ];
  }

  private commands(): Operation[] {
    const all = this.table();
    const metas = all.filter(({ feeds }) => feeds > 0);
    const plain = all.filter((command) => command.feeds === 0 && isTried(command));
    const inBlocks = plain.filter(isTriedInBlock);
    const tokens = [...inBlocks.map(({ symbol }) => symbol), ...DIGITS(), ...presets.keys()];
    const commandOf = (text: string): FynylCommand | undefined =>
      inBlocks.find(({ symbol }) => symbol === text);
    const withMeta = (meta: FynylCommand, text: string, rarity: number): Operation => {
      const inner = commandOf(text);
      if (inner?.passesBlock) return this.opaque(meta.symbol + text, OBSCURE, BLOCK);
      const stack = inner && effectsOf(inner).includes("input") ? "any" : "own";
      // Those that take any operand keep the shape of the array among them.
      const takesAny = meta.overloads[0].operands[0].kinds === ANY_KIND;
      const body: Body = { stack, gives: meta.leaves ?? (takesAny ? ARRAY : ANY_KIND), wants: ARRAY, inner };
      return this.withBlock(meta.symbol + text, rarityOf(meta.symbol) + rarity, meta, body);
    };
    const runners = plain.filter(({ overloads }) =>
      overloads.some(({ operands }) => operands.length === 2 && operands[1].kinds === BLOCK),
    );
    const inPlace: Body = { stack: "any", gives: ANY_KIND, wants: ANY_KIND };
    const [map] = metas;
    return [
      ...plain.map((command) => this.command(command, rarityOf(command.symbol))),
      ...metas.flatMap((meta) =>
        tokens.map((token) =>
          withMeta(meta, token, rarityOf(token) + rarityOfMisfit(commandOf(token), meta.feeds)),
        ),
      ),
      ...pairsOfTokens().map((pair) => withMeta(map, `#${pair}`, 2 * EVERYDAY)),
      ...runners.flatMap((runner) =>
        inBlocks.map(({ symbol }) =>
          this.withBlock(`@${symbol}${runner.symbol}`, RARE + rarityOf(symbol), runner, inPlace),
        ),
      ),
    ];
  }
}

function partsOf(value: Value): Value[] {
  if (value instanceof Rational) return [value.numerator, value.denominator];
  if (value instanceof Complex) return [value.real, value.imaginary];
  return [value instanceof CodeBlock ? value.text : value ? 1 : 0];
}
