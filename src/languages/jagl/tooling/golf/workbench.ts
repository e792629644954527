import type { Digester, Operation, Step, Unit } from "../../../../core/golfing/stack-space.js";
import { Float } from "../../../../numbers/float.js";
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
import { isOrderly, rearranging } from "../../../../stack/tooling/golf/steps.js";
import { type Body, StackWorkbench } from "../../../../stack/tooling/golf/workbench.js";
import type { JaglCommand } from "../../commands/define.js";
import { commandsFor } from "../../commands/modes.js";
import { operandsNeeded } from "../../run/interpret.js";
import { parse } from "../../syntax/parse.js";
import { List } from "../../values/list.js";
import {
  ARRAY,
  BLOCK,
  CodeBlock,
  kindOf,
  NUMBER,
  type QuotedCommand,
  type Value,
} from "../../values/value.js";
import { quote } from "./literals.js";
import { JaglBenchState } from "./state.js";
import { needsSpace, sequencesOf } from "./units.js";

/** What golfed programs mostly consist of. This only orders the search. */
const EVERYDAY_FUNCTIONS = "dDS+-*/%^[]am=<>nrl:jJqQbBCgioK";

function rarityOf(token: string): number {
  return /^\d$/.test(token) || EVERYDAY_FUNCTIONS.includes(token) ? EVERYDAY : UNUSUAL;
}

export class JaglWorkbench extends StackWorkbench<Value> {
  readonly printsStack = false;
  readonly readers = ["T", "Ti"];
  readonly printers = ["P", "p", "#", "pKp"];
  readonly evaluators = ["T~", "~"];
  readonly specimens = "()";
  readonly needsSpace = needsSpace;
  readonly quote = quote;
  protected readonly blockKind = BLOCK;
  private operations: Operation[] | undefined = undefined;

  constructor(original: boolean) {
    super((machine) => new JaglBenchState(machine, commandsFor(original)), original);
  }

  alphabet(_: string, characters: string): Operation[] {
    this.operations ??= [...this.literals(), ...this.commands()];
    return [...this.operations, ...[...characters].map((character) => this.literal(quote(character), RARE))];
  }

  sequencesOf(code: string): Unit[][] {
    return sequencesOf(parse(code));
  }

  digest(value: unknown, digester: Digester): void {
    if (typeof value === "number") digester.number(value);
    else if (value instanceof List) {
      const { buffer, start, end } = value;
      if (!digester.group(ARRAY, end - start)) return;
      for (let index = start; index < end; index++) this.digest(buffer[index], digester);
    } else if (typeof value === "bigint") digester.bigInteger(value);
    else {
      digester.group(value instanceof Float ? NUMBER : kindOf(value as Value), 0);
      if (value instanceof Float) digester.number(value.value);
      else if (value instanceof CodeBlock) this.digest(value.items, digester);
      else digester.text((value as QuotedCommand).symbol);
    }
  }

  protected table(): JaglCommand[] {
    return [...commandsFor(this.state.machine.original).values()];
  }

  protected mismatch(command: JaglCommand, kinds: readonly Kinds[]): Step | undefined {
    const specimens = kinds.map((kind): Value => (kind === NUMBER ? 0 : new List([])));
    return kinds.length < operandsNeeded(command, specimens) ? undefined : rearranging(0, []);
  }

  protected isLiteral(code: string): boolean {
    const nodes = parse(code);
    return nodes.length === 1 && nodes[0].kind !== "command";
  }

  private literals(): Operation[] {
    const powers = countTo(9, 1).flatMap((digit) => countTo(9, 3).map((exponent) => `${digit}e${exponent}`));
    const floats = DIGITS().flatMap((digit) => [`${digit}.`, `.${digit}`]);
    return [
      ...countTo(999, -99).map((value) => this.literal(`${value}`, rarityOfInteger(value))),
      ...powers.map((text) => this.literal(text, text[0] === "1" ? RARE : OBSCURE)),
      ...floats.map((text) => this.literal(text, text === ".5" ? UNUSUAL : RARE)),
      this.literal("()", UNUSUAL),
      ...DIGITS().map((digit) => this.literal(`(${digit})`, RARE)),
    ];
  }

  private commands(): Operation[] {
    const tried = this.table().filter(isTried);
    const inBlocks = tried.filter(isTriedInBlock);
    const withBlock = (text: string, rarity: number, taker: JaglCommand, inner?: JaglCommand): Operation => {
      // One that feeds its block nothing leaves it the stack to work on.
      const stack = taker.feeds && (!inner || isOrderly(inner)) ? "orderly" : "any";
      const body: Body = {
        stack,
        gives: taker.leaves ?? ANY_KIND,
        wants: ANY_KIND,
        inner,
        isConditional: !taker.feeds,
      };
      return this.withBlock(text + taker.symbol, rarityOf(taker.symbol) + rarity, taker, body);
    };
    const takers = tried.filter(({ hasShorthand }) => hasShorthand);
    return [
      ...tried.map((command) => this.command(command, rarityOf(command.symbol))),
      ...inBlocks
        .filter(({ hasShorthand }) => !hasShorthand)
        .flatMap((inner) =>
          takers.map((taker) =>
            withBlock(
              inner.symbol,
              rarityOf(inner.symbol) + rarityOfMisfit(inner, taker.feeds),
              taker,
              inner,
            ),
          ),
        ),
      ...takers
        .filter(({ feeds }) => feeds === 1)
        .flatMap((taker) => pairsOfTokens().map((pair) => withBlock(`{${pair}}`, 2 * EVERYDAY, taker))),
      ...[...inBlocks.map(({ symbol }) => symbol), ...DIGITS()].map((token) =>
        this.literal(`{${token}}`, UNUSUAL + rarityOf(token)),
      ),
    ];
  }
}
