import { type Integer, parseInteger } from "../../../numbers/integer.js";
import { type Node, numberNode, substitute, textNode, textOf, withBranches } from "../syntax/tree.js";
import { BARE_EXPRESSION, RUN, RUN_HASH } from "./method-table.js";
import { SHORT_TEXT } from "./text.js";
import {
  type Definition,
  type Expression,
  type Instance,
  newDefinition,
  newInstance,
  numberOf,
  Parameters,
  parametersFrom,
  type Value,
} from "./value.js";

function expressionOf(tree: Node, parameters: Expression["parameters"], content?: Definition): Expression {
  return { table: BARE_EXPRESSION, number: 0, payload: tree, parameters, content };
}

export function newExpression(parameter: string, tree: Node): Instance {
  return expressionOf(tree, new Parameters([parameter]));
}

/** Marks a parameter that is named like the number in the body. The name matters only in a changed copy. */
const NAMED_LIKE_BODY = new Parameters(["_"]);

export function numberExpression(value: Integer): Instance {
  return expressionOf(numberNode(value), NAMED_LIKE_BODY);
}

/** The body of a method with one parameter, as an expression. */
export function bodyAsExpression(method: Definition | null): Instance | null {
  if (method?.parameters.names.length !== 1) return null;
  method.expression ??= expressionOf(method.body, method.parameters, method);
  return method.expression;
}

/** Any object whose `m` takes one argument can stand for an expression. */
export function treeOf(value: Value): Node | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (value.table === BARE_EXPRESSION) return (value as Expression).payload;
  const content = value.table.find(RUN, RUN_HASH);
  return content?.parameters.names.length === 1 ? content.body : undefined;
}

/** Whether reading all its text is cheap. */
export function isShort(value: Value): boolean {
  const tree = treeOf(value);
  if (tree?.kind === "name") return tree.name.length <= SHORT_TEXT;
  return tree?.kind === "number" && typeof tree.value === "number";
}

export function isCheapToSlice(value: Value): boolean {
  return treeOf(value)?.text?.isDirect() || isShort(value);
}

/** A copy of the object, with its other methods and its parameter, that holds `tree` in place of `old`. */
function withTree(self: Instance, old: Node, tree: Node): Instance {
  if (tree === old) return self;
  if (self.table !== BARE_EXPRESSION) return withTreeInTable(self, tree);
  const { parameters } = self as Expression;
  return expressionOf(tree, parameters === NAMED_LIKE_BODY ? old : parameters);
}

function withTreeInTable({ table }: Instance, tree: Node): Instance {
  const { parameters, body } = table.find(RUN, RUN_HASH) as Definition;
  const content = newDefinition(
    RUN,
    parametersFrom(parameters === NAMED_LIKE_BODY ? body : parameters),
    tree,
  );
  return newInstance(table.with(RUN, RUN_HASH, content), 0, undefined);
}

export function leftBranch(self: Instance): Value {
  const tree = treeOf(self);
  return tree?.kind === "call" ? withTree(self, tree, tree.receiver) : null;
}

export function rightBranch(self: Instance): Value {
  const tree = treeOf(self);
  return tree?.kind === "call" ? withTree(self, tree, tree.argument) : null;
}

export function withLeftBranch(self: Instance, other: Value): Value {
  const tree = treeOf(self);
  const branch = treeOf(other);
  return tree?.kind === "call" && branch
    ? withTree(self, tree, withBranches(tree, branch, tree.argument))
    : null;
}

export function withRightBranch(self: Instance, other: Value): Value {
  const tree = treeOf(self);
  const branch = treeOf(other);
  return tree?.kind === "call" && branch
    ? withTree(self, tree, withBranches(tree, tree.receiver, branch))
    : null;
}

export function substituted(self: Instance, name: string, other: Value): Value {
  const tree = treeOf(self);
  const replacement = treeOf(other);
  return tree && replacement ? withTree(self, tree, substitute(tree, name, replacement)) : null;
}

export function substring(self: Instance, from: Value, length: Value): Value {
  const tree = treeOf(self);
  if (!tree) return null;
  const whole = textOf(tree);
  const start = typeof from === "number" ? from : Number(numberOf(from));
  if (start < 0 || start > whole.length) return null;
  const count = typeof length === "number" ? length : Number(numberOf(length));
  const end = count < 0 || start + count > whole.length ? whole.length : start + count;
  return withTree(self, tree, textNode(whole.slice(start, end)));
}

export function compared(self: Instance, other: Value): Value {
  const left = treeOf(self);
  const right = treeOf(other);
  return left && right ? textOf(left).compare(textOf(right)) : null;
}

function readNumeral(text: string): Integer | null {
  const digits = /^[ \t-\r]*([+-]?[0-9]+)$/.exec(text)?.[1];
  return digits === undefined ? null : parseInteger(digits);
}

/** Digits that always fit 32 bits. */
const SHORT_NUMERAL = 9;
const DIGIT_ZERO = 48;

/** The read-digits workload takes 1.3 times as long with the regular expression alone. */
function readShortNumeral(text: string): Integer | null {
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - DIGIT_ZERO;
    // White space and signs come before the digits, in a numeral and in ASCII.
    if (digit < 0 || digit > 9) return digit < 0 && index === 0 && text.length > 1 ? readNumeral(text) : null;
    value = value * 10 + digit;
  }
  return value;
}

export function toNumber(self: Instance): Integer | null {
  const tree = treeOf(self);
  if (!tree) return null;
  if (tree.kind === "number") return tree.value;
  const text = textOf(tree);
  return text.length > 0 && text.length <= SHORT_NUMERAL
    ? readShortNumeral(text.units)
    : readNumeral(text.read());
}
