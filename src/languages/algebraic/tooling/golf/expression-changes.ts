import type { Change } from "./change.js";
import { Constants } from "./constants.js";
import { Printer } from "./print.js";
import type { Script } from "./script.js";
import { haveSameShape } from "./shapes.js";
import {
  areEqual,
  atom,
  binary,
  isBinary,
  isNumber,
  negation,
  partsOf,
  replaced,
  type Tree,
} from "./tree.js";

/** A replacement for one expression, and whether it is sure. */
type Option = readonly [Tree, boolean];

const OPPOSITES: Readonly<Record<string, string>> = { "+": "-", "-": "+", "*": "/", "/": "*" };
/** By operator, the right operand that changes nothing. */
const NEUTRALS: Readonly<Record<string, string>> = {
  "+": "0",
  "-": "0",
  "|": "0",
  "*": "1",
  "/": "1",
  "**": "1",
};

function* withoutSigns(tree: Tree): Generator<Option> {
  const { kind, text, children } = tree;
  const [left, right] = children;
  if (kind === "prefix") {
    if (left.kind === "prefix") yield [left.children[0], true];
    const [a, b] = left.children;
    if (isBinary(left, "*", "/")) yield [binary(negation(a), left.text, b), true];
    if (isBinary(left, "+", "-")) yield [binary(negation(a), OPPOSITES[left.text], b), true];
  }
  if (isBinary(tree, "-") && isNumber(left, "0")) yield [negation(right), true];
  if (isBinary(tree, "+", "-") && right.kind === "prefix")
    yield [binary(left, OPPOSITES[text], right.children[0]), true];
}

function* reordered(tree: Tree, script: Script): Generator<Option> {
  const { text, children } = tree;
  const [left, right] = children;
  const commute =
    left.kind === "number" || right.kind === "number" || (script.isPure(left) && script.isPure(right));
  yield [binary(right, text, left), commute && isBinary(tree, "+", "*")];
  if (text === "+" && left.kind === "prefix") yield [binary(right, "-", left.children[0]), commute];
  // Arithmetic in another order rounds doubles differently.
  const isChain = (operand: Tree): boolean =>
    operand.kind === "binary" && (operand.text === text || operand.text === OPPOSITES[text]);
  if (isChain(right)) {
    const [middle, last] = right.children;
    const second = text === "-" || text === "/" ? OPPOSITES[right.text] : right.text;
    yield [binary(binary(left, text, middle), second, last), isBinary(tree, "&", "|")];
  }
  // Without its brackets, the alternative serves for a false condition too; that may be just what it gives.
  if (text === "&" && isBinary(right, "|"))
    for (const alternative of [right.children[1], left])
      yield [binary(binary(left, "&", right.children[0]), "|", alternative), false];
  if (isChain(left))
    yield [binary(binary(left.children[0], text, right), left.text, left.children[1]), false];
  if (isBinary(tree, "*", "/") && isBinary(left, "+", "-")) {
    const [a, b] = left.children.map((term) => binary(term, text, right));
    yield [binary(a, left.text, b), false];
  }
}

function* simplified(tree: Tree): Generator<Option> {
  const { text, children } = tree;
  const [left, right] = children;
  if (isNumber(right, NEUTRALS[text])) yield [left, text !== "|"];
  if (isBinary(tree, "+", "*", "|") && isNumber(left, NEUTRALS[text])) yield [right, true];
  if (left.kind === "number" && isBinary(tree, "&", "|") && /^[1-9]\d*$/.test(left.text))
    yield [text === "&" ? right : left, true];
  if (left.kind !== "variable") return;
  if (text === "**" && isNumber(right, "2")) yield [binary(left, "*", left), true];
  if (text === "**" && isNumber(right, "3")) yield [binary(binary(left, "*", left), "*", left), false];
  if (text === "+" && areEqual(left, right)) yield [binary(atom("number", "2"), "*", left), true];
}

function* optionsFor(tree: Tree, script: Script, constants: Constants): Generator<Option> {
  const constant = constants.spellings(tree);
  if (constant) for (const spelling of constant.trees) yield [spelling, constant.isSure];

  yield* withoutSigns(tree);
  if (tree.kind === "binary") yield* [...simplified(tree), ...reordered(tree, script)];
  if (tree.kind === "binary" || tree.kind === "prefix" || tree.kind === "call")
    for (const child of tree.children) yield [child, false];
}

/** Each outermost polynomial, multiplied out. */
export function* expansions(
  script: Script,
  root = script.program,
  constants = new Constants(),
): Generator<Change> {
  const trees = constants.expansions(root);
  for (const tree of trees) yield { isSure: false, make: () => replaced(script.program, root, tree) };
  if (trees.length === 0) for (const child of root.children) yield* expansions(script, child, constants);
}

/** Changes to one expression at a time. */
export function* expressionChanges(script: Script): Generator<Change> {
  const { program } = script;
  const constants = new Constants();
  const printer = new Printer(false);
  const returns = (tree: Tree): number => partsOf(tree).filter(({ kind }) => kind === "return").length;
  for (const part of partsOf(program)) {
    for (const [option, isSure] of optionsFor(part, script, constants)) {
      // A statement that loses its `$` begins to print.
      const [before, after] = [part, option].map((tree) => printer.print(tree));
      yield {
        isSure: isSure && returns(option) === returns(part),
        savesNothing: after.text.length >= before.text.length && haveSameShape(before, after),
        make: () => replaced(program, part, option),
      };
    }
  }
}
