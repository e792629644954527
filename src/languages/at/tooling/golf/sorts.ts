import type { Cell } from "../../../../core/golfing/cells.js";
import type { Sort } from "../../../../core/golfing/expression-space.js";
import { List } from "../../values/list.js";
import { type Cells, Printed } from "./cells.js";

/** What an expression gives. A number may also be NULL; `MIXED` prints, or differs in type from case to case. */
export const [NUMBER, LIST, MIXED] = [0, 1, 2];
export const TYPES = [NUMBER, LIST, MIXED];

/** Added to a type if the expression needs the code to end there: in an open string, or with operands left out. */
export const OPEN = 3;
/** The operand that is left out. */
export const IMPLIED = 6;

// `?` and `,` are built up an operand at a time, so that operands with the same effect count once.
/** `?` with its first operand. */
export const CONDITION = 7;
/** Added to the type of the second. */
export const GUARDED = 8;
/** `,` with its first operand, without and with output. */
export const [DISCARDED, DISCARDED_MIXED] = [11, 12];

export const SORT_COUNT = 13;

/** Undefined for a part of an expression. */
export function typeOf(sort: Sort): Sort | undefined {
  return sort === IMPLIED ? LIST : sort < IMPLIED ? sort % OPEN : undefined;
}

/** The type of an expression with these outcomes, none of which is `FAILED`. */
export function typeOfCells(outcomes: readonly Cell[], cells: Cells): Sort {
  const data = outcomes.map((cell) => cells.datumOf(cell));
  const [first, ...rest] = data.map((datum) =>
    datum instanceof Printed ? MIXED : datum instanceof List ? LIST : NUMBER,
  );
  return rest.every((type) => type === first) ? first : MIXED;
}

export function isOpen(sort: Sort): boolean {
  return sort >= OPEN && sort <= IMPLIED;
}

/** The set of the expressions of these types. */
export function sortsOf(types: readonly Sort[], mayBeOpen: boolean): number {
  let sorts = 0;
  for (let sort = 0; sort <= IMPLIED; sort++)
    if (types.includes(typeOf(sort) as Sort) && (mayBeOpen || !isOpen(sort))) sorts |= 1 << sort;
  return sorts;
}
