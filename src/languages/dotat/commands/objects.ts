import { type Command, command } from "../../../core/commands.js";
import { END_OF_INPUT } from "../../../core/input.js";
import { nameNode, type Tree, textOf } from "../syntax/tree.js";
import { expressionOf, newExpression, substituted, substring } from "../values/expression.js";
import { bareTables, CURRIED, hashName, METHOD, NIL } from "../values/method-table.js";
import {
  type Curried,
  collect,
  type Draft,
  Instance,
  tableOf,
  type Value,
  withTable,
} from "../values/value.js";
import {
  afterS,
  afterSs,
  anyObject,
  type Builtin,
  curried,
  method,
  nil,
  notNil,
  overload,
  quote,
  show,
  showNumber,
  type World,
} from "./define.js";

function beginMethod(target: Value, name: Tree): Instance<Draft> {
  return new Instance(bareTables[METHOD], 0, { target, name: textOf(name).read(), parameters: undefined });
}

function addParameter({ table, state }: Instance<Draft>, parameter: Tree): Instance<Draft> {
  const { target, name } = state;
  const parameters = collect(state.parameters, textOf(parameter).read());
  // As in the author's interpreter, changes to a method object last through its first `a` only.
  return new Instance(state.parameters ? bareTables[METHOD] : table, 0, { target, name, parameters });
}

function endMethod({ state }: Instance<Draft>, body: Tree, { definer }: World): Value {
  return state.parameters ? definer.define(state.target, state.name, state.parameters, body) : null;
}

function removeMethod(self: Value, nameTree: Tree): Value {
  const name = textOf(nameTree).read();
  return withTable(self, tableOf(self).with(name, hashName(name), null));
}

function bodyOf(self: Value, nameTree: Tree): Value {
  const name = textOf(nameTree).read();
  const table = tableOf(self);
  const own = table.find(name, hashName(name));
  if (own === undefined) return builtinBodyOf(self, name);
  if (own?.parameters.names.length !== 1) return null;
  own.expression ??= expressionOf(own);
  return own.expression;
}

/** Two built-in methods have a body: the one that gives its argument, and the `a` that completes a call. */
function builtinBodyOf(self: Value, name: string): Value {
  const { kind } = tableOf(self);
  if (name === (kind === NIL ? "|" : "&")) return newExpression("x", nameNode("x"));
  if (name !== "a" || kind !== CURRIED) return null;
  const { definition, count } = (self as Instance<Curried>).state;
  const { names } = definition.parameters;
  return count === names.length - 1 ? newExpression(names[count], definition.body) : null;
}

function readCharacter(_self: Value, _argument: Tree, { machine }: World): Value {
  const codePoint = machine.input.readCodePoint();
  if (codePoint === END_OF_INPUT) return null;
  const character = String.fromCodePoint(codePoint);
  return newExpression(character, nameNode(character));
}

function print(_self: Value, argument: Tree, { machine }: World): Value {
  machine.output.write(textOf(argument).read());
  return 0;
}

export const objectCommands: Command<Builtin>[] = [
  command("~", "not", [
    overload(
      [nil, "unused argument"],
      "the receiver is nil, so gives 0",
      ["x.~(0).&(0.p(yes))", "yes"],
      "quoted",
      () => 0,
    ),
    overload(
      [notNil, "unused argument"],
      "the receiver is true, so gives nil",
      ["0.~(0).|(0.p(no))", "no"],
      "quoted",
      () => null,
    ),
  ]),
  command("&", "and", [
    overload(
      [notNil, "object"],
      "the receiver is true, so gives the argument",
      ["0.&(0.p(yes))", "yes"],
      "result",
      undefined,
    ),
    overload(
      [nil, "unused argument"],
      "the receiver is nil, so gives nil",
      ["x.&(0.p(yes)).|(0.p(no))", "no"],
      "quoted",
      () => null,
    ),
  ]),
  command("|", "or", [
    overload(
      [nil, "object"],
      "the receiver is nil, so gives the argument",
      ["x.|(0.p(else))", "else"],
      "result",
      undefined,
    ),
    overload(
      [notNil, "unused argument"],
      "the receiver is true, so gives it",
      [showNumber("3.|(4)"), "3"],
      "quoted",
      (self) => self,
    ),
  ]),
  command("d", "define", [
    overload(
      [anyObject, "name"],
      "starts to define a method of that name; a and e go on from the method object that it gives",
      ["0.d(hi).a(x).e(0.p(Hi)).hi(0)", "Hi"],
      "quoted",
      beginMethod,
    ),
  ]),
  command("a", "argument", [
    overload(
      [method, "name"],
      "adds a parameter to the method being defined",
      ["0.d(both).a(x).a(y).e(y.&(x)).both(0.p(1)).a(0.p(2))", "21"],
      "quoted",
      addParameter,
    ),
    overload(
      [curried, "object"],
      "passes the next argument; the last one runs the method",
      [showNumber("0.d(f).a(x).a(y).e(x.-(y)).f(9).a(2)"), "7"],
      "curry",
      undefined,
    ),
    overload(
      [afterS, "expression"],
      "puts this expression in place of the variable given to s",
      [show(`${quote("y.+(y)")}.s(y).a(7.2t(0))`), "7+7"],
      "strict",
      substituted,
    ),
    overload(
      [afterSs, "number"],
      "takes at most this many characters, or all the rest if it is negative",
      [show(`${quote("hello")}.ss(2).a(-1)`), "llo"],
      "second",
      substring,
    ),
  ]),
  command("e", "end definition", [
    overload(
      [method, "body"],
      "a copy of the object that d was called on, with the new method; nil if it has no parameter",
      [showNumber("5.d(times).a(x).e(@.*(x)).times(3)"), "15"],
      "quoted",
      endMethod,
    ),
  ]),
  command("u", "undefine", [
    overload(
      [anyObject, "name"],
      "a copy of the receiver without that method",
      ["0.u(p).p(lost).p(found)", "found"],
      "quoted",
      removeMethod,
    ),
  ]),
  command("t", "take body", [
    overload(
      [anyObject, "name"],
      "the body of a method with one parameter, as an expression; otherwise nil",
      [show("0.d(f).a(x).e(x.+(1)).t(f)"), "x+1"],
      "quoted",
      bodyOf,
    ),
  ]),
  command("g", "get character", [
    overload(
      [anyObject, "unused argument"],
      "reads a character of input, as an expression; nil at the end",
      [show("0.g(0)"), "Q", "Q"],
      "effect",
      readCharacter,
    ),
  ]),
  command("p", "print", [
    overload(
      [anyObject, "text"],
      "prints the argument's text without evaluating it, and gives 0",
      ["0.p(1.+(x))", "1+x"],
      "effect",
      print,
    ),
  ]),
];
