// A block of plain integer arithmetic gets a kernel: a small loop in a function of its own, without stack, isolation
// or side exits. It runs until it meets any other value, and the meta's own loop goes on from there. V8 optimises
// so small a function much sooner: five metas over 62,500 items each take 55% of the time.

import { stepsOfCode } from "../../../core/work.js";
import { isInteger } from "../../../numbers/real.js";
import type { Action, StackOverload } from "../../../stack/commands/define.js";
import { type Compiler, MAX_INLINE_DEPTH } from "../../../stack/compile/index.js";
import { DECLARE_METER, PLACE, SCRATCH, STATE_NAME, spendSteps } from "../../../stack/compile/names.js";
import type { Shortcut } from "../../../stack/compile/shortcuts.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { UNPLACED } from "../../../stack/values/block.js";
import { isBound } from "../run/environment.js";
import type { State } from "../run/state.js";
import { CodeBlock, INTEGER } from "../values/value.js";

/** Fewer turns do not repay the call. */
const FEWEST_TURNS = 32;

/** A meta's loop, which stores its block's answer for some values at each index. */
export interface AnswerLoop {
  /** The names of variables. */
  readonly answers: string;
  readonly index: string;
  readonly end: string;
  /** Expressions for the block's stack. */
  readonly values: readonly string[];
  /** The other variables that those read. */
  readonly variables: readonly string[];
}

/** A number that is known, or else a variable. */
type Operand = number | string;

interface Operation {
  readonly result: string;
  readonly operands: readonly Operand[];
  readonly shortcut: Shortcut;
  readonly action: Action;
  readonly place: number;
}

/** Straight-line code on the inputs `x0`, `x1`, … */
interface Formula {
  readonly operations: readonly Operation[];
  readonly answer: Operand;
}

/** Undefined unless every command that the block runs on integers has a shortcut, or only rearranges them. */
function formulaOf({ instructions }: CodeBlock, inputs: readonly string[]): Formula | undefined {
  const stack: Operand[] = [...inputs];
  const operations: Operation[] = [];
  const fits = ({ operands }: StackOverload): boolean =>
    operands.length <= stack.length && operands.every(({ kinds }) => kinds & INTEGER);
  for (const { command, value, start } of instructions) {
    if (value !== undefined && typeof value !== "number") return undefined;
    if (value !== undefined) stack.push(value);
    if (command === undefined) continue;
    const overload = command.overloads.find(fits);
    if (overload === undefined) return undefined;
    const operands = stack.splice(stack.length - overload.operands.length);
    const behaviour = overload.implementation;
    if (behaviour.form === "rearrange") {
      stack.push(...behaviour.order.map((index) => operands[index]));
      continue;
    }
    if (behaviour.form !== "compute" || behaviour.shortcut === undefined) return undefined;
    const result = `x${inputs.length + operations.length}`;
    operations.push({
      result,
      operands,
      shortcut: behaviour.shortcut,
      action: behaviour.action,
      place: start,
    });
    stack.push(result);
  }
  return stack.length === 0 ? undefined : { operations, answer: stack[stack.length - 1] };
}

function mayRunKernel({ instructions }: CodeBlock, state: State): boolean {
  for (const { name } of instructions) if (isBound(state.environment.find(name))) return false;
  return state.mayInline(MAX_INLINE_DEPTH);
}

/** Emits a call that takes the first turns of the loop, and moves its index on. It emits nothing for other blocks. */
export function emitKernel(compiler: Compiler, { code, constant }: Slot, loop: AnswerLoop): void {
  // A turn counts one step, which holds only for a short block.
  if (!(constant instanceof CodeBlock) || stepsOfCode(constant.instructions.length) > 0) return;
  const { answers, index, end, values } = loop;
  const inputs = values.map((_, position) => `x${position}`);
  const formula = formulaOf(constant, inputs);
  if (formula === undefined) return;
  const countTurns = `${spendSteps(`${index} - counted`)}\ncounted = ${index};`;
  const call = compiler.helper("kernel", [STATE_NAME, answers, index, end, ...loop.variables], () => {
    compiler.line(`${DECLARE_METER}\nconst outerPlace = ${PLACE};\nlet counted = ${index}, ${SCRATCH};`);
    compiler.under(`for (; ${index} < ${end}; ${index}++)`, () => {
      compiler.line(`let ${inputs.map((input, position) => `${input} = ${values[position]}`).join(", ")};`);
      for (const operation of formula.operations) emitOperation(compiler, operation, countTurns);
      compiler.line(`${answers}[${index}] = ${spell(compiler, formula.answer)};`);
    });
    compiler.line(`${PLACE} = outerPlace;\n${countTurns}\nreturn ${index};`);
  });
  const mayRun = compiler.call(mayRunKernel, code, STATE_NAME);
  compiler.line(`if (${end} - ${index} >= ${FEWEST_TURNS} && ${mayRun}) ${index} = ${call};`);
}

function spell(compiler: Compiler, operand: Operand): string {
  return typeof operand === "number" ? compiler.constant(operand) : operand;
}

/** Commands with shortcuts have no effects, so a turn that is given up can be run again from its start. */
function emitOperation(
  compiler: Compiler,
  { result, operands, shortcut, action, place }: Operation,
  countTurns: string,
): void {
  const variables = [...new Set(operands.filter((operand) => typeof operand === "string"))];
  const { value, when } = shortcut(...operands);
  const isQuick = variables.map((name) => `typeof ${name} === "number"`).concat(when ?? []);
  const call = compiler.call(action, ...operands.map((operand) => spell(compiler, operand)), STATE_NAME);
  compiler.line(`let ${result};\nif (${isQuick.join(" && ") || "true"}) ${result} = ${value};`);
  compiler.under("else", () => {
    for (const name of variables) compiler.line(`if (!${compiler.call(isInteger, name)}) break;`);
    // Big integers take time and memory, so from here on the limits are looked at as usual.
    compiler.line(countTurns);
    compiler.line(`${PLACE} = ${place === UNPLACED ? "outerPlace" : place};\n${result} = ${call};`);
  });
}
