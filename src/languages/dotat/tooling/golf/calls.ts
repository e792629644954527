import { parseInteger } from "../../../../numbers/integer.js";
import { calculate, isNumeric } from "../../commands/define.js";
import { commandSelectors } from "../../syntax/selectors.js";
import { NUMBER } from "../../values/method-table.js";
import {
  alone,
  type Call,
  type Chain,
  constantOf,
  EMPTY,
  numberLeaf,
  textOfChain,
  withCalls,
} from "./chain.js";
import { chainOfText, spell } from "./spell.js";

/** `.op(c)` does the same as `.other(sign × c + offset)`. */
const EQUIVALENTS: Readonly<Record<string, readonly [other: string, sign: bigint, offset: bigint]>> = {
  "+": ["-", -1n, 0n],
  "-": ["+", -1n, 0n],
  "<": ["<=", 1n, -1n],
  "<=": ["<", 1n, 1n],
  ">": [">=", 1n, 1n],
  ">=": [">", 1n, -1n],
  "%": ["%", -1n, 0n],
};
/** Beyond this, --original clamps a literal. */
const LARGEST_MOVED = 2n ** 31n - 2n;

function isPrint(call: Call | undefined): boolean {
  return call?.use === "text" && call.command !== undefined;
}

function* cheaperConstants(chain: Chain, index: number, original: boolean): Generator<Chain> {
  const call = chain.calls[index];
  const constant = constantOf(call.argument);
  const overload = call.command?.overloads[NUMBER];
  if (constant === undefined || !isNumeric(overload)) return;
  if (index === 0 && chain.head.kind === "number") {
    const value = calculate(overload, parseInteger(chain.head.text), parseInteger(`${constant}`));
    if (value !== null) yield { head: numberLeaf(value), calls: chain.calls.slice(1) };
  }
  const equivalent = EQUIVALENTS[call.name];
  if (!equivalent || constant > LARGEST_MOVED || constant < -LARGEST_MOVED) return;
  const [name, sign, offset] = equivalent;
  const argument = alone(numberLeaf(sign * constant + offset));
  const other = { ...call, name, argument, command: commandSelectors(original).get(name) };
  if (isShorter([other], [call])) yield withCalls(chain, index, 1, other);
}

function isShorter(calls: readonly Call[], than: readonly Call[]): boolean {
  return spell({ head: EMPTY, calls }).length < spell({ head: EMPTY, calls: than }).length;
}

/** Prints in a row as one, with its text spelled the cheapest way. */
function* shorterPrints(chain: Chain, index: number): Generator<Chain> {
  const { calls } = chain;
  if (!isPrint(calls[index]) || isPrint(calls[index - 1])) return;
  let end = index + 1;
  while (isPrint(calls[end])) end++;
  const prints = calls.slice(index, end);
  const print = {
    ...calls[index],
    argument: chainOfText(prints.map(({ argument }) => textOfChain(argument)).join("")),
  };
  if (isShorter([print], prints)) yield withCalls(chain, index, prints.length, print);
}

/** After a print or a number, which are true, `&` gives its argument and `|` does nothing. */
function* settledLogic(chain: Chain, index: number, parameters: readonly string[]): Generator<Chain> {
  const { head, calls } = chain;
  const { command, argument } = calls[index];
  const followsPrint = isPrint(calls[index - 1]);
  if (!command?.logic || !(followsPrint || (index === 0 && head.kind === "number"))) return;
  if (command.logic.ifTrue === "receiver") yield withCalls(chain, index, 1);
  if (command.logic.ifTrue !== "argument") return;
  if (!followsPrint) yield { head: argument.head, calls: [...argument.calls, ...calls.slice(1)] };
  // A print gives 0, so it can stand for that or for any receiver of another print.
  const isParameter = argument.head.kind === "name" && parameters.includes(argument.head.text);
  const isZero = argument.head.kind === "number" && argument.head.text === "0";
  if (followsPrint && (isZero || (isPrint(argument.calls[0]) && !isParameter))) {
    yield withCalls(chain, index, 1, ...argument.calls);
  }
}

/** Chains that do the same as this one, with one or two of its calls changed. */
export function* simplerCalls(
  chain: Chain,
  parameters: readonly string[],
  original: boolean,
): Generator<Chain> {
  for (const index of chain.calls.keys()) {
    yield* settledLogic(chain, index, parameters);
    yield* shorterPrints(chain, index);
    yield* cheaperConstants(chain, index, original);
  }
}
