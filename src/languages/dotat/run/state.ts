import type { Machine } from "../../../core/machine.js";
import { commandSelectors } from "../syntax/selectors.js";
import type { Selector } from "../syntax/tree.js";
import { Definer } from "../values/definer.js";
import type { Thunk } from "../values/environment.js";
import type { Instance } from "../values/value.js";
import type { Continuation } from "./continuation.js";

/** All that one run holds. It is little, since the language has no globals and objects never change. */
export class State {
  readonly machine: Machine;
  readonly definer = new Definer();
  /** The commands of the run's mode, by name. */
  readonly selectors: ReadonlyMap<string, Selector>;
  /** What `g` gave for each ASCII character that it has read. */
  readonly characters: (Instance | undefined)[] = [];
  /** The tail call that compiled code left when it returned undefined. */
  pending: Continuation | undefined = undefined;
  /** The thunks that ended with that call, innermost first: they get its value. */
  readonly awaiting: Thunk[] = [];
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
