import { List } from "./list.js";
import type { Scalar } from "./scalar.js";

/** `null` is NULL, the fold of an empty list. */
export type Value = Scalar | List | null;

export function isList(value: unknown): value is List {
  return value instanceof List;
}

export function isTrue(value: Value): boolean {
  return value instanceof List ? value.length > 0 : value !== 0 && value !== null;
}
