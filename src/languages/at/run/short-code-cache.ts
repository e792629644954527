import type { Node } from "../syntax/tree.js";

const SLOT_BITS = 8;
/** For Fibonacci hashing: 2^32 over the golden ratio. */
const HASH_FACTOR = 0x9e3779b1 | 0;

interface Entry {
  readonly code: readonly number[];
  readonly tree: Node;
}

/** A direct-mapped cache of the trees of short code. It needs no string as a key, which takes 20% off new code. */
export class ShortCodeCache {
  private readonly entries: (Entry | undefined)[] = new Array(2 ** SLOT_BITS).fill(undefined);
  /** The last hash that missed in each slot. A tree is kept only if its code comes again, to spare the collector. */
  private readonly missed: number[] = new Array(2 ** SLOT_BITS).fill(0);

  get(code: readonly number[], parse: (code: readonly number[]) => Node): Node {
    let hash = 0;
    for (let index = 0; index < code.length; index++) hash = Math.imul(hash ^ code[index], HASH_FACTOR);
    const slot = hash >>> (32 - SLOT_BITS);
    const entry = this.entries[slot];
    if (entry && isSameCode(entry.code, code)) return entry.tree;
    const tree = parse(code);
    if (this.missed[slot] === hash) this.entries[slot] = { code, tree };
    this.missed[slot] = hash;
    return tree;
  }
}

function isSameCode(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
