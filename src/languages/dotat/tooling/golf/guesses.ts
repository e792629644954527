// Changes that a golfer would try. Each may well change the meaning, so only the cases can accept it.

import { commandSelectors } from "../../syntax/selectors.js";
import { SELF, type Selector } from "../../syntax/tree.js";
import {
  alone,
  before,
  type Call,
  type Chain,
  EMPTY,
  followedBy,
  type Guess,
  type Leaf,
  nameLeaf,
  numberLeaf,
  withArgument,
  withCalls,
} from "./chain.js";
import { guessesAboutMethods } from "./method-guesses.js";
import { nilAmong } from "./names.js";
import { type Site, sitesOf } from "./sites.js";

const LONGEST_DROPPED_RUN = 5;

function leavesFor({ chain: { head }, parameters = [] }: Site): Leaf[] {
  const near = head.kind === "number" ? [-1n, 1n].map((step) => BigInt(head.text) + step) : [];
  const numbers = [0, 1, 2, 9, ...near, ...near.map((value) => -value)].map(numberLeaf);
  return [EMPTY, { kind: "self", text: SELF }, ...parameters.map(nameLeaf), nilAmong(parameters), ...numbers];
}

function renamed(chain: Chain, index: number, { name }: Selector): Chain {
  return withCalls(chain, index, 1, { ...chain.calls[index], name });
}

/** Each leaf and operator for another, and each comparison for its opposite together with what follows it. */
function substitutions(site: Site, operators: readonly Selector[]): Guess[] {
  const { chain } = site;
  const leaves = leavesFor(site);
  const guesses = leaves.map(
    (head): Guess =>
      () => ({ head, calls: chain.calls }),
  );
  const logical = operators.filter(({ logic }) => logic);
  chain.calls.forEach(({ command, argument }, index) => {
    if (!command?.isOperator) return;
    for (const operator of operators) {
      const changed = renamed(chain, index, operator);
      const variants =
        argument.calls.length > 0
          ? []
          : leaves.map((leaf) => () => withArgument(changed, index, alone(leaf)));
      for (const variant of [() => changed, ...variants]) {
        guesses.push(variant);
        if (!chain.calls[index + 1]?.command?.logic) continue;
        for (const next of logical) guesses.push(() => renamed(variant(), index + 1, next));
      }
      guesses.push(() => swapped(changed, index));
      if (chain.calls[index + 2]?.command?.logic) guesses.push(() => withBranchesSwapped(changed, index + 1));
    }
  });
  return guesses;
}

/** `x.f(y)` as `y.f(x)`. */
function swapped(chain: Chain, index: number): Chain {
  const call = chain.calls[index];
  return followedBy(call.argument, [
    { ...call, argument: before(chain, index) },
    ...chain.calls.slice(index + 1),
  ]);
}

function withBranchesSwapped(chain: Chain, index: number): Chain {
  const [first, second] = chain.calls.slice(index);
  return withArgument(withArgument(chain, index, second.argument), index + 1, first.argument);
}

/** Calls dropped, and brackets moved. */
function regroupings(site: Site): Guess[] {
  const { chain } = site;
  const { calls } = chain;
  return calls.flatMap((call, index): Guess[] => {
    const { argument } = call;
    const after = (count = 1): Call[] => calls.slice(index + count);
    const inward = (): Chain =>
      withCalls(chain, index, 2, { ...call, argument: followedBy(argument, after().slice(0, 1)) });
    const outward = (kept: number): Chain =>
      withCalls(
        chain,
        index,
        1,
        { ...call, argument: before(argument, kept) },
        ...argument.calls.slice(kept),
      );
    return [
      ...Array.from(
        { length: Math.min(LONGEST_DROPPED_RUN, calls.length - index) },
        (_, extra) => () => withCalls(chain, index, 1 + extra),
      ),
      ...leavesFor(site).map((head) => () => ({ head, calls: after() })),
      ...argument.calls.map((_, kept) => () => outward(kept)),
      () => before(chain, index),
      () => followedBy(argument, after()),
      () => withCalls(chain, index, 1, ...argument.calls),
      () => followedBy(argument, [...calls.slice(0, index), ...after()]),
      () => swapped(chain, index),
      () => withCalls(chain, index, 2, ...after().slice(0, 1), call),
      inward,
    ];
  });
}

/** `x.&(y)` as `y`, with `x` in the place of one of its leaves or after one of its calls; and the other way round. */
function absorptions({ chain }: Site): Guess[] {
  return chain.calls.flatMap(({ command, argument }, index) => {
    if (!command?.logic) return [];
    const into = (host: Chain, guest: Chain): Guess[] =>
      sitesOf(host).flatMap(({ chain: inner, put, isText }): Guess[] => {
        const whole = (changed: Chain): Chain => followedBy(put(changed), chain.calls.slice(index + 1));
        if (isText) return [];
        return [
          () => whole(followedBy(guest, inner.calls)),
          () => whole(followedBy(inner, guest.calls)),
          () => whole(withCalls(inner, 0, 0, ...guest.calls)),
        ];
      });
    return [...into(argument, before(chain, index)), ...into(before(chain, index), argument)];
  });
}

export function guessesFor(program: Chain, original: boolean): Guess[] {
  const operators = [...commandSelectors(original).values()].filter(({ isOperator }) => isOperator);
  const local = sitesOf(program).flatMap((site) => {
    if (site.isText) return [() => site.put(alone(EMPTY))];
    const guesses = [...regroupings(site), ...absorptions(site), ...substitutions(site, operators)];
    return guesses.map((guess) => () => site.put(guess()));
  });
  return [...guessesAboutMethods(program), ...local];
}
