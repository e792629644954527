// A window is a run of arithmetic, comparison and logic on parameters and constants.

import type { RewriteContext } from "../../../../core/golfing/index.js";
import { wrap } from "../../../../core/wrapping.js";
import { commandSelectors } from "../../syntax/selectors.js";
import type { Selector } from "../../syntax/tree.js";
import type { Value } from "../../values/value.js";
import { alone, type Call, type Chain, EMPTY, followedBy, nameLeaf, withCalls } from "./chain.js";
import { nilAmong } from "./names.js";
import { type Column, constantTerm, operate, smallNumbers, type Term, termsUpTo } from "./operators.js";
import { recordAt } from "./record.js";
import { chainsInScope, type Site, sitesOf } from "./sites.js";
import { spell } from "./spell.js";

const MOST_SAMPLES = 24;
const TERMS_A_WINDOW = 150_000;
const TERMS_A_PAUSE = 500;
/** Few samples let many terms match, and each costs a run. */
const MATCHES_A_WINDOW = 300;

function isOperation({ command, argument }: Call): boolean {
  return command?.isOperator === true && argument.head.kind !== "self" && argument.calls.every(isOperation);
}

/** Distinct rows from all over the run, as columns; undefined for a column that holds an object. */
function columnsOf(rows: readonly Value[][]): (Column | undefined)[] {
  const isObject = (value: Value): boolean => typeof value === "object" && value !== null;
  const keyOf = (row: Value[]): string => row.map((value) => (isObject(value) ? "" : `${value}`)).join();
  const distinct = [...new Map(rows.map((row) => [keyOf(row), row])).values()];
  const count = Math.min(MOST_SAMPLES, distinct.length);
  // Both ends are kept, since a loop's last turn is the one that tells conditions apart.
  const samples = Array.from(
    { length: count },
    (_, index) => distinct[Math.round((index * (distinct.length - 1)) / Math.max(1, count - 1))],
  );
  return (samples[0] ?? []).map((_, column) => {
    const values = samples.map((row) => row[column]);
    return values.some(isObject) ? undefined : (values as Column);
  });
}

function agree(left: Column, right: Column, isSame: (left: unknown, right: unknown) => boolean): boolean {
  return left.every((value, sample) => isSame(value, right[sample]));
}

/** The chains that could stand for the calls from `start` on, given what was recorded there. */
function* replacements(
  { chain, parameters = [] }: Site,
  start: number,
  [received, ...given]: (Column | undefined)[],
  operators: readonly Selector[],
): Generator<Chain | undefined> {
  if (!received) return;
  const samples = received.length;
  const evaluate = ({ head, calls }: Chain, first?: Column): Column | undefined => {
    const slot = head.kind === "name" ? parameters.indexOf(head.text) : -1;
    return calls.reduce(
      (values: Column | undefined, { command, argument }) => {
        const operands = values && evaluate(argument);
        return operands && operate(command as Selector, values, operands);
      },
      first ?? (slot < 0 ? constantTerm(head, samples).values : given[slot]),
    );
  };
  const literals = chainsInScope(chain).flatMap(({ head }) => (head.kind === "number" ? [head] : []));
  const leaves: Term[] = [
    ...parameters.flatMap((name, slot) =>
      given[slot] ? [{ chain: alone(nameLeaf(name)), values: given[slot] }] : [],
    ),
    ...[nilAmong(parameters), ...literals].map((leaf) => constantTerm(leaf, samples)),
    ...smallNumbers(samples),
  ];
  const isWhole = start === 0 && chain.head.kind !== "self";
  const receiver = { chain: { head: chain.head, calls: chain.calls.slice(0, start) }, values: received };

  const goals: { end: number; size: number; values: Column }[] = [];
  for (let end = start + 1; end <= chain.calls.length && isOperation(chain.calls[end - 1]); end++) {
    const window = { head: isWhole ? chain.head : EMPTY, calls: chain.calls.slice(start, end) };
    const values = evaluate(window, received);
    if (values) goals.push({ end, size: spell(window, true).length, values });
  }
  const maxSize = Math.max(0, ...goals.map(({ size }) => size)) - 1;
  let [tried, matches] = [0, 0];
  for (const term of termsUpTo(maxSize, leaves, operators, isWhole ? undefined : receiver)) {
    if (++tried > TERMS_A_WINDOW || matches > MATCHES_A_WINDOW) return;
    if (tried % TERMS_A_PAUSE === 0) yield undefined;
    if (!term) continue;
    for (const { end, values } of goals) {
      const rest = chain.calls.slice(end);
      const isTested = rest[0]?.command?.logic !== undefined;
      const isAlike = agree(
        term.values,
        values,
        isTested ? (a, b) => (a === null) === (b === null) : Object.is,
      );
      const isOpposite = isTested && agree(term.values, values, (a, b) => (a === null) !== (b === null));
      if (isAlike || isOpposite) matches++;
      if (isAlike) yield followedBy(term.chain, rest);
      if (!isOpposite) continue;
      for (const { name } of operators.filter(({ logic }) => logic)) {
        yield withCalls(followedBy(term.chain, rest), term.chain.calls.length, 1, { ...rest[0], name });
      }
    }
  }
}

/** Programs with a window replaced by a term that gives the same on the samples; undefined now and then, as a pause. */
export function* windowsOf(
  program: Chain,
  inputs: readonly string[],
  context: RewriteContext,
): Generator<Chain | undefined> {
  const operators = [...commandSelectors(context.original).values()].filter(({ isOperator }) => isOperator);
  for (const site of sitesOf(program)) {
    for (const [start, call] of site.chain.calls.entries()) {
      if (!isOperation(call)) continue;
      const rows = recordAt(site, start, inputs, context.original, (code) => wrap(code, context));
      yield undefined;
      for (const chain of replacements(site, start, columnsOf(rows), operators))
        yield chain && site.put(chain);
    }
  }
}
