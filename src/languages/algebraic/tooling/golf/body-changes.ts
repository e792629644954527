import type { Change } from "./change.js";
import type { Script } from "./script.js";
import { areEqual, binary, holds, isBinary, isNumber, replaced, type Tree, withChildren } from "./tree.js";

/** Other statements for a body, and whether they are sure. */
type Option = readonly [readonly Tree[], boolean];

/** What a body ends with needs no `$`. */
function withoutLastReturn(tree: Tree): Tree {
  if (tree.kind === "return") return withoutLastReturn(tree.children[0]);
  return isBinary(tree, "&", "|")
    ? binary(tree.children[0], tree.text, withoutLastReturn(tree.children[1]))
    : tree;
}

function isNeverZero(tree: Tree): boolean {
  return tree.kind === "prefix"
    ? isNeverZero(tree.children[0])
    : tree.kind === "number" && Number(tree.text) !== 0;
}

/**
 * An early return and the last statement as one expression. `c&a|b` stands for "if c then a else b" only while `a`
 * is not zero, or `b` is zero as well.
 */
function* joinedWith(guard: Tree, last: Tree, script: Script): Generator<readonly [Tree, boolean]> {
  const [condition, exit] = guard.children;
  if (!isBinary(guard, "&", "|") || exit.kind !== "return" || last.kind === "assignment") return;
  const [ifTrue, ifFalse] = guard.text === "&" ? [exit.children[0], last] : [last, exit.children[0]];
  yield [binary(condition, "&", ifTrue), isNumber(ifFalse, "0")];
  yield [binary(condition, "|", ifFalse), areEqual(condition, ifTrue) && script.isPure(condition)];
  yield [binary(binary(condition, "&", ifTrue), "|", ifFalse), isNeverZero(ifTrue)];
  // The same two returns, the other way round.
  yield [binary(binary(condition, "|", exit), "&", last), guard.text === "|" && !holds(condition, "return")];
}

function* optionsFor(body: readonly Tree[], script: Script): Generator<Option> {
  const end = body.findIndex(({ kind }) => kind === "return");
  if (end >= 0 && end < body.length - 1) yield [body.slice(0, end + 1), true];
  const last = body[body.length - 1];
  if (holds(last, "return")) yield [body.with(-1, withoutLastReturn(last)), true];
  if (last.kind === "assignment") yield [body.with(-1, last.children[0]), false];
  if (body.length < 2) return;
  for (const [joined, isSure] of joinedWith(body[body.length - 2], last, script))
    yield [[...body.slice(0, -2), joined], isSure];
  for (const index of body.keys()) {
    yield [body.toSpliced(index, 1), false];
    if (index > 0) yield [body.toSpliced(index - 1, 2, body[index], body[index - 1]), false];
  }
}

/** Changes to the statements of one definition at a time. */
export function* bodyChanges(script: Script): Generator<Change> {
  const { program } = script;
  for (const definition of program.children.filter(({ kind }) => kind === "definition")) {
    for (const [body, isSure] of optionsFor(definition.children, script))
      yield { isSure, make: () => replaced(program, definition, withChildren(definition, body)) };
  }
}
