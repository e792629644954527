import { bytesOf } from "../../../core/golfing/bytes.js";
import type { Operation, Step } from "../../../core/golfing/stack-space.js";
import type { Joins, Tail } from "./joins.js";
import { kindsOf, SIGNATURES } from "./stacks.js";

/** What a search takes its levels by: bytes, which leaves nothing out, or rarity, which gets further. */
export type Order = "bytes" | "rarity";

/** An alphabet, by index, with what each operation costs. A space between two costs 1 more. */
export class Moves {
  readonly operations: readonly Operation[];
  readonly order: Order;
  readonly joins: Joins;
  readonly bytes: readonly number[];
  readonly byCost: number[][] = [];
  private readonly heads: readonly number[];
  private readonly tails: (Tail | undefined)[];

  /** By signature and operation; null where it fails. */
  private readonly steps = new Array<(Step | null | undefined)[] | undefined>(SIGNATURES).fill(undefined);

  /** The `favourites` count as everyday operations. */
  constructor(
    operations: readonly Operation[],
    order: Order,
    joins: Joins,
    favourites?: ReadonlySet<string>,
  ) {
    this.operations = operations;
    this.order = order;
    this.joins = joins;
    this.bytes = operations.map(({ text }) => bytesOf(text));
    this.heads = operations.map(({ text }) => (text < "\x7f" ? text.charCodeAt(0) : 0));
    this.tails = operations.map(() => undefined);
    operations.forEach(({ text, rarity }, index) => {
      const cost = order === "bytes" ? this.bytes[index] : favourites?.has(text) ? 1 : rarity;
      while (this.byCost.length <= cost) this.byCost.push([]);
      this.byCost[cost].push(index);
    });
    // Of two programs that do the same, the first is kept, and the likelier is easier to read.
    const rank = (index: number): number => this.bytes[index] + operations[index].rarity;
    for (const indexes of this.byCost) indexes.sort((left, right) => rank(left) - rank(right));
  }

  /** The same with some operations only. What either learns of their steps, both know. */
  only(isKept: (operation: number) => boolean): Moves {
    const byCost = this.byCost.map((operations) => operations.filter(isKept));
    return Object.assign(Object.create(Moves.prototype), this, { byCost });
  }

  stepFor(operation: number, signature: number): Step | null {
    this.steps[signature] ??= new Array(this.operations.length).fill(undefined);
    const steps = this.steps[signature];
    const known = steps[operation];
    if (known !== undefined) return known;
    steps[operation] = this.operations[operation].stepFor(kindsOf(signature)) ?? null;
    return steps[operation];
  }

  tailOf(operation: number): Tail {
    this.tails[operation] ??= this.joins.tailOf(this.operations[operation].text);
    return this.tails[operation];
  }

  /** 1 if the operation needs a space after this tail, or else 0. */
  spaceBefore(operation: number, { blocks }: Tail): number {
    return blocks[this.heads[operation]];
  }

  textsOf(path: readonly number[]): string[] {
    return path.map((operation) => this.operations[operation].text);
  }
}
