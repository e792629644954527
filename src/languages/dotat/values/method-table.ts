import { spendCharacters, spendStep } from "../../../core/work.js";
import type { Definition } from "./value.js";

/** The kinds of object, which decide the built-in methods. `newKind` adds more. */
export const NIL = 0;
export const NUMBER = 1;
export const METHOD = 2;
export const EXPRESSION = 3;
export const CURRIED = 4;

export type Kind = number;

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
  /** Calls of its methods so far. A bare table has no methods to call, so runs can share it. */
  calls = 0;
  /** Where the compiler keeps what it has made for these methods. */
  compiled: object | undefined = undefined;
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

/** For each kind, the table of an object on which nothing was defined. */
export const bareTables = [NIL, NUMBER, METHOD, EXPRESSION, CURRIED].map((kind) => new MethodTable(kind));

/** For the command table, while it loads: each two-step command has a kind for its half-made call. */
export function newKind(): Kind {
  return bareTables.push(new MethodTable(bareTables.length)) - 1;
}
