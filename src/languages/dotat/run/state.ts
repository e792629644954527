import type { Machine } from "../../../core/machine.js";
import { commandSelectors } from "../syntax/selectors.js";
import type { Selector } from "../syntax/tree.js";
import { Definer } from "../values/definer.js";
import type { Continuation } from "./continuation.js";

/** All that one run holds. It is little, since the language has no globals and objects never change. */
export class State {
  readonly machine: Machine;
  readonly definer = new Definer();
  /** The commands of the run's mode, by name. */
  readonly selectors: ReadonlyMap<string, Selector>;
  /** The tail call that compiled code left when it returned undefined. */
  pending: Continuation | undefined = undefined;
  /** The locals of the code that is refuelling, where a count of the run's memory finds them. */
  locals: readonly unknown[] | undefined = undefined;

  constructor(machine: Machine) {
    this.machine = machine;
    this.selectors = commandSelectors(machine.original);
  }

  refuel(...locals: readonly unknown[]): void {
    this.locals = locals;
    this.machine.meter.refuel();
    this.locals = undefined;
  }
}
