// Guesses that rename, move, inline or trim a program's methods.

import {
  type Chain,
  type Definition,
  definitionsIn,
  EMPTY,
  followedBy,
  type Guess,
  nameLeaf,
  withCalls,
} from "./chain.js";
import { inlineCall, mentionsIn } from "./definitions.js";
import { namings, renameIn } from "./names.js";
import { mapChains, mapScope, type Site, sitesOf } from "./sites.js";

const BOLD = { definesOnNil: true, forcesParameters: true };

function without(chain: Chain, { start, end }: Definition): Chain {
  return withCalls(chain, start, end - start);
}

function renamedThroughout(chain: Chain, from: string, to: string): Chain {
  return mapChains(chain, (inner) => renameIn(inner, new Map([[from, to]])));
}

/** Changes the first call of a method in each chain that has one. */
function mapCalls(
  chain: Chain,
  { name }: Definition,
  change: (chain: Chain, index: number) => Chain | undefined,
): Chain {
  return mapChains(chain, (inner, { isText }) => {
    const index = inner.calls.findIndex((call) => call.name === name && !call.command);
    return (index >= 0 && !isText && change(inner, index)) || inner;
  });
}

/** A method that is called from one place, defined there instead, where it too can have the empty name. */
function movedToItsCall(chain: Chain, method: Definition, keepsReceiver: boolean): Chain {
  const rest = without(chain, method);
  if (mentionsIn(rest).get(method.name) !== 1) return chain;
  const definition = { head: EMPTY, calls: chain.calls.slice(method.start, method.end) };
  const { calls } = renamedThroughout(definition, method.name, "");
  return mapCalls(rest, method, (caller, index) => {
    const moved = withCalls(caller, index, 1, ...calls, { ...caller.calls[index], name: "" });
    return keepsReceiver ? moved : { head: EMPTY, calls: moved.calls };
  });
}

/** A method without one of its parameters, whose uses become the first argument that is found for it. */
function withoutParameter(chain: Chain, method: Definition, position: number): Chain {
  const { start, end, name, parameters } = method;
  let passed: Chain = { head: EMPTY, calls: [] };
  const trimmed = mapCalls(chain, method, (caller, index) => {
    passed = caller.calls[index + position]?.argument ?? passed;
    const shorter = withCalls(caller, index + position, 1);
    const next = caller.calls[index + 1];
    return position > 0 ? shorter : next && withCalls(shorter, index, 1, { ...next, name });
  });
  const ending = trimmed.calls[end - 1];
  if (ending?.use !== "body") return chain;
  const argument = mapScope(ending.argument, ({ head, calls }) =>
    head.kind === "name" && head.text === parameters[position] ? followedBy(passed, calls) : { head, calls },
  );
  return withCalls(withCalls(trimmed, end - 1, 1, { ...ending, argument }), start + 1 + position, 1);
}

function redefinitions(chain: Chain, method: Definition, methodNames: readonly string[]): Guess[] {
  const { name, parameters } = method;
  const choices = new Set(parameters).size + 1;
  return [
    () => mapCalls(without(chain, method), method, (caller, index) => inlineCall(caller, index, method)),
    () => movedToItsCall(chain, method, false),
    () => movedToItsCall(chain, method, true),
    ...Array.from({ length: choices }, (_, choice) => () => namings(chain, method, BOLD)[choice]),
    ...(parameters.length > 1
      ? parameters.map((_, position) => () => withoutParameter(chain, method, position))
      : []),
    ...methodNames.map((other) => () => renamedThroughout(chain, name, other)),
  ];
}

/** One name for another wherever it stands, as text too, which reaches into bodies that are data. */
function respellings(chain: Chain): Guess[] {
  const names = new Set(
    sitesOf(chain).flatMap(({ chain: { head } }) => (head.kind === "name" && head.text) || []),
  );
  const traded = (from: string, to: string): Chain =>
    mapChains(chain, ({ head, calls }) => ({
      head: head.kind === "name" && head.text === from ? nameLeaf(to) : head,
      calls,
    }));
  return [...names].flatMap((from) => ["", from[0]].map((to) => () => traded(from, to)));
}

export function guessesAboutMethods(program: Chain): Guess[] {
  const sites = sitesOf(program);
  const defined = sites.flatMap(({ chain }) => definitionsIn(chain).map(({ name }) => name));
  const methodNames = [...new Set(["", ...defined])];
  const guessesAt = ({ chain, parent }: Site): Guess[] => {
    const methods = definitionsIn(chain);
    const isScope = !parent || parent.use === "body" || methods.length > 0;
    return [
      ...methods.flatMap((method) => redefinitions(chain, method, methodNames)),
      ...(isScope ? respellings(chain) : []),
    ];
  };
  return sites.flatMap((site) => guessesAt(site).map((guess) => () => site.put(guess())));
}
