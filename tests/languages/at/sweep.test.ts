import { overloadLoops } from "../../../bench/overloads/at.js";
import { commands } from "../../../src/languages/at/commands/index.js";
import { describeReach } from "../../support/loop-reach.js";
import { describeSweep } from "../../support/sweep.js";

describeSweep("at", overloadLoops);
// A loop is reported when it ends, and reading the rest of the input leaves none for a second turn.
const unreported = commands.filter(({ form, reads }) => form === "loop" || reads === "rest");
describeReach(
  "at",
  overloadLoops,
  unreported.map(({ symbol }) => `${symbol} 0`),
);
