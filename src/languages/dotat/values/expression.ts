import { type Integer, parseInteger } from "../../../numbers/integer.js";
import { type Node, numberNode, substitute, textNode, textOf, withBranches } from "../syntax/tree.js";
import { bareTables, EXPRESSION, hashName } from "./method-table.js";
import { Definition, Instance, numberOf, Parameters, type Value } from "./value.js";

/** An expression object keeps its tree as the body of this method, so redefining it replaces the tree. */
export const RUN = "m";
const RUN_HASH = hashName(RUN);

export function newExpression(parameter: string, tree: Node): Instance {
  return expressionOf(new Definition(RUN, new Parameters([parameter]), tree));
}

/** Marks a parameter that is named like the number in the body, which is costly to spell and rarely matters. */
const NAMED_LIKE_BODY = new Parameters(["_"]);

export function numberExpression(value: Integer): Instance {
  return expressionOf(new Definition(RUN, NAMED_LIKE_BODY, numberNode(value)));
}

export function expressionOf(definition: Definition): Instance {
  return new Instance(bareTables[EXPRESSION].with(RUN, RUN_HASH, definition), 0, undefined);
}

/** Any object whose `m` takes one argument can stand for an expression. */
export function contentOf(value: Value): Definition | undefined {
  const content = value instanceof Instance ? value.table.find(RUN, RUN_HASH) : undefined;
  return content?.parameters.names.length === 1 ? content : undefined;
}

/** A copy of the object, with its other methods and its parameter, that holds another tree. */
function withTree(self: Instance, { parameters, body }: Definition, tree: Node): Instance {
  if (tree === body) return self;
  const named = parameters === NAMED_LIKE_BODY ? new Parameters([textOf(body).read()]) : parameters;
  return new Instance(self.table.with(RUN, RUN_HASH, new Definition(RUN, named, tree)), 0, undefined);
}

export function branch(self: Instance, side: "receiver" | "argument"): Value {
  const content = contentOf(self);
  return content?.body.kind === "call" ? withTree(self, content, content.body[side]) : null;
}

export function withBranch(self: Instance, side: "receiver" | "argument", other: Value): Value {
  const content = contentOf(self);
  const tree = contentOf(other)?.body;
  if (content?.body.kind !== "call" || !tree) return null;
  const call = content.body;
  const changed =
    side === "receiver" ? withBranches(call, tree, call.argument) : withBranches(call, call.receiver, tree);
  return withTree(self, content, changed);
}

export function substituted(self: Instance, name: string, other: Value): Value {
  const content = contentOf(self);
  const replacement = contentOf(other)?.body;
  if (!content || !replacement) return null;
  return withTree(self, content, substitute(content.body, name, replacement));
}

export function substring(self: Instance, from: Value, length: Value): Value {
  const content = contentOf(self);
  if (!content) return null;
  const whole = textOf(content.body);
  const start = Number(numberOf(from));
  if (start < 0 || start > whole.length) return null;
  const count = Number(numberOf(length));
  const part = whole.slice(start, count < 0 ? whole.length : Math.min(start + count, whole.length));
  return withTree(self, content, textNode(part));
}

export function compared(self: Instance, other: Value): Value {
  const left = contentOf(self);
  const right = contentOf(other);
  return left && right ? textOf(left.body).compare(textOf(right.body)) : null;
}

export function toNumber(self: Instance): Integer | null {
  const tree = contentOf(self)?.body;
  if (!tree) return null;
  if (tree.kind === "number") return tree.value;
  const digits = /^[ \t-\r]*([+-]?[0-9]+)$/.exec(textOf(tree).read())?.[1];
  return digits === undefined ? null : parseInteger(digits);
}
