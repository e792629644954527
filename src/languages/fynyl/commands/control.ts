import { Halt } from "../../../core/errors.js";
import { checkDivide, checkSpell } from "../../../numbers/big-cost.js";
import type { Numeric } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { absolute, fromBigInt, modulo } from "../../../numbers/integer.js";
import { truncate } from "../../../numbers/real.js";
import { unknownTurns } from "../../../stack/commands/define.js";
import { emitIf, emitLoop, emitRun, emitWhile, emitWhileTop } from "../compile/emit-control.js";
import type { State } from "../run/state.js";
import { factorial } from "../values/sequences.js";
import { characterAt, offsetOf } from "../values/text/characters.js";
import { asReal, type Value } from "../values/value.js";
import {
  any,
  array,
  block,
  boolean,
  code,
  command,
  consume,
  control,
  type FynylCommand,
  givesBoolean,
  givesInteger,
  givesNumber,
  nil,
  number,
  overload,
  real,
  string,
} from "./define.js";

/** What reaching a function's name does, once its code is on the stack. */
export const callFunction = control([any], "call the function", ["{d*}.&q 3q", "9"], emitRun);

function randomBelow(bound: Numeric, { machine: { random } }: State): Value {
  const limit = absolute(truncate(asReal(bound)));
  if (typeof limit === "number") return limit === 0 ? new Float(random.float()) : random.below(limit);
  checkSpell(limit);
  checkDivide(limit, limit);
  return fromBigInt(random.bigBelow(limit));
}

function randomCharacter(text: string, state: State): Value {
  const size = state.sizeOf(text);
  const index = state.machine.random.below(size);
  return size === 0 ? null : characterAt(text, size === text.length ? index : offsetOf(text, index));
}

function exit(status: number): never {
  throw new Halt(status);
}

export const controlCommands: FynylCommand[] = [
  command(
    "!",
    "run or factorial",
    "not call execute exec apply invoke eval negate fact",
    [
      overload(
        [number],
        ["factorial", "the factorial"],
        ["5!", "120"],
        (value) => factorial(asReal(value)),
        givesInteger,
      ),
      overload([boolean], ["not", "the opposite"], ["1 2=!", "1b"], (truth) => !truth, givesBoolean),
      control([code], ["run", "run the block, or a string as code", "eval"], ["{1 2+}!", "3"], emitRun),
    ],
    { usesUpBlocks: 1 },
  ),
  command(
    "?",
    "if or random",
    "conditional branch when then rand choice pick sample",
    [
      overload(
        [number],
        [
          "random below n",
          "a random integer from 0 that is less than it; for 0, a float less than 1",
          "random",
        ],
        ["6?6<", "1b"],
        randomBelow,
        givesNumber,
      ),
      overload([array], ["random item", "a random item", "random"], ["(7 7)?", "7"], (list, { machine }) =>
        list.atOrNil(machine.random.below(list.length)),
      ),
      overload(
        [string],
        ["random character", "a random character", "random"],
        ['"aaa"?', '"a"'],
        randomCharacter,
      ),
      overload(
        [nil],
        ["random float", "a random float from 0 that is less than 1", "random"],
        ["?1<", "1b"],
        (_, state) => randomBelow(0, state),
        givesNumber,
      ),
      control(
        [any, block],
        ["if true, run the block", "run the block if the value is true"],
        ['1{"yes"o}?', "yes"],
        emitIf,
      ),
    ],
    { usesUpBlocks: 1, padsBelow: true },
  ),
  command(
    "e",
    "evaluate",
    "eval exec execute parse code",
    [control([string], ["evaluate", "run the string as code", "eval"], ['"1 2+"e', "3"], emitRun)],
    {
      isVerb: true,
    },
  ),
  command(
    "w",
    "while top",
    "loop repeat until",
    [
      control(
        [code],
        ["while the top is true", "run the block while the top value, which stays, is true"],
        ["3{dO[}w", "3210"],
        emitWhileTop,
        unknownTurns,
      ),
    ],
    { usesUpBlocks: 1 },
  ),
  command(
    "W",
    "while",
    "loop repeat until condition",
    [
      control(
        [code, code],
        ["while loop", "run the second block while the first, on a copy of the stack, gives true"],
        ["1{100<}{2*}W", "128"],
        emitWhile,
        unknownTurns,
      ),
    ],
    { usesUpBlocks: 2 },
  ),
  command(
    "L",
    "loop",
    "forever infinite endless repeat",
    [
      control(
        [code],
        ["loop forever", "run the block forever"],
        ["0{]dOd3=@E?}L", "123"],
        emitLoop,
        unknownTurns,
      ),
    ],
    { usesUpBlocks: 1 },
  ),
  command("E", "exit", "quit halt stop end break terminate", [
    consume([], ["exit", "end the program without printing the stack", "exit"], ["1o 2E", "1"], () =>
      exit(0),
    ),
  ]),
  command(".E", "exit with status", "quit halt stop abort code", [
    consume(
      [real],
      ["exit with status", "end the program with that exit status", "exit"],
      ["1o 0.E", "1"],
      (status) => exit(Number(modulo(truncate(status), 256))),
    ),
    consume([any], ["exit", "end the program with status 0", "exit"], ["1o'x.E", "1"], () => exit(0)),
  ]),
];
