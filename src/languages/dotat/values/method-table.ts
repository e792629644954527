import { spendCharacters, spendCode, spendStep } from "../../../core/work.js";
import type { Selector } from "../syntax/tree.js";
import type { Callee } from "./environment.js";
import { isSameName } from "./text.js";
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

/** A name's bit in `MethodTable.nameBits`. */
export function nameBit(hash: number): number {
  return 1 << (hash % 30);
}

/** An expression object keeps its tree as the body of this method, so redefining it replaces the tree. */
export const RUN = "m";
export const RUN_HASH = hashName(RUN);

/** An entry's share of `MethodTable.fingerprint`. */
function fingerprintOf(hash: number, definition: Definition | null | undefined): number {
  return definition === undefined ? 0 : Math.imul(hash + (definition?.body.start ?? 0), 0x1000193) >>> 2;
}

/** Tables that were made from each other share most of their trees, which are then not walked. */
function isSameTree(root: Entry | undefined, otherRoot: Entry | undefined): boolean {
  const pairs = [root, otherRoot];
  let isSame = true;
  for (let index = 0; index < pairs.length && isSame; index += 2) {
    const one = pairs[index];
    const other = pairs[index + 1];
    if (one === other) continue;
    if (one && one.definition === other?.definition && isSameName(one.name, other.name)) {
      pairs.push(one.zero, other.zero, one.one, other.one);
    } else isSame = false;
  }
  spendCode(pairs.length / 4);
  return isSame;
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

/** What the last call of a name found in a table. */
export interface CachedMethod {
  readonly selector: Selector;
  readonly callee: Callee;
}

/** An object's kind and the methods that were defined on it or removed from it. */
export class MethodTable {
  readonly kind: Kind;
  /** A Bloom filter of its names, which spares most calls of built-in methods the search. */
  readonly nameBits: number;
  /** A hash of its entries. */
  readonly fingerprint: number;
  /** Calls of its methods so far. A bare table counts none and keeps nothing, so runs can share it. */
  calls = 0;
  /** Where the compiler keeps what it has made for these methods. */
  compiled: object | undefined = undefined;
  /** The method cache of compiled code, by `Selector.cacheSlot`. It saves a quarter of the override workload. */
  cache: (CachedMethod | undefined)[] | undefined = undefined;
  private readonly root: Entry | undefined;

  constructor(kind: Kind, nameBits = 0, fingerprint = 0, root?: Entry) {
    this.kind = kind;
    this.nameBits = nameBits;
    this.fingerprint = fingerprint;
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
    const old = this.find(name, hash);
    if (old === definition) return this;
    const fingerprint = this.fingerprint ^ fingerprintOf(hash, old) ^ fingerprintOf(hash, definition);
    const root = insert(this.root, name, hash, definition, 0);
    return new MethodTable(this.kind, this.nameBits | nameBit(hash), fingerprint, root);
  }

  equals(other: MethodTable): boolean {
    return this.kind === other.kind && isSameTree(this.root, other.root);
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
export const bareTables = [NIL, NUMBER, METHOD, EXPRESSION, CURRIED].map(
  (kind) => new MethodTable(kind, kind === EXPRESSION ? nameBit(RUN_HASH) : 0),
);

/** An object with this table has its tree as its payload, so that making an expression makes no table. */
export const BARE_EXPRESSION = bareTables[EXPRESSION];
export const BARE_CURRIED = bareTables[CURRIED];

/** For the command table, while it loads: each two-step command has a kind for its half-made call. */
export function newKind(): Kind {
  return bareTables.push(new MethodTable(bareTables.length)) - 1;
}
