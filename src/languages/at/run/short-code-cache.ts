import type { Node } from "../syntax/tree.js";

const SLOT_BITS = 8;
/** For Fibonacci hashing: 2^32 over the golden ratio. */
const HASH_FACTOR = 0x9e3779b1 | 0;

interface Entry {
  readonly code: readonly number[];
  readonly tree: Node;
}

/**
 * A direct-mapped cache of the trees of short code. Making a string and looking that up in a map takes as long as
 * parsing does, which doubles the cost of code that is new.
 */
export class ShortCodeCache {
  private readonly slots: (Entry | undefined)[] = new Array(2 ** SLOT_BITS).fill(undefined);

  get(code: readonly number[], parse: (code: readonly number[]) => Node): Node {
    let hash = 0;
    for (let index = 0; index < code.length; index++) hash = Math.imul(hash ^ code[index], HASH_FACTOR);
    const slot = hash >>> (32 - SLOT_BITS);
    const entry = this.slots[slot];
    if (entry && isSameCode(entry.code, code)) return entry.tree;
    const tree = parse(code);
    this.slots[slot] = { code, tree };
    return tree;
  }
}

function isSameCode(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
