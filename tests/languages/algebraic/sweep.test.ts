import { overloadLoops } from "../../../bench/overloads/algebraic.js";
import { describeReach } from "../../support/loop-reach.js";
import { describeSweep } from "../../support/sweep.js";

describeSweep("algebraic", overloadLoops);
// Definitions and brackets are no steps of a trace.
describeReach("algebraic", overloadLoops, ["= 1", "( 0", "{ 0"]);
