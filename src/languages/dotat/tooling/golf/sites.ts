import { type Call, type Chain, definitionsIn, isSpelledOut, withArgument } from "./chain.js";

/** Where a chain stands. */
export interface Setting {
  /** The call whose argument it is. */
  readonly parent: Call | undefined;
  /** Those of the method that it is in; undefined outside any. */
  readonly parameters: readonly string[] | undefined;
  /** It is spelled out and never evaluated. */
  readonly isText: boolean;
  /** It is in a body that the program takes, so its very spelling may matter. */
  readonly isTaken: boolean;
}

export interface Site extends Setting {
  readonly chain: Chain;
  /** The whole program, with another chain here. */
  put(chain: Chain): Chain;
}

const TOP: Setting = { parent: undefined, parameters: undefined, isText: false, isTaken: false };

function settingsInside(chain: Chain, outer: Setting): Setting[] {
  const bodies = new Map(definitionsIn(chain).map(({ end, parameters }) => [end - 1, parameters]));
  return chain.calls.map((parent, index) => ({
    parent,
    parameters: parent.use === "body" ? (bodies.get(index) ?? []) : outer.parameters,
    isText: isSpelledOut(parent.use),
    isTaken: outer.isTaken || parent.isTaken === true,
  }));
}

/** Every chain of a program, outer ones first. */
export function sitesOf(program: Chain): Site[] {
  const sites: Site[] = [{ ...TOP, chain: program, put: (chain) => chain }];
  for (const outer of sites) {
    settingsInside(outer.chain, outer).forEach((setting, index) => {
      const put = (chain: Chain): Chain => outer.put(withArgument(outer.chain, index, chain));
      sites.push({ ...setting, chain: outer.chain.calls[index].argument, put });
    });
  }
  return sites;
}

/** Changes every chain of a program, inner ones first. */
export function mapChains(
  chain: Chain,
  change: (chain: Chain, setting: Setting) => Chain,
  setting = TOP,
): Chain {
  const inner = settingsInside(chain, setting);
  const calls = chain.calls.map((call, index) => ({
    ...call,
    argument: mapChains(call.argument, change, inner[index]),
  }));
  return change({ head: chain.head, calls }, setting);
}

/** Changes the chains that are evaluated among the same parameters as this one, inner ones first. */
export function mapScope(chain: Chain, change: (chain: Chain, parent?: Call) => Chain, parent?: Call): Chain {
  const calls = chain.calls.map((call) =>
    call.use === "value" ? { ...call, argument: mapScope(call.argument, change, call) } : call,
  );
  return change({ head: chain.head, calls }, parent);
}

/** Those same chains. */
export function chainsInScope(chain: Chain): Chain[] {
  return [
    chain,
    ...chain.calls.flatMap(({ use, argument }) => (use === "value" ? chainsInScope(argument) : [])),
  ];
}
