import { methodCommands } from "../../commands/index.js";
import {
  type Chain,
  type Definition,
  definitionsIn,
  followedBy,
  nameLeaf,
  textOfChain,
  withCalls,
} from "./chain.js";
import { methodNamedBy } from "./names.js";
import { chainsInScope, mapChains, mapScope, type Site, sitesOf } from "./sites.js";

/** Whether the text tells what each call does: no built-in method is hidden, and no method is made or lost at run time. */
export function isPlain(program: Chain): boolean {
  const sites = sitesOf(program);
  const defined = new Set(sites.flatMap(({ chain }) => definitionsIn(chain).map(({ name }) => name)));
  const isPlainSite = ({ chain, isTaken }: Site): boolean => {
    const acting = chain.calls.filter(({ action }) => action !== undefined);
    const defining = definitionsIn(chain).reduce((sum, { start, end }) => sum + end - start, 0);
    const taking = acting.filter(
      ({ action, argument }) => action === "take" && defined.has(textOfChain(argument)),
    );
    return acting.length === (isTaken ? 0 : defining + taking.length);
  };
  return sites.every(isPlainSite) && ![...defined].some((name) => methodCommands.has(name));
}

/** How often each method is named. */
export function mentionsIn({ calls }: Chain, counts = new Map<string, number>()): Map<string, number> {
  for (const call of calls) {
    const name = methodNamedBy(call);
    if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
    mentionsIn(call.argument, counts);
  }
  return counts;
}

/** The program without the methods that only their own bodies call. */
export function withoutDeadDefinitions(program: Chain): Chain {
  const mentions = mentionsIn(program);
  const isDead = ({ name, body, isLocal }: Definition): boolean =>
    !isLocal && mentions.get(name) === 1 + (mentionsIn(body).get(name) ?? 0);
  return mapChains(program, (chain) =>
    definitionsIn(chain)
      .filter(isDead)
      .reduceRight((rest, { start, end }) => withCalls(rest, start, end - start), chain),
  );
}

/** A name that no program is likely to have as a parameter; a later rewrite shortens it. */
export const NIL = nameLeaf("\0");

/** A chain with a call of the method replaced by its body, if the call has all its arguments. */
export function inlineCall(chain: Chain, index: number, { parameters, body }: Definition): Chain | undefined {
  const passing = chain.calls.slice(index, index + parameters.length);
  const isComplete =
    passing.length === parameters.length && passing.slice(1).every(({ name }) => name === "a");
  if (!isComplete) return undefined;
  const receiver = { head: chain.head, calls: chain.calls.slice(0, index) };
  const inlined = mapScope(body, ({ head, calls }) => {
    if (head.kind === "number") return { head, calls };
    if (head.kind === "self") return followedBy(receiver, calls);
    return followedBy(passing[parameters.indexOf(head.text)]?.argument ?? { head: NIL, calls: [] }, calls);
  });
  return followedBy(inlined, chain.calls.slice(index + parameters.length));
}

/** Whether inlining evaluates nothing twice that was evaluated once. */
function evaluatesAsOften(chain: Chain, index: number, { parameters, body }: Definition): boolean {
  const heads = chainsInScope(body).map(({ head }) => head);
  return parameters.every(
    (name, position) =>
      parameters.lastIndexOf(name) === position &&
      (chain.calls[index + position].argument.calls.length === 0 ||
        heads.filter(({ kind, text }) => kind === "name" && text === name).length < 2),
  );
}

/**
 * Programs with a method's body in the place of a call. It is certain which method a call runs only in the usual
 * form of program, where one object gets all its methods and is then called.
 */
export function* withCallsInlined(program: Chain): Generator<Chain> {
  const methods = definitionsIn(program);
  const end = methods.at(-1)?.end ?? 0;
  const sites = sitesOf(program);
  const isUsual = methods.every(({ start }, index) => start === (methods[index - 1]?.end ?? 0));
  if (!isUsual || program.head.kind === "self") return;
  const ownChains = new Set(methods.flatMap(({ body, isTaken }) => (isTaken ? [] : chainsInScope(body))));
  const names = sites.flatMap(({ chain }) =>
    definitionsIn(chain).flatMap(({ name, isLocal }) => (isLocal ? [] : [name])),
  );
  const mentions = mentionsIn(program);
  for (const method of methods) {
    const { name, body, start } = method;
    if (method.isTaken || mentionsIn(body).has(name) || names.indexOf(name) !== names.lastIndexOf(name))
      continue;
    const inlined = (chain: Chain, index: number): Chain | undefined => {
      const result = chain.calls[index]?.name === name ? inlineCall(chain, index, method) : undefined;
      return result && evaluatesAsOften(chain, index, method) ? result : undefined;
    };
    const rest = withCalls(program, start, method.end - start);
    const callers = sites.filter(({ chain }) => ownChains.has(chain) && chain.head.kind === "self");
    const callCount = (mentions.get(name) ?? 1) - 1;
    if (callCount === 1 && program.calls[end]?.name === name) {
      const result = inlined(rest, end - (method.end - start));
      if (result) yield result;
    } else if (callers.filter(({ chain }) => inlined(chain, 0)).length === callCount) {
      yield mapChains(rest, (chain) => (chain.head.kind === "self" && inlined(chain, 0)) || chain);
    }
  }
}
