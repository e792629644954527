import { spendCharacters, spendStep } from "../../../core/work.js";
import type { Specialisation } from "../compile/specialisation.js";
import type { Definition } from "./value.js";

/** The kinds of object, which decide the built-in methods. The last three all wait for a further `a`. */
export const NIL = 0;
export const NUMBER = 1;
export const METHOD = 2;
export const EXPRESSION = 3;
export const CURRIED = 4;
export const SUBSTITUTION = 5;
export const SUBSTRING = 6;

export const KINDS = [NIL, NUMBER, METHOD, EXPRESSION, CURRIED, SUBSTITUTION, SUBSTRING] as const;
export type Kind = (typeof KINDS)[number];

/** A node of a persistent search tree that branches on the bits of the names' hashes. */
interface Entry {
  readonly name: string;
  readonly hash: number;
  /** Null where the method was removed, which also hides a built-in one. */
  readonly definition: Definition | null;
  readonly zero: Entry | undefined;
  readonly one: Entry | undefined;
}

/** FNV-1a, cut to a small integer. */
export function hashName(name: string): number {
  spendCharacters(name.length);
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++)
    hash = Math.imul(hash ^ name.charCodeAt(index), 0x1000193);
  return hash >>> 2;
}

function insert(
  entry: Entry | undefined,
  name: string,
  hash: number,
  definition: Definition | null,
  level: number,
): Entry {
  if (entry === undefined || (entry.hash === hash && entry.name === name)) {
    return { name, hash, definition, zero: entry?.zero, one: entry?.one };
  }
  let { zero, one } = entry;
  if ((hash >> level) & 1) one = insert(one, name, hash, definition, level + 1);
  else zero = insert(zero, name, hash, definition, level + 1);
  return { name: entry.name, hash: entry.hash, definition: entry.definition, zero, one };
}

/** An object's kind and the methods that were defined on it or removed from it. */
export class MethodTable {
  readonly kind: Kind;
  /** Calls of its methods so far, and their code once they are many. A bare table has neither. */
  calls = 0;
  specialisation: Specialisation | undefined = undefined;
  private readonly root: Entry | undefined;

  constructor(kind: Kind, root?: Entry) {
    this.kind = kind;
    this.root = root;
  }

  /** Null if the method was removed; undefined if the kind decides. */
  find(name: string, hash: number): Definition | null | undefined {
    let entry = this.root;
    for (let level = 0; entry !== undefined; level++) {
      if (entry.hash === hash) {
        spendCharacters(name.length);
        if (entry.name === name) return entry.definition;
        // Names can be chosen to collide, and then they form a list.
        spendStep();
      }
      entry = (hash >> level) & 1 ? entry.one : entry.zero;
    }
    return undefined;
  }

  with(name: string, hash: number, definition: Definition | null): MethodTable {
    if (this.find(name, hash) === definition) return this;
    return new MethodTable(this.kind, insert(this.root, name, hash, definition, 0));
  }

  /** Up to `limit` entries, in no particular order. */
  someEntries(limit: number): Pick<Entry, "name" | "definition">[] {
    const entries = this.root ? [this.root] : [];
    for (let index = 0; index < entries.length && entries.length < limit; index++) {
      const { zero, one } = entries[index];
      if (zero) entries.push(zero);
      if (one) entries.push(one);
    }
    return entries.slice(0, limit);
  }
}

export const bareTables: readonly MethodTable[] = KINDS.map((kind) => new MethodTable(kind));
