import { overloadLoops } from "../../../bench/overloads/at.js";
import { describeReach } from "../../support/loop-reach.js";
import { describeSweep } from "../../support/sweep.js";

describeSweep("at", overloadLoops);
// A loop is reported when it ends, and `Š` leaves no input for a second turn.
describeReach("at", overloadLoops, ["¤ 0", "§ 0", "¶ 0", "Š 0"]);
