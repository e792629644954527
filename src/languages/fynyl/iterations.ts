import { reserveItems, spend } from "../../core/meter.js";
import { isNumeric } from "../../numbers/complex.js";
import { allocate, List } from "./list.js";
import { CodeBlock, type Value } from "./values.js";

/** What a meta hands to its block, and what it makes of the answers. Compiled code drives it. */
export interface Iteration {
  /** Sets `left`, and `right` if the block gets two values; false when there are no more. */
  next(): boolean;
  readonly left: Value;
  readonly right?: Value;
  accept(answer: Value): void;
  result(): Value;
}

/** Goes through one array, or through two side by side. */
export class Mapping implements Iteration {
  left: Value = null;
  right: Value = null;
  private readonly lefts: List;
  private readonly rights: List | undefined;
  private readonly answers: Value[];
  private index = 0;

  constructor(lefts: List, rights?: List) {
    this.lefts = lefts;
    this.rights = rights;
    this.answers = allocate(lefts.length);
  }

  next(): boolean {
    if (this.index === this.lefts.length) return false;
    this.left = this.lefts.at(this.index);
    if (this.rights !== undefined) this.right = this.rights.atOrNil(this.index);
    return true;
  }

  accept(answer: Value): void {
    this.answers[this.index++] = answer;
  }

  result(): Value {
    return new List(this.answers);
  }
}

export class Folding implements Iteration {
  left: Value;
  right: Value = null;
  private readonly list: List;
  private index: number;

  /** Without a seed it starts from the first item. */
  constructor(list: List, seed?: Value) {
    this.list = list;
    this.left = seed ?? list.atOrNil(0);
    this.index = seed === undefined ? 1 : 0;
  }

  next(): boolean {
    if (this.index >= this.list.length) return false;
    this.right = this.list.at(this.index++);
    return true;
  }

  accept(answer: Value): void {
    this.left = answer;
  }

  result(): Value {
    return this.left;
  }
}

/** A sum starts from 0 and a product from 1, unless the items are not numbers. */
export function seedOf(list: List, code: CodeBlock | string): number | undefined {
  if (list.length > 0 && !isNumeric(list.at(0))) return undefined;
  const text = (code instanceof CodeBlock ? code.text : code).trim();
  return text === "+" ? 0 : text === "*" ? 1 : undefined;
}

export class Tabulation implements Iteration {
  left: Value = null;
  right: Value = null;
  private readonly lefts: List;
  private readonly rights: List;
  private readonly rows: Value[] = [];
  private row: Value[];
  private column = 0;

  constructor(lefts: List, rights: List) {
    reserveItems(lefts.length, 8 * (rights.length + 1));
    this.lefts = lefts;
    this.rights = rights;
    this.row = allocate(rights.length);
  }

  next(): boolean {
    if (this.column === this.rights.length) this.nextRow();
    if (this.rows.length === this.lefts.length) return false;
    this.left = this.lefts.at(this.rows.length);
    this.right = this.rights.at(this.column);
    return true;
  }

  accept(answer: Value): void {
    this.row[this.column++] = answer;
  }

  result(): Value {
    return new List(this.rows);
  }

  private nextRow(): void {
    while (this.column === this.rights.length && this.rows.length < this.lefts.length) {
      spend(1);
      this.rows.push(new List(this.row));
      this.row = allocate(this.rights.length);
      this.column = 0;
    }
  }
}

/** One depth of a vectorisation. A side that is not an array goes with each item of the other. */
interface Level {
  readonly left: Value;
  readonly right: Value;
  readonly length: number;
  readonly answers: Value[];
  readonly outer: Level | undefined;
  index: number;
}

function levelOf(left: Value, right: Value, outer: Level | undefined): Level {
  spend(1);
  const { length } = left instanceof List ? left : (right as List);
  return { left, right, length, answers: allocate(length), outer, index: 0 };
}

/** Goes down to the atoms of nested arrays. */
export class Vectorisation implements Iteration {
  left: Value = null;
  right: Value = null;
  private level: Level;

  constructor(left: Value, right: Value) {
    this.level = levelOf(new List([left]), new List([right]), undefined);
  }

  next(): boolean {
    for (;;) {
      const { left, right, length, answers, outer, index } = this.level;
      if (index === length) {
        if (outer === undefined) return false;
        this.level = outer;
        this.accept(new List(answers));
        continue;
      }
      this.left = left instanceof List ? left.at(index) : left;
      this.right = right instanceof List ? right.atOrNil(index) : right;
      if (!(this.left instanceof List || this.right instanceof List)) return true;
      this.level = levelOf(this.left, this.right, this.level);
    }
  }

  accept(answer: Value): void {
    this.level.answers[this.level.index++] = answer;
  }

  result(): Value {
    return this.level.answers[0];
  }
}
