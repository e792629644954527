import { isNumeric } from "../../commands/define.js";
import { methodCommands } from "../../commands/index.js";
import { NUMBER } from "../../values/method-table.js";
import {
  alone,
  type Call,
  type Chain,
  type Definition,
  definitionsIn,
  EMPTY,
  type Leaf,
  nameLeaf,
  textOfChain,
  withCalls,
} from "./chain.js";
import { mapChains, mapScope, sitesOf } from "./sites.js";
import { leafOfText, spell } from "./spell.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_!#$^?:;,'\"`[]{}";

/** A one-byte name that is free: if it can be, the initial of the one that it replaces. */
function freeLetter(isTaken: (name: string) => boolean, replaced = ""): string | undefined {
  const initial = replaced !== "" && LETTERS.includes(replaced[0]) ? replaced[0] : "";
  return [...initial, ...LETTERS].find((letter) => !isTaken(letter));
}

/** The shortest name that is none of these parameters, and so is nil. */
export function nilAmong(parameters: readonly string[]): Leaf {
  return parameters.includes("") ? nameLeaf(freeLetter((name) => parameters.includes(name)) ?? "nil") : EMPTY;
}

/** The method that a call defines, removes, takes or runs, unless that is a built-in or local one. */
export function methodNamedBy({ name, action, argument, command, use, isLocal }: Call): string | undefined {
  if (isLocal) return undefined;
  if (action === "begin" || action === "take" || action === "remove") return textOfChain(argument);
  return command || use === "text" ? undefined : name;
}

/** Local methods get the empty name. */
export function renameIn(chain: Chain, renaming: ReadonlyMap<string, string>): Chain {
  const calls = chain.calls.map((call): Call => {
    if (call.isLocal) return { ...call, argument: alone(EMPTY) };
    const old = methodNamedBy(call);
    const name = old === undefined ? undefined : renaming.get(old);
    if (name === undefined) return call;
    return call.command ? { ...call, argument: alone(leafOfText(name)) } : { ...call, name };
  });
  return { head: chain.head, calls };
}

/** Gives the empty name to the method that is named most often, and one letter to each other. */
export function shortenMethodNames(program: Chain): Chain {
  const counts = new Map<string, number>();
  const pinned = new Set<string>();
  for (const { chain, isTaken } of sitesOf(program)) {
    for (const name of chain.calls.map(methodNamedBy)) {
      if (name === undefined) continue;
      if (isTaken) pinned.add(name);
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  const used = new Set([...methodCommands.keys(), ...pinned]);
  const renaming = new Map<string, string>();
  for (const [name] of [...counts].sort((left, right) => right[1] - left[1])) {
    if (pinned.has(name)) continue;
    // A name that finds no letter is longer than one, so it meets none of those given out.
    const isTaken = (letter: string): boolean => used.has(letter) || (letter !== name && counts.has(letter));
    const short = used.has("") ? (freeLetter(isTaken, name) ?? name) : "";
    used.add(short);
    renaming.set(name, short);
  }
  return mapChains(program, (chain, { isTaken }) => (isTaken ? chain : renameIn(chain, renaming)));
}

/** Whether a call reads or prints, whatever its receiver is. */
function ignoresReceiver(call: Call | undefined): boolean {
  return call?.command?.overloads[NUMBER]?.form === "effect";
}

/** Whether the objects that have methods are only ever asked for those, so that they may as well be nil. */
export function onlyCallsItsObjects(program: Chain): boolean {
  const isAsking = (call: Call | undefined): boolean =>
    call !== undefined && (!call.command || call.action !== undefined || ignoresReceiver(call));
  return sitesOf(program).every(
    ({ chain, isText }) =>
      isText ||
      ((chain.head.kind !== "self" || isAsking(chain.calls[0])) &&
        definitionsIn(chain).every(({ end }) => isAsking(chain.calls[end]))),
  );
}

export interface Liberties {
  /** A number that methods are defined on may become nil. */
  readonly definesOnNil: boolean;
  /** A leaf whose value is ignored may become a parameter, though evaluating that could have an effect. */
  readonly forcesParameters: boolean;
}

/** Renames the parameters in a body, and spells every other leaf as cheaply as its place allows. */
export function respellLeaves(
  body: Chain,
  renaming: ReadonlyMap<string, string>,
  liberties: Liberties,
): Chain {
  const nil = nilAmong([...renaming.values()]);
  const headOf = ({ head, calls: [first] }: Chain, parent: Call | undefined): Leaf => {
    const parameter = head.kind === "name" ? renaming.get(head.text) : undefined;
    const isIgnored =
      ignoresReceiver(first) || (liberties.definesOnNil && first?.action === "begin" && head.kind !== "self");
    if (isIgnored && liberties.forcesParameters) return EMPTY;
    if (parameter !== undefined) return nameLeaf(parameter);
    const countsAsZero = !first && head.text === "0" && isNumeric(parent?.command?.overloads[NUMBER]);
    return head.kind === "name" || ((isIgnored || countsAsZero) && nil.text.length < head.text.length)
      ? nil
      : head;
  };
  return mapScope(body, (chain, parent) => ({
    head: headOf(chain, parent),
    calls: chain.calls.map((call) => (call.use === "unused" ? { ...call, argument: alone(EMPTY) } : call)),
  }));
}

/** The chain with one definition's parameters named anew: in turn, each of them or none is the empty name. */
export function namings(
  chain: Chain,
  { start, end, parameters, body }: Definition,
  liberties: Liberties,
): Chain[] {
  return [undefined, ...new Set(parameters)].map((unnamed) => {
    const renaming = new Map<string, string>();
    for (const name of new Set(parameters)) {
      const isTaken = (letter: string): boolean =>
        [...renaming.values()].includes(letter) || (letter !== name && parameters.includes(letter));
      renaming.set(name, name === unnamed ? "" : (freeLetter(isTaken, name) ?? name));
    }
    const newArguments = [
      ...parameters.map((name) => alone(nameLeaf(renaming.get(name) as string))),
      respellLeaves(body, renaming, liberties),
    ];
    const calls = newArguments.map((argument, index) => ({ ...chain.calls[start + 1 + index], argument }));
    return withCalls(chain, start + 1, end - start - 1, ...calls);
  });
}

/** The shortest parameter names and leaves throughout, but for bodies that are data. */
export function shortenLeaves(program: Chain): Chain {
  const liberties = { definesOnNil: onlyCallsItsObjects(program), forcesParameters: false };
  return mapChains(program, (chain, { parent, isTaken }) => {
    if (isTaken) return chain;
    let shortest = chain;
    for (const definition of definitionsIn(chain).filter((each) => !each.isTaken)) {
      const sizeOf = ({ calls }: Chain): number =>
        spell({ head: EMPTY, calls: calls.slice(definition.start, definition.end) }).length;
      shortest = namings(shortest, definition, liberties).reduce((best, next) =>
        sizeOf(next) < sizeOf(best) ? next : best,
      );
    }
    return parent ? shortest : respellLeaves(shortest, new Map(), liberties);
  });
}
