import type { Tail } from "./joins.js";
import { mix, PairTable, withRoomAt } from "./tables.js";

/** The fields of a row, which its stacks follow. */
const PARENT = 0;
const OPERATION = 1;
const BYTES = 2;
const TAIL = 3;
/** An earlier state with the same stacks. */
const TWIN = 4;
const RARITY = 5;
const FIELDS = 6;
export const NO_STATE = -1;

/** The states of a search: for each distinct row of stacks, the shortest program that leaves them. */
export class Store {
  count = 0;
  private readonly width: number;
  private readonly tails: readonly Tail[];
  private rows: Int32Array = new Int32Array(0);
  private readonly hashes = new PairTable();
  /** By hash: the last state that has it. */
  private latest: Int32Array = new Int32Array(0);

  constructor(sampleCount: number, tails: readonly Tail[]) {
    this.width = FIELDS + sampleCount;
    this.tails = tails;
  }

  get bytes(): number {
    return this.rows.byteLength + this.latest.byteLength + this.hashes.bytes;
  }

  stackOf(state: number, sample: number): number {
    return this.rows[state * this.width + FIELDS + sample];
  }

  bytesOf(state: number): number {
    return this.rows[state * this.width + BYTES];
  }

  /** The sum for its operations. */
  rarityOf(state: number): number {
    return this.rows[state * this.width + RARITY];
  }

  tailOf(state: number): Tail {
    return this.tails[this.rows[state * this.width + TAIL]];
  }

  pathOf(state: number): number[] {
    const path: number[] = [];
    for (let at = state; at > 0; at = this.rows[at * this.width + PARENT]) {
      path.unshift(this.rows[at * this.width + OPERATION]);
    }
    return path;
  }

  /** Adds a state unless a known one has its stacks, and is no longer whatever follows. */
  add(
    stacks: Int32Array,
    parent: number,
    operation: number,
    bytes: number,
    rarity: number,
    tail: Tail,
  ): void {
    let low = 1;
    let high = 2;
    for (let sample = 0; sample < stacks.length; sample++) {
      low = mix(low, stacks[sample]);
      high = mix(high + sample, ~stacks[sample]);
    }
    const { count } = this.hashes;
    const hash = this.hashes.intern(low, high);
    const twin = hash === count ? NO_STATE : this.latest[hash];
    for (let known = twin; known !== NO_STATE; known = this.rows[known * this.width + TWIN]) {
      if (this.isAsGood(known, bytes, tail)) return;
    }
    const at = this.count * this.width;
    const rows = withRoomAt(this.rows, at + this.width);
    rows[at + PARENT] = parent;
    rows[at + OPERATION] = operation;
    rows[at + BYTES] = bytes;
    rows[at + RARITY] = rarity;
    rows[at + TAIL] = tail.id;
    rows[at + TWIN] = twin;
    rows.set(stacks, at + FIELDS);
    this.rows = rows;
    this.latest = withRoomAt(this.latest, hash);
    this.latest[hash] = this.count++;
  }

  private isAsGood(state: number, bytes: number, tail: Tail): boolean {
    const saving = bytes - this.bytesOf(state);
    if (saving !== 0) return saving > 0;
    const own = this.tailOf(state);
    return own === tail || (own.blocked & ~tail.blocked) === 0n;
  }
}
