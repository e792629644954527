import { runtimeError } from "../../../core/errors.js";
import { spendCode } from "../../../core/work.js";
import { isNumeric } from "../../../numbers/complex.js";
import type { FynylCommand } from "../commands/define.js";
import { List } from "../values/list.js";
import { CodeBlock, describeType, type Value } from "../values/value.js";
import { type Environment, isBound } from "./environment.js";
import type { State } from "./state.js";

/** A shorter fold does not repay a look through a block of several instructions. */
const LONG_LIST = 16;

/** What a fold of numbers, or of nothing, starts from. It holds even while the command's symbol is rebound. */
export function seedOf(list: List, body: CodeBlock | string, state: State): number | undefined {
  if (list.length > 0 && !isNumeric(list.at(0))) return undefined;
  return state.soleCommandOf(body)?.foldSeed;
}

/**
 * The whole fold without running its block, if the block amounts to one command that has a way, and nothing could
 * tell. A sum of a long range is 1.5 times as fast this way as in a compiled loop, and `30000r f*` 5 times.
 */
export function foldInBulk(list: List, body: CodeBlock | string, state: State): Value | undefined {
  if (list.length < 2 || !state.mayInline(1)) return undefined;
  if (typeof body === "string" && list.length < LONG_LIST) return undefined;
  const block = typeof body === "string" ? state.codeOf(body) : body;
  if (block.instructions.length > 1 && list.length < LONG_LIST) return undefined;
  return essentialCommand(block, state.environment)?.bulkFold?.(list);
}

/**
 * The last command of a block, if only white space and swaps come before it. Where it is the name of a function,
 * that function's command stands for it.
 */
function essentialCommand(
  block: CodeBlock,
  environment: Environment,
  isInner = false,
): FynylCommand | undefined {
  let essential: FynylCommand | undefined;
  spendCode(block.instructions.length);
  for (const { command, value, name } of block.instructions) {
    const binding = environment.find(name);
    if (command === undefined && value === undefined && !isBound(binding)) continue;
    if (essential !== undefined || command === undefined || command.assigns !== undefined) return undefined;
    if (binding === undefined || !isBound(binding)) {
      if (!isSwap(command)) essential = command;
      continue;
    }
    // A symbol keeps its seed when it is rebound, which the function's command knows nothing of.
    if (isInner || command.foldSeed !== undefined || !(binding.code instanceof CodeBlock)) return undefined;
    essential = essentialCommand(binding.code, environment, true);
    if (essential === undefined) return undefined;
  }
  return essential;
}

function isSwap({ overloads }: FynylCommand): boolean {
  if (overloads.length !== 1) return false;
  const [{ operands, implementation }] = overloads;
  return implementation.form === "rearrange" && operands.length === 2 && `${implementation.order}` === "1,0";
}

/** A fold that has a seed takes a number for an array of it, and nil for an empty one. */
export function asListToFold(value: Value, body: CodeBlock | string, state: State): List {
  const list = new List(value === null ? [] : [value]);
  if (seedOf(list, body, state) !== undefined) return list;
  throw runtimeError(`cannot fold ${describeType(value)}`, "f takes an array");
}
