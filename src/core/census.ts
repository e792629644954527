// Sizes as in an engine without pointer compression, so that a program's verdict is about the same as on Node.
const WORD_BYTES = 8;
const HEADER_BYTES = 24;

/** A `Set` holds no more. */
const MAX_OBJECTS = 2 ** 24 - 1;
/** Shorter strings are counted at each place that holds them. */
const SHARED_STRING_LENGTH = 32;
const RECENT_VALUES = 8;
const LONGEST_SMALL_INTEGER = 2n ** 256n;

/** Adds up the bytes that can be reached from a root. It does not see into closures or suspended generators. */
class Census {
  bytes = 0;
  readonly pending: object[] = [];
  readonly seen = new Set<object>();
  private readonly recent = new Map<number, (string | bigint)[]>();

  add(value: unknown): void {
    if (typeof value === "object") {
      if (value === null || this.seen.has(value)) return;
      if (this.seen.size === MAX_OBJECTS) this.bytes = Infinity;
      else this.seen.add(value);
      this.pending.push(value);
    } else if (typeof value === "string") {
      if (value.length >= SHARED_STRING_LENGTH && this.isNew(value, value.length)) this.bytes += value.length;
    } else if (typeof value === "bigint") {
      if (value < LONGEST_SMALL_INTEGER && value > -LONGEST_SMALL_INTEGER) this.bytes += HEADER_BYTES;
      else if (this.isNew(value, -Number(BigInt.asUintN(30, value))))
        this.bytes += value.toString(16).length / 2;
    }
  }

  open(object: object): void {
    this.bytes += HEADER_BYTES;
    if (ArrayBuffer.isView(object)) {
      this.bytes += object.byteLength;
      return;
    }
    const parts = partsOf(object);
    this.bytes += parts.length * WORD_BYTES;
    for (let index = 0; index < parts.length; index++) {
      if (typeof parts[index] !== "number") this.add(parts[index]);
    }
  }

  /** Strings and big integers have no identity, so one that equals a recent one is taken for the same. */
  private isNew(value: string | bigint, key: number): boolean {
    const alike = this.recent.get(key) ?? [];
    if (alike.includes(value)) return false;
    this.recent.set(key, [value, ...alike.slice(0, RECENT_VALUES - 1)]);
    return true;
  }
}

function partsOf(object: object): readonly unknown[] {
  if (Array.isArray(object)) return object;
  if (object instanceof Map) return [...object.keys(), ...object.values()];
  return object instanceof Set ? [...object] : Object.values(object);
}

/** What a census covers: all that `root` holds, but not the objects `outside`, which are not the program's. */
export interface Holdings {
  readonly root: object;
  readonly outside: readonly object[];
}

/** An estimate of the bytes that are kept alive; the count ends once it passes `enough`. */
export function bytesHeld({ root, outside }: Holdings, enough: number): number {
  const census = new Census();
  for (const object of outside) census.seen.add(object);
  census.add(root);
  for (let next = census.pending.pop(); next && census.bytes <= enough; next = census.pending.pop()) {
    census.open(next);
  }
  return census.bytes;
}
