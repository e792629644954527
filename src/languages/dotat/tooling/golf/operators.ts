// Expressions of operators alone, evaluated on all the recorded samples at once.

import { type Integer, parseInteger } from "../../../../numbers/integer.js";
import { calculate, isNumeric } from "../../commands/define.js";
import type { Selector } from "../../syntax/tree.js";
import { NUMBER } from "../../values/method-table.js";
import { alone, type Chain, followedBy, type Leaf, numberLeaf } from "./chain.js";
import { CALL_BYTES } from "./spell.js";

/** A plain number or nil, for each sample. */
export type Column = readonly (Integer | null)[];

export interface Term {
  readonly chain: Chain;
  readonly values: Column;
}

export function operate({ logic, overloads }: Selector, receivers: Column, operands: Column): Column {
  const overload = overloads[NUMBER];
  return receivers.map((receiver, sample) => {
    const argument = operands[sample];
    if (logic)
      return { argument, receiver, zero: 0, nil: null }[receiver === null ? logic.ifNil : logic.ifTrue];
    return receiver !== null && isNumeric(overload) ? calculate(overload, receiver, argument ?? 0) : null;
  });
}

export function constantTerm(leaf: Leaf, samples: number): Term {
  return {
    chain: alone(leaf),
    values: Array(samples).fill(leaf.kind === "number" ? parseInteger(leaf.text) : null),
  };
}

/** From -9 to 99. */
export function smallNumbers(samples: number): Term[] {
  return Array.from({ length: 109 }, (_, index) => constantTerm(numberLeaf(index - 9), samples));
}

/** Terms by their size in bytes, one for each distinct column. */
class Bank {
  readonly bySize: Term[][] = [];
  private readonly seen = new Set<string>();

  add(term: Term, size: number): boolean {
    const key = term.values.join();
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    this.bySize[size] ??= [];
    this.bySize[size].push(term);
    return true;
  }
}

/**
 * Terms of up to `maxSize` bytes, shortest first; undefined for each that gives nothing new. With a `receiver`,
 * which counts as no bytes, all start with it.
 */
export function* termsUpTo(
  maxSize: number,
  leaves: readonly Term[],
  operators: readonly Selector[],
  receiver?: Term,
): Generator<Term | undefined> {
  const operands = new Bank();
  const results = receiver ? new Bank() : operands;
  if (receiver && results.add(receiver, 0)) yield receiver;
  function* grow(bank: Bank, size: number): Generator<Term | undefined> {
    for (const command of operators) {
      const { name } = command;
      for (let leftSize = 0, both = size - CALL_BYTES - name.length; leftSize <= both; leftSize++) {
        for (const left of bank.bySize[leftSize] ?? []) {
          for (const right of operands.bySize[both - leftSize] ?? []) {
            const chain = followedBy(left.chain, [{ name, argument: right.chain, use: "value" }]);
            const term = { chain, values: operate(command, left.values, right.values) };
            yield bank.add(term, size) && bank === results ? term : undefined;
          }
        }
      }
    }
  }
  for (let size = 0; size <= maxSize; size++) {
    const operandSize = receiver ? size - CALL_BYTES - 1 : size;
    for (const leaf of leaves.filter(({ chain }) => chain.head.text.length === operandSize)) {
      if (operands.add(leaf, operandSize) && !receiver) yield leaf;
    }
    if (receiver) yield* grow(operands, operandSize);
    yield* grow(results, size);
  }
}
