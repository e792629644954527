import { runtimeError } from "../../../core/errors.js";
import { spendStep } from "../../../core/work.js";
import { Complex, isNumeric, toComplex } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { absolute } from "../../../numbers/integer.js";
import { compare as compareReals, isReal, isZero } from "../../../numbers/real.js";
import { List } from "./list.js";
import { inspect, spellNested } from "./print.js";
import { compareTexts, spendOnText } from "./text/characters.js";
import { digitsInRadix } from "./text/format-number.js";
import { CodeBlock, describeType, type Value } from "./value.js";

/** Numbers are equal by value, whatever their types; a block equals only itself. */
export function isEqual(a: Value, b: Value): boolean {
  if (isReal(a) && isReal(b)) return compareReals(a, b) === 0;
  if (typeof a === "string") {
    if (typeof b !== "string" || a.length !== b.length) return false;
    spendOnText(a);
  } else if (a instanceof List && b instanceof List) {
    return a === b || hasEqualItems(a, b);
  } else if (isNumeric(a) && isNumeric(b)) {
    const [x, y] = [toComplex(a), toComplex(b)];
    return isEqual(x.real, y.real) && isEqual(x.imaginary, y.imaginary);
  }
  return a === b;
}

function hasEqualItems(a: List, b: List): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    spendStep();
    if (!isEqual(a.at(index), b.at(index))) return false;
  }
  return true;
}

/** Negative, zero or positive. Arrays are ordered item by item. */
export function order(a: Value, b: Value): number {
  const [x, y] = [onRealAxis(a), onRealAxis(b)];
  if (isReal(x) && isReal(y)) {
    const result = compareReals(x, y);
    if (Number.isNaN(result)) throw runtimeError("cannot order NaN", "numbers that have an order are needed");
    return result;
  }
  if (typeof a === "string" && typeof b === "string") return compareTexts(a, b);
  if (a === b && !(a instanceof Complex)) return 0;
  if (!(a instanceof List && b instanceof List)) {
    const cause = `cannot order ${describeType(a)} and ${describeType(b)}`;
    throw runtimeError(cause, "two real numbers, two strings or two arrays are needed");
  }
  for (let index = 0; index < a.length && index < b.length; index++) {
    spendStep();
    const result = order(a.at(index), b.at(index));
    if (result !== 0) return result;
  }
  return a.length - b.length;
}

function onRealAxis(value: Value): Value {
  return value instanceof Complex && isZero(value.imaginary) ? value.real : value;
}

/** Here numbers match only if their types do too: 1 is not 1.0. */
export function without(list: List, unwanted: List): List {
  const plain = new Set<Value>();
  const spelled = new Set<string>();
  const blockNumbers = new Map<CodeBlock, number>();

  function spellAtom(atom: Value): string {
    if (typeof atom === "bigint") return `${atom < 0 ? "-" : ""}0x${digitsInRadix(absolute(atom), 16)}`;
    if (!(atom instanceof CodeBlock))
      return inspect(atom instanceof Float ? new Float(atom.value + 0) : atom);
    if (!blockNumbers.has(atom)) blockNumbers.set(atom, blockNumbers.size);
    return `{${blockNumbers.get(atom)}}`;
  }
  const style = { open: "(", separator: " ", close: ")", spellAtom };

  for (const item of unwanted.slice()) {
    spendOnItem(item);
    if (needsSpelling(item)) spelled.add(spellNested(item, style));
    else plain.add(item);
  }
  const kept: Value[] = [];
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    spendOnItem(item);
    const isUnwanted = needsSpelling(item)
      ? spelled.size > 0 && spelled.has(spellNested(item, style))
      : plain.has(item);
    if (!isUnwanted) kept.push(item);
  }
  return new List(kept);
}

/** V8 hashes only the lowest 64 bits of a BigInt, so a set of them can take quadratic time. */
function needsSpelling(item: Value): boolean {
  return typeof item === "object" || typeof item === "bigint";
}

function spendOnItem(item: Value): void {
  spendStep();
  if (typeof item === "string") spendOnText(item);
}
