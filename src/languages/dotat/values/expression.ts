import { type Integer, parseInteger } from "../../../numbers/integer.js";
import { numberNode, substitute, type Tree, textNode, textOf, withBranches } from "../syntax/tree.js";
import { bareTables, EXPRESSION, hashName } from "./method-table.js";
import {
  type Argument,
  Definition,
  type Held,
  Instance,
  known,
  numberOf,
  Parameters,
  type Value,
} from "./value.js";

// An expression object keeps its tree as the body of its method `m`, so redefining `m` replaces the tree.
const M = "m";
const M_HASH = hashName(M);

export function newExpression(parameter: string, tree: Tree): Instance {
  return expressionOf(new Definition(M, new Parameters([parameter]), tree));
}

/** Marks a parameter that is named like the number in the body, which is costly to spell and rarely matters. */
const NAMED_LIKE_BODY = new Parameters(["_"]);

export function numberExpression(value: Integer): Instance {
  return expressionOf(new Definition(M, NAMED_LIKE_BODY, numberNode(value)));
}

export function expressionOf(definition: Definition): Instance {
  return new Instance(bareTables[EXPRESSION].with(M, M_HASH, definition), 0, undefined);
}

/** Any object whose `m` takes one argument can stand for an expression. */
export function contentOf(value: Value): Definition | undefined {
  const content = value instanceof Instance ? value.table.find(M, M_HASH) : undefined;
  return content?.parameters.names.length === 1 ? content : undefined;
}

/** A copy of the object, with its other methods and its parameter, that holds another tree. */
function withTree(self: Instance, { parameters, body }: Definition, tree: Tree): Instance {
  if (tree === body) return self;
  const named = parameters === NAMED_LIKE_BODY ? new Parameters([textOf(body).read()]) : parameters;
  return new Instance(self.table.with(M, M_HASH, new Definition(M, named, tree)), 0, undefined);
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

export function substituted({ state }: Instance<Held<string>>, other: Value): Value {
  const content = contentOf(state.expression);
  const replacement = contentOf(other)?.body;
  if (!content || !replacement) return null;
  return withTree(state.expression, content, substitute(content.body, state.first, replacement));
}

export function substring({ state }: Instance<Held<Argument>>, length: Value): Value {
  const content = contentOf(state.expression);
  if (!content) return null;
  const whole = textOf(content.body);
  const start = Number(numberOf(known(state.first) ?? null));
  if (start < 0 || start > whole.length) return null;
  const count = Number(numberOf(length));
  const part = whole.slice(start, count < 0 ? whole.length : Math.min(start + count, whole.length));
  return withTree(state.expression, content, textNode(part));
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
