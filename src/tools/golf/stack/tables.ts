// Hash tables of 32-bit integers in typed arrays, which cost the garbage collector nothing.

const FIRST_CAPACITY = 1024;
export const MISSING = -(2 ** 31);

export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (product >>> 13);
}

/** The array itself if it has this index, or else a longer copy. */
export function withRoomAt(array: Int32Array, index: number): Int32Array {
  if (index < array.length) return array;
  const longer = new Int32Array(Math.max(FIRST_CAPACITY, 2 * array.length, index + 1));
  longer.set(array);
  return longer;
}

/** An integer for each id, which starts as 0. */
export class Column {
  private cells: Int32Array = new Int32Array(0);

  get bytes(): number {
    return this.cells.byteLength;
  }

  get(id: number): number {
    return id < this.cells.length ? this.cells[id] : 0;
  }

  /** Gives the value back. */
  set(id: number, value: number): number {
    this.cells = withRoomAt(this.cells, id);
    this.cells[id] = value;
    return value;
  }

  clear(): void {
    this.cells = new Int32Array(0);
  }
}

/** Numbers pairs from 0, in the order that they first come. */
export class PairTable {
  count = 0;
  private pairs: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** One more than an id, or 0. Linear probing, at most half full. */
  private slots = new Int32Array(FIRST_CAPACITY);

  get bytes(): number {
    return this.pairs.byteLength + this.slots.byteLength;
  }

  first(id: number): number {
    return this.pairs[2 * id];
  }

  second(id: number): number {
    return this.pairs[2 * id + 1];
  }

  /** A new pair gets the id that `count` was. */
  intern(first: number, second: number): number {
    const { pairs, slots } = this;
    const mask = slots.length - 1;
    let slot = mix(mix(0, first), second) & mask;
    for (let id = slots[slot] - 1; id >= 0; id = slots[slot] - 1) {
      if (pairs[2 * id] === first && pairs[2 * id + 1] === second) return id;
      slot = (slot + 1) & mask;
    }
    const id = this.count++;
    this.pairs = withRoomAt(pairs, 2 * id + 1);
    this.pairs[2 * id] = first;
    this.pairs[2 * id + 1] = second;
    slots[slot] = id + 1;
    if (2 * this.count > slots.length) this.rehash(2 * slots.length);
    return id;
  }

  /** Forgets all but the first pairs. */
  truncate(count: number): void {
    this.count = count;
    this.pairs = this.pairs.slice(0, 2 * count);
    this.rehash(2 ** Math.ceil(Math.log2(2 * count + FIRST_CAPACITY)));
  }

  private rehash(capacity: number): void {
    const slots = new Int32Array(capacity);
    for (let id = 0; id < this.count; id++) {
      let slot = mix(mix(0, this.first(id)), this.second(id)) & (capacity - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (capacity - 1);
      slots[slot] = id + 1;
    }
    this.slots = slots;
  }
}

const ENTRY_BYTES = 16;

/** A direct-mapped cache from three integers, the first not negative, to one. It grows with use, up to a bound. */
export class Memo {
  private entries = new Int32Array(4 * FIRST_CAPACITY);
  private mask = FIRST_CAPACITY - 1;
  private writes = 0;
  private readonly maxBytes: number;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  /** `MISSING` if it has none. */
  get(key: number, a: number, b: number): number {
    const { entries } = this;
    const at = this.placeOf(key, a, b);
    return entries[at] === key + 1 && entries[at + 1] === a && entries[at + 2] === b
      ? entries[at + 3]
      : MISSING;
  }

  /** Gives the value back. */
  set(key: number, a: number, b: number, value: number): number {
    if (++this.writes > this.mask >> 1 && 2 * ENTRY_BYTES * (this.mask + 1) <= this.maxBytes) this.grow();
    this.put(key, a, b, value);
    return value;
  }

  clear(): void {
    this.entries = new Int32Array(4 * FIRST_CAPACITY);
    this.mask = FIRST_CAPACITY - 1;
    this.writes = 0;
  }

  private placeOf(key: number, a: number, b: number): number {
    return 4 * (mix(mix(mix(0, key), a), b) & this.mask);
  }

  private put(key: number, a: number, b: number, value: number): void {
    const { entries } = this;
    const at = this.placeOf(key, a, b);
    entries[at] = key + 1;
    entries[at + 1] = a;
    entries[at + 2] = b;
    entries[at + 3] = value;
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at] !== 0) this.put(old[at] - 1, old[at + 1], old[at + 2], old[at + 3]);
    }
  }
}
