import type { Effect } from "../../../core/commands.js";
import type { Step } from "../../../core/golfing/stack-space.js";
import {
  ABSENT,
  ANY_KIND,
  type Kinds,
  type StackCommand,
  type StackOverload,
  unknownTurns,
} from "../../commands/define.js";
import { possibleOverloads } from "../../commands/overloads.js";

/** The most operands that any overload takes. */
const MOST_OPERANDS = 3;
const UNWANTED: readonly Effect[] = ["random", "shell", "files", "exit"];

const nothing = (): undefined => undefined;

export function computing(arity: number, gives: Kinds, compute: Step["compute"], prints = false): Step {
  return { form: "compute", arity, order: [], inner: "", gives, prints, compute };
}

export function rearranging(arity: number, order: readonly number[]): Step {
  return { form: "rearrange", arity, order, inner: "", gives: ANY_KIND, prints: false, compute: nothing };
}

export function running(form: Step["form"], gives: Kinds = ANY_KIND, prints = false, inner = ""): Step {
  return { form, arity: 0, order: [], inner, gives, prints, compute: nothing };
}

/** The overload that runs on a stack with just these kinds on top. */
export function overloadFor(command: StackCommand, kinds: readonly Kinds[]): StackOverload | undefined {
  return possibleOverloads(command, [...new Array<Kinds>(MOST_OPERANDS).fill(ABSENT), ...kinds])[0];
}

/** A loop that may never end. */
export function isOpenLoop({ implementation }: StackOverload): boolean {
  return implementation.form === "control" && implementation.turns === unknownTurns;
}

/** Open loops are left out, since most tries would use up all their steps. */
export function isSearched(overload: StackOverload): boolean {
  const { effects } = overload;
  const runsInput = effects.includes("input") && effects.includes("eval");
  return !isOpenLoop(overload) && !runsInput && !effects.some((effect) => UNWANTED.includes(effect));
}

/** Whether it touches the stack only by popping and pushing, and reads no input. */
export function isOrderly({ overloads }: StackCommand): boolean {
  return overloads.every(
    ({ implementation, effects }) => implementation.form !== "stack" && !effects.includes("input"),
  );
}
