import { simplerCalls } from "./calls.js";
import type { Chain } from "./chain.js";
import { withCallsInlined, withoutDeadDefinitions } from "./definitions.js";
import { shortenLeaves, shortenMethodNames } from "./names.js";
import { withShortestShow } from "./show.js";
import { mapChains, sitesOf } from "./sites.js";

/** Programs that mean the same as a whole program that `isPlain`. Not all are shorter. */
export function* equivalents(program: Chain, original: boolean): Generator<Chain> {
  yield withoutDeadDefinitions(program);
  yield shortenMethodNames(program);
  yield shortenLeaves(program);
  yield mapChains(program, (chain, { parameters = [], isTaken }) => {
    const [simpler = chain] = isTaken ? [] : simplerCalls(chain, parameters, original);
    return simpler;
  });
  for (const inlined of withCallsInlined(program)) yield shortenLeaves(inlined);
  for (const { chain, parameters = [], isTaken, put } of sitesOf(program)) {
    if (isTaken) continue;
    const showing = withShortestShow(chain, parameters, original);
    if (showing) yield shortenLeaves(put(showing));
    for (const simpler of simplerCalls(chain, parameters, original)) yield put(simpler);
  }
}
