import { overloadLoops } from "../../../bench/overloads/dotat.js";
import { describeReach } from "../../support/loop-reach.js";
import { describeSweep } from "../../support/sweep.js";

describeSweep("dotat", overloadLoops);
// Syntax has no overload in a trace.
describeReach("dotat", overloadLoops, [".() 0", "0-9 0", "@ 0", "\\ 0", ".@ 0"]);
