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
import { quote, show, showNumber } from "./examples.js";

export const expressionCommands: DotatCommand[] = [
  command(
    "l",
    "left branch",
    [
      overload(
        [expression, unused],
        "the receiver of the expression's last call; nil if it is not a call",
        [show(`${quote("1.+(2).*(3)")}.l(0)`), "1+2"],
        "quoted",
        leftBranch,
        { isCheap: always },
      ),
    ],
    { phrase: "its left branch" },
  ),
  command(
    "r",
    "right branch",
    [
      overload(
        [expression, unused],
        "the argument of the expression's last call; nil if it is not a call",
        [show(`${quote("1.+(2).*(3)")}.r(0)`), "3"],
        "quoted",
        rightBranch,
        { isCheap: always },
      ),
    ],
    { phrase: "its right branch" },
  ),
  command(
    "sl",
    "set left branch",
    [
      overload(
        [expression, expression],
        "a copy whose last call has that receiver; nil if it is not a call",
        [show(`${quote("1.+(2)")}.sl(9.2t(0))`), "9+2"],
        "strict",
        withLeftBranch,
        { isCheap: always },
      ),
    ],
    { phrase: "with its left branch set to" },
  ),
  command(
    "sr",
    "set right branch",
    [
      overload(
        [expression, expression],
        "a copy whose last call has that argument; nil if it is not a call",
        [show(`${quote("1.+(2)")}.sr(9.2t(0))`), "1+9"],
        "strict",
        withRightBranch,
        { isCheap: always },
      ),
    ],
    { phrase: "with its right branch set to" },
  ),
  twoStepCommand(
    "s",
    "substitute",
    {
      operands: [expression, aName],
      phrase: (name) => `replace the variable ${name}`,
      summary: "s(v).a(y) is a copy with every variable v replaced by the expression y",
      example: [`${quote("0.p(v)")}.s(v).a(42.2t(0)).m(0)`, "42"],
    },
    {
      argument: expression,
      phrase: "by",
      summary: "puts this expression in place of the variable given to s",
      example: [show(`${quote("y.+(y)")}.s(y).a(7.2t(0))`), "7+7"],
    },
    substituted,
    { substitutes: true },
  ),
  twoStepCommand(
    "ss",
    "substring",
    {
      operands: [expression, number],
      phrase: "its text from the index",
      summary: "ss(i).a(n) is n characters of the text from index i, counted from 0; nil if i is outside it",
      example: [show(`${quote("hello")}.ss(1).a(3)`), "ell"],
    },
    {
      argument: number,
      phrase: "up to the length",
      summary: "takes at most this many characters, or all the rest if it is negative",
      example: [show(`${quote("hello")}.ss(2).a(-1)`), "llo"],
    },
    substring,
    { isCheap: isCheapToSlice },
  ),
  command(
    "sc",
    "compare strings",
    [
      overload(
        [expression, expression],
        "compares the two texts: negative, 0 or positive as the receiver sorts before, with or after",
        [`${quote("abc")}.sc(${quote("abd")}).<(0).&(0.p(before))`, "before"],
        "strict",
        compared,
        { isCheap: (self, other) => isShort(self) && isShort(other) },
      ),
    ],
    { phrase: "compare its text with" },
  ),
  command(
    "2n",
    "to number",
    [
      overload(
        [expression, unused],
        "the integer that the text spells, or nil",
        [showNumber("0.g(0).2n(0).+(1)"), "8", "7"],
        "quoted",
        toNumber,
        { isCheap: isShort },
      ),
    ],
    { phrase: "as a number" },
  ),
];

/** It has no implementation: each expression object has it as a defined method. */
export const runExpression: MethodDoc = command(
  RUN,
  "run expression",
  [
    {
      operands: [expression, anyObject],
      summary: "evaluates the expression, with the argument as its parameter",
      example: [showNumber(`${quote("x.+(1)")}.m(4)`), "5"],
    },
  ],
  { phrase: "run the expression, with the argument" },
);
