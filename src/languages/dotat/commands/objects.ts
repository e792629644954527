import type { State } from "../run/state.js";
import { type Node, nameNode, textOf } from "../syntax/tree.js";
import { bodyAsExpression, newExpression } from "../values/expression.js";
import { bareTables, hashName, METHOD, RUN } from "../values/method-table.js";
import {
  type Curried,
  collect,
  type Draft,
  type Instance,
  methodsOf,
  newInstance,
  tableOf,
  type Value,
} from "../values/value.js";
import {
  aBody,
  aName,
  anyObject,
  command,
  curried,
  type DotatCommand,
  type DotatOverload,
  method,
  overload,
} from "./define.js";
import { givesExpression, givesNumber } from "./examples.js";

function beginMethod(target: Value, name: Node): Instance<Draft> {
  return newInstance(bareTables[METHOD], 0, { target, name: textOf(name).read(), parameters: undefined });
}

function addParameter({ table, payload }: Instance<Draft>, parameter: Node): Instance<Draft> {
  const { target, name } = payload;
  const parameters = collect(payload.parameters, textOf(parameter).read());
  // As in the author's interpreter, changes to a method object last through its first `a` only.
  return newInstance(payload.parameters ? bareTables[METHOD] : table, 0, { target, name, parameters });
}

function endMethod({ payload }: Instance<Draft>, body: Node, { definer }: State): Value {
  return payload.parameters ? definer.define(payload.target, payload.name, payload.parameters, body) : null;
}

function removeMethod(self: Value, spelling: Node, { definer }: State): Value {
  return definer.remove(self, textOf(spelling).read());
}

function bodyOf(self: Value, spelling: Node, { selectors }: State): Value {
  const name = textOf(spelling).read();
  const table = name === RUN ? methodsOf(self) : tableOf(self);
  const own = table.find(name, hashName(name));
  return own === undefined
    ? builtInBodyOf(self, selectors.get(name)?.overloads[table.kind])
    : bodyAsExpression(own);
}

/** Two forms of built-in method have a body: one that gives its argument, and the `a` that completes a call. */
function builtInBodyOf(self: Value, builtIn: DotatOverload | undefined): Value {
  if (builtIn?.form === "result") return newExpression("x", nameNode("x"));
  if (builtIn?.form !== "curry") return null;
  const { definition, count } = (self as Instance<Curried>).payload;
  const { names } = definition.parameters;
  return count === names.length - 1 ? newExpression(names[count], definition.body) : null;
}

export const objectCommands: DotatCommand[] = [
  command(
    "d",
    "define",
    "def function method lambda procedure recursion loop repeat",
    [
      overload(
        [anyObject, aName],
        [
          "define",
          "starts to define a method of that name; a and e go on from the method object that it gives",
        ],
        ["0.d(hi).a(x).e(0.p(Hi)).hi(0)", "Hi"],
        "quoted",
        beginMethod,
      ),
    ],
    { methodAction: "begin", isControl: true },
  ),
  command(
    "a",
    "argument",
    "parameter param arg variable curry apply",
    [
      overload(
        [method, aName],
        ["with the parameter", "adds a parameter to the method being defined"],
        ["0.d(both).a(x).a(y).e(y.&(x)).both(0.p(1)).a(0.p(2))", "21"],
        "quoted",
        addParameter,
        { methodAction: "addParameter" },
      ),
      overload(
        [curried, anyObject],
        ["and", "passes the next argument; the last one runs the method"],
        givesNumber("0.d(f).a(x).a(y).e(x.-(y)).f(9).a(2)", "7"),
        "curry",
        undefined,
      ),
    ],
    { isControl: true },
  ),
  command(
    "e",
    "end definition",
    "body return",
    [
      overload(
        [method, aBody],
        ["as", "a copy of the object that d was called on, with the new method; nil if it has no parameter"],
        givesNumber("5.d(times).a(x).e(@.*(x)).times(3)", "15"),
        "quoted",
        endMethod,
      ),
    ],
    { methodAction: "end", isControl: true },
  ),
  command(
    "u",
    "undefine",
    "delete del remove undef",
    [
      overload(
        [anyObject, aName],
        ["remove the method", "a copy of the receiver without that method"],
        ["0.u(p).p(lost).p(found)", "found"],
        "quoted",
        removeMethod,
      ),
    ],
    { methodAction: "remove" },
  ),
  command(
    "t",
    "take body",
    "quote reflect source code",
    [
      overload(
        [anyObject, aName],
        ["take the body of", "the body of a method with one parameter, as an expression; otherwise nil"],
        givesExpression("0.d(f).a(x).e(x.+(1)).t(f)", "x+1"),
        "quoted",
        bodyOf,
      ),
    ],
    { methodAction: "take" },
  ),
];
