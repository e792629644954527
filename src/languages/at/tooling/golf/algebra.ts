import { bytesOf } from "../../../../core/golfing/bytes.js";
import { type Cell, isHandle } from "../../../../core/golfing/cells.js";
import type {
  Algebra,
  Constant,
  Numerals,
  Operator,
  Sort,
} from "../../../../core/golfing/expression-space.js";
import { List } from "../../values/list.js";
import { stringOf } from "../../values/text.js";
import { type Bounds, Cells } from "./cells.js";
import { Evaluator } from "./evaluator.js";
import { operatorsOf } from "./operators.js";
import {
  CONDITION,
  DISCARDED_MIXED,
  LIST,
  MIXED,
  NUMBER,
  OPEN,
  SORT_COUNT,
  typeOf,
  typeOfCells,
} from "./sorts.js";
import { commandOf, commandsOf, spellNumeral, spellString, textOf } from "./spelling.js";

/** Which literals a search lists. It finds others only where an inverse names them. */
export interface Listing {
  /** With all the number characters, seven bytes would hold billions of constants. */
  readonly largestNumber: number;
  /** Whether strings of one character are among them. */
  readonly hasCharacters: boolean;
}

export const NARROW: Listing = { largestNumber: 10, hasCharacters: false };
export const USUAL: Listing = { largestNumber: 127, hasCharacters: false };
export const WIDE: Listing = { largestNumber: 255, hasCharacters: true };

const LARGEST_DIGIT = 9;

export interface Setting {
  readonly original: boolean;
  readonly bounds: Bounds;
  /** By sample, the right outputs, of which an answer may print a part; undefined if they are not known. */
  readonly outputs: readonly (readonly string[])[] | undefined;
  /** Whether the expression ends the code. */
  readonly isLast: boolean;
  readonly listing: Listing;
  /** Numbers and texts that are likely to be needed. */
  readonly hints: readonly (number | string)[];
}

function listedTexts(): string[] {
  const printable = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
  return ["\n", ...printable];
}

/** Expressions without loops, for the search. */
export class ValueAlgebra implements Algebra {
  readonly cells: Cells;
  readonly evaluator: Evaluator;
  readonly values: Cells["values"];
  readonly sortCount = SORT_COUNT;
  readonly operators: readonly Operator[];
  readonly constants: readonly Constant[];
  readonly levelCandidates = 600_000;
  readonly isInexact = false;
  readonly keepsFailures = false;
  readonly unlistedBytes = bytesOf(commandOf("numeral").symbol);
  private readonly setting: Setting;

  constructor(setting: Setting) {
    const { original, outputs, hints, listing, isLast } = setting;
    this.setting = setting;
    this.cells = new Cells(setting.bounds);
    this.values = this.cells.values;
    this.evaluator = new Evaluator(this.cells, original, outputs?.flat());
    const commands = commandsOf(original);
    // The newline at the end comes free.
    const printsLines = outputs?.some(([output]) => output.slice(0, -1).includes("\n")) ?? true;
    this.operators = operatorsOf(commands, this.evaluator, printsLines);
    const named = commands.flatMap((command) =>
      command.form === "constant"
        ? [
            {
              text: command.symbol,
              sort: command.value instanceof List ? LIST : NUMBER,
              cell: this.cells.of(command.value),
            },
          ]
        : [],
    );
    const literals = [...new Set(["", ...hints, ...(listing.hasCharacters ? listedTexts() : [])])].flatMap(
      (value) => {
        const cell = this.cells.of(typeof value === "string" ? stringOf(value) : value);
        const sorts = typeof value === "number" ? [NUMBER] : isLast ? [LIST, LIST + OPEN] : [LIST];
        return sorts.flatMap((sort) => this.literal(cell, Infinity, 1 << sort) ?? []);
      },
    );
    this.constants = [...named, ...literals];
  }

  numerals(bytes: number): Numerals[] {
    if (bytes !== this.unlistedBytes) return [];
    return [{ first: LARGEST_DIGIT + 1, last: this.setting.listing.largestNumber, divisor: 1, sort: NUMBER }];
  }

  literal(cell: Cell, maxBytes: number, sorts: number): Constant | undefined {
    const has = (sort: Sort): boolean => ((sorts >> sort) & 1) === 1;
    const list = isHandle(cell) ? this.cells.datumOf(cell) : undefined;
    const sort = list === undefined ? NUMBER : has(LIST + OPEN) && this.setting.isLast ? LIST + OPEN : LIST;
    if (!has(sort) || (list !== undefined && !(list instanceof List && list.length < maxBytes)))
      return undefined;
    const content = list && textOf(list);
    const text = list
      ? content === undefined
        ? undefined
        : spellString(content, sort !== LIST)
      : spellNumeral(cell);
    return text !== undefined && bytesOf(text) <= maxBytes ? { text, sort, cell } : undefined;
  }

  keeps(sort: Sort, cells: Float64Array, samples: readonly number[]): boolean {
    // A condition that never changes is longer than the branch alone.
    if (sort === CONDITION) return cells.some((cell) => cell !== cells[0]);
    if (typeOf(sort) !== MIXED && sort !== DISCARDED_MIXED) return true;
    const { outputs } = this.setting;
    const isWanted = (cell: Cell, column: number): boolean => {
      const text = this.cells.printedOf(cell)?.text ?? "";
      return outputs?.[samples[column]].some((output) => output.includes(text)) ?? true;
    };
    // Without output or a change of type, it is longer than an expression of a plain sort.
    return cells.every(isWanted) && typeOfCells([...cells], this.cells) === MIXED;
  }
}
