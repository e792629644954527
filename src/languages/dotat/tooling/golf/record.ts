import { supervise } from "../../../../core/execute.js";
import { Machine } from "../../../../core/machine.js";
import { MemoryHost } from "../../../../core/memory-host.js";
import { anyObject, type DotatOverload, overload } from "../../commands/define.js";
import { engine } from "../../engine.js";
import { Interpreter } from "../../run/interpret.js";
import { parse } from "../../syntax/parse.js";
import { Selectors } from "../../syntax/selectors.js";
import { callNode, chainOf, type Node, type Selector } from "../../syntax/tree.js";
import type { Value } from "../../values/value.js";
import { alone, type Call, nameLeaf, withCalls } from "./chain.js";
import type { Site } from "./sites.js";
import { spell } from "./spell.js";

const RECORDED_STEPS = 20_000;
/** Method names that no program is likely to have. */
const FORCE = "\0force";
const NOTE = "\0note";

/** A selector that every object answers by evaluating the argument and giving itself. */
function probe(name: string, hear: (receiver: Value, argument: Value) => void): Selector {
  const selector = new Selectors(false).get(name);
  const method: DotatOverload = overload([anyObject, anyObject], "", ["", ""], "strict", (self, argument) => {
    hear(self, argument);
    return self;
  });
  return { ...selector, overloads: selector.overloads.map(() => method) };
}

function withProbes(tree: Node, probes: readonly Selector[]): Node {
  const { head, calls } = chainOf(tree);
  return calls.reduce((receiver: Node, call) => {
    const selector = probes.find(({ name }) => name === call.selector.name) ?? call.selector;
    return callNode(receiver, selector, withProbes(call.argument, probes), call);
  }, head);
}

/** For each time that a run reaches a call: its receiver, then the values of the parameters. */
export function recordAt(
  site: Site,
  index: number,
  inputs: readonly string[],
  original: boolean,
  wrapped: (code: string) => string,
): Value[][] {
  const parameters = site.parameters ?? [];
  // All are forced before any is noted, since forcing one may reach this call again.
  const probing = [FORCE, NOTE].flatMap((name) =>
    [...parameters, NOTE].map(
      (parameter): Call => ({ name, argument: alone(nameLeaf(parameter)), use: "value" }),
    ),
  );
  const source = wrapped(spell(site.put(withCalls(site.chain, index, 0, ...probing))));
  const rows: Value[][] = [];
  let noted: Value[] = [];
  const note = (receiver: Value, argument: Value): void => {
    if (noted.length < parameters.length) noted.push(argument);
    else rows.push([receiver, ...noted.splice(0)]);
  };
  const probes = [probe(FORCE, () => {}), probe(NOTE, note)];
  for (const input of inputs) {
    noted = [];
    const options = { original, optimize: false, limits: { steps: RECORDED_STEPS } };
    const machine = new Machine(new MemoryHost(input), options, engine.defaultDepth);
    supervise(machine, source, () =>
      new Interpreter(machine).interpret(withProbes(parse(source, 0, original), probes)),
    );
  }
  return rows;
}
