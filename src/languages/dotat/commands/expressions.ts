import { described } from "../../../core/commands.js";
import {
  compared,
  isCheapToSlice,
  isShort,
  leftBranch,
  rightBranch,
  substituted,
  substring,
  toNumber,
  withLeftBranch,
  withRightBranch,
} from "../values/expression.js";
import { RUN } from "../values/method-table.js";
import {
  always,
  aName,
  anyObject,
  command,
  type DotatCommand,
  expression,
  type MethodDoc,
  number,
  overload,
  twoStepCommand,
  unused,
} from "./define.js";
import { givesExpression, givesNumber, quote } from "./examples.js";

export const expressionCommands: DotatCommand[] = [
  command("l", "left branch", "receiver head car first tree", [
    overload(
      [expression, unused],
      ["its left branch", "the receiver of the expression's last call; nil if it is not a call"],
      givesExpression(`${quote("1.+(2).*(3)")}.l(0)`, "1+2"),
      "quoted",
      leftBranch,
      { isCheap: always },
    ),
  ]),
  command("r", "right branch", "tail cdr second tree", [
    overload(
      [expression, unused],
      ["its right branch", "the argument of the expression's last call; nil if it is not a call"],
      givesExpression(`${quote("1.+(2).*(3)")}.r(0)`, "3"),
      "quoted",
      rightBranch,
      { isCheap: always },
    ),
  ]),
  command("sl", "set left branch", "cons replace tree", [
    overload(
      [expression, expression],
      ["with the left branch", "a copy whose last call has that receiver; nil if it is not a call"],
      givesExpression(`${quote("1.+(2)")}.sl(9.2t(0))`, "9+2"),
      "strict",
      withLeftBranch,
      { isCheap: always },
    ),
  ]),
  command("sr", "set right branch", "cons replace tree", [
    overload(
      [expression, expression],
      ["with the right branch", "a copy whose last call has that argument; nil if it is not a call"],
      givesExpression(`${quote("1.+(2)")}.sr(9.2t(0))`, "1+9"),
      "strict",
      withRightBranch,
      { isCheap: always },
    ),
  ]),
  twoStepCommand(
    "s",
    "substitute",
    "replace subst template interpolate concat",
    {
      operands: [expression, aName],
      wording: [
        "replace the variable",
        "s(v).a(y) is a copy with every variable v replaced by the expression y",
      ],
      example: [`${quote("0.p(v)")}.s(v).a(42.2t(0)).m(0)`, "42"],
    },
    {
      argument: expression,
      wording: ["by", "puts this expression in place of the variable given to s"],
      example: givesExpression(`${quote("y.+(y)")}.s(y).a(7.2t(0))`, "7+7"),
    },
    substituted,
    { substitutes: true },
  ),
  twoStepCommand(
    "ss",
    "substring",
    "substr slice index charat take",
    {
      operands: [expression, number],
      wording: [
        "its text from index",
        "ss(i).a(n) is n characters of the text from index i, counted from 0; nil if i is outside it",
      ],
      example: givesExpression(`${quote("hello")}.ss(1).a(3)`, "ell"),
    },
    {
      argument: number,
      wording: ["of length", "takes at most this many characters, or all the rest if it is negative"],
      example: givesExpression(`${quote("hello")}.ss(2).a(-1)`, "llo"),
    },
    substring,
    { isCheap: isCheapToSlice },
  ),
  command("sc", "compare strings", "strcmp cmp equal order text", [
    overload(
      [expression, expression],
      [
        "compare its text with",
        "compares the two texts: negative, 0 or positive as the receiver sorts before, with or after",
      ],
      givesNumber(`${quote("abc")}.sc(${quote("abd")})`, "-1"),
      "strict",
      compared,
      { isCheap: (self, other) => isShort(self) && isShort(other) },
    ),
  ]),
  command("2n", "to number", "int integer parse parseint atoi convert cast", [
    overload(
      [expression, unused],
      ["to number", "the integer that the text spells, or nil"],
      givesNumber("0.g(0).2n(0).+(1)", "8", "7"),
      "quoted",
      toNumber,
      { isCheap: isShort },
    ),
  ]),
];

/** It has no implementation: each expression object has it as a defined method. */
export const runExpression: MethodDoc = command(RUN, "run expression", "eval evaluate execute call apply", [
  {
    operands: [expression, anyObject],
    ...described([
      "evaluate it with",
      "evaluates the expression, with the argument as its parameter",
      "eval",
    ]),
    example: givesNumber(`${quote("x.+(1)")}.m(4)`, "5"),
  },
]);
