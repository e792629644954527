import { List } from "./list.js";
import type { Scalar } from "./scalar.js";

/** `null` is NULL, the fold of an empty list. */
export type Value = Scalar | List | null;

/** Bits, so that a number can hold a set of kinds. */
export const Kind = { scalar: 1, list: 2, null: 4, any: 7 } as const;

export function kindOf(value: Value): number {
  if (typeof value !== "object") return Kind.scalar;
  return value === null ? Kind.null : value instanceof List ? Kind.list : Kind.scalar;
}

export function isList(value: unknown): value is List {
  return value instanceof List;
}

export function isTrue(value: Value): boolean {
  if (typeof value === "number") return value !== 0;
  return value instanceof List ? value.length > 0 : value !== null;
}
