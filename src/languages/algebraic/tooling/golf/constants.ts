import { type Cell, FAILED } from "../../../../core/golfing/cells.js";
import { type Integer, spellInteger } from "../../../../numbers/integer.js";
import { parse } from "../../syntax/parse.js";
import { spell } from "../../values/print.js";
import { DOUBLE, kindOfNumeral } from "../../values/value.js";
import { Calculator, type Operation } from "./calculator.js";
import { MOST_POINTS, type Point, polynomialsThrough } from "./polynomial.js";
import { atom, binary, fromLine, infixOf, negation, partsOf, type Tree } from "./tree.js";

const LARGEST_BASE = 99n;
const LARGEST_FACTOR = 99n;
const LARGEST_DENOMINATOR = 999;
/** No power is shorter than a number below this. */
const LEAST_POWER = 10_000n;

/** In parts. A smaller expression is within the reach of a quick search. */
const FEWEST_EXPANDED = 7;

function literal(value: Integer): Tree {
  return atom("number", spellInteger(value));
}

/** A multiple of a power, with what is left over added or subtracted, for those that leave little. */
function asPowers(value: bigint): Tree[] {
  const trees: Tree[] = [];
  for (let base = 2n; base <= LARGEST_BASE && value >= LEAST_POWER; base++) {
    for (
      let [exponent, power] = [2, base * base];
      power <= 2n * value;
      [exponent, power] = [exponent + 1, power * base]
    ) {
      const factor = (value + power / 2n) / power;
      const rest = value - factor * power;
      if (
        factor > LARGEST_FACTOR ||
        `${base}**${exponent}${factor > 1n ? "*2" : ""}${rest || ""}`.length >= `${value}`.length
      )
        continue;
      const raised = binary(literal(base), "**", literal(exponent));
      const product = factor > 1n ? binary(literal(factor), "*", raised) : raised;
      trees.push(
        rest === 0n ? product : binary(product, rest > 0n ? "+" : "-", literal(rest > 0n ? rest : -rest)),
      );
    }
  }
  return trees;
}

function asFraction(value: number): Tree[] {
  for (let denominator = 2; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Number.isSafeInteger(numerator) && numerator / denominator === value)
      return [binary(literal(numerator), "/", literal(denominator))];
  }
  return [];
}

/** Works out expressions that call nothing. */
export class Constants {
  private readonly calculator = new Calculator(0);
  private readonly operations: Record<string, Operation> = {};

  /** Other ways to write such an expression. `isSure` is false where a whole double becomes an integer. */
  spellings(tree: Tree): { readonly trees: Tree[]; readonly isSure: boolean } | undefined {
    const parts = partsOf(tree);
    if (!parts.every(({ kind }) => kind === "number" || kind === "binary" || kind === "prefix"))
      return undefined;
    const cells = parts.map((part) => this.evaluate(part));
    if (cells.includes(FAILED)) return undefined;
    const value = this.calculator.valueOf(cells[0]);
    const magnitude = value < 0 ? -value : value;
    const isWhole = Number.isInteger(cells[0]);
    const others = isWhole ? asPowers(BigInt(magnitude)) : asFraction(Number(magnitude));
    const trees = [atom("number", spell(magnitude)), ...others].map((form) =>
      value < 0 ? negation(form) : form,
    );
    const hasDoubles = parts.some(
      ({ kind, text }, index) =>
        !Number.isInteger(cells[index]) || (kind === "number" && kindOfNumeral(text) === DOUBLE),
    );
    return { trees, isSure: !isWhole || !hasDoubles };
  }

  /** An expression of arithmetic in one variable, multiplied out, if it is a polynomial with whole values. */
  expansions(tree: Tree): Tree[] {
    const parts = partsOf(tree);
    const [name, ...others] = new Set(parts.flatMap(({ kind, text }) => (kind === "variable" ? [text] : [])));
    const isArithmetic = parts.every(({ kind }) => ["number", "variable", "binary", "prefix"].includes(kind));
    if (name === undefined || others.length > 0 || !isArithmetic || parts.length < FEWEST_EXPANDED) return [];
    const points: Point[] = [];
    for (let x = 0; x < MOST_POINTS; x++) {
      const cell = this.evaluate(tree, x);
      if (!Number.isInteger(cell)) return [];
      points.push([x, this.calculator.valueOf(cell)]);
    }
    return polynomialsThrough(points, name).map((text) => fromLine(parse(text).lines[0]));
  }

  private evaluate({ kind, text, children }: Tree, variable = FAILED): Cell {
    if (kind === "variable") return variable;
    if (kind === "number") return this.calculator.read(text);
    const [left, right] = [
      ...(kind === "prefix" ? [0] : []),
      ...children.map((child) => this.evaluate(child, variable)),
    ];
    this.operations[text] ??= this.calculator.operation(infixOf(text));
    return this.operations[text](left, right);
  }
}
