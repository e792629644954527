import { type Command, command } from "../../../core/commands.js";
import { textOf } from "../syntax/tree.js";
import { branch, compared, toNumber, withBranch } from "../values/expression.js";
import { bareTables, SUBSTITUTION, SUBSTRING } from "../values/method-table.js";
import { Instance } from "../values/value.js";
import { type Builtin, expression, overload, quote, show, showNumber } from "./define.js";

export const expressionCommands: Command<Builtin>[] = [
  command("l", "left branch", [
    overload(
      [expression, "unused argument"],
      "the receiver of the expression's last call; nil if it is not a call",
      [show(`${quote("1.+(2).*(3)")}.l(0)`), "1+2"],
      "quoted",
      (self) => branch(self, "receiver"),
    ),
  ]),
  command("r", "right branch", [
    overload(
      [expression, "unused argument"],
      "the argument of the expression's last call; nil if it is not a call",
      [show(`${quote("1.+(2).*(3)")}.r(0)`), "3"],
      "quoted",
      (self) => branch(self, "argument"),
    ),
  ]),
  command("sl", "set left branch", [
    overload(
      [expression, "expression"],
      "a copy whose last call has that receiver; nil if it is not a call",
      [show(`${quote("1.+(2)")}.sl(9.2t(0))`), "9+2"],
      "strict",
      (self, other) => withBranch(self, "receiver", other),
    ),
  ]),
  command("sr", "set right branch", [
    overload(
      [expression, "expression"],
      "a copy whose last call has that argument; nil if it is not a call",
      [show(`${quote("1.+(2)")}.sr(9.2t(0))`), "1+9"],
      "strict",
      (self, other) => withBranch(self, "argument", other),
    ),
  ]),
  command("s", "substitute", [
    overload(
      [expression, "name"],
      "s(v).a(y) is a copy with every variable v replaced by the expression y",
      [`${quote("0.p(v)")}.s(v).a(42.2t(0)).m(0)`, "42"],
      "quoted",
      (self, name) =>
        new Instance(bareTables[SUBSTITUTION], 0, { expression: self, first: textOf(name).read() }),
    ),
  ]),
  command("ss", "substring", [
    overload(
      [expression, "number"],
      "ss(i).a(n) is n characters of the text from index i, counted from 0; nil if i is outside it",
      [show(`${quote("hello")}.ss(1).a(3)`), "ell"],
      "lazy",
      (self, first) => new Instance(bareTables[SUBSTRING], 0, { expression: self, first }),
    ),
  ]),
  command("sc", "compare strings", [
    overload(
      [expression, "expression"],
      "compares the two texts: negative, 0 or positive as the receiver sorts before, with or after",
      [`${quote("abc")}.sc(${quote("abd")}).<(0).&(0.p(before))`, "before"],
      "strict",
      compared,
    ),
  ]),
  command("2n", "to number", [
    overload(
      [expression, "unused argument"],
      "the integer that the text spells, or nil",
      [showNumber("0.g(0).2n(0).+(1)"), "8", "7"],
      "quoted",
      toNumber,
    ),
  ]),
];
