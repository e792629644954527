import { Halt } from "../../../core/errors.js";
import type { Snapshot, Watcher } from "../../../core/golfing/stack-space.js";
import type { MemoryHost } from "../../../core/memory-host.js";
import type { StepReporter } from "../../run/trace.js";
import type { BenchState } from "./runner.js";

/** Puts a watcher where the interpreter reports its steps. A tracer would hear only of their ends. */
export function attach<V>(watcher: Watcher, state: BenchState<V>, host: MemoryHost): void {
  const { input, output } = state.machine;
  const snapshot = (): Snapshot => {
    output.flush();
    input.peekCodePoint();
    return {
      stack: state.wholeStack().slice(),
      printed: host.stdout,
      unread: input.chunk.slice(input.position),
      variables: state.variables(),
    };
  };
  const reporter: Pick<StepReporter, keyof StepReporter> = {
    reset(): void {},
    choose(): void {},
    divert(): void {},
    begin({ start }): void {
      if (state.hasFailed || !watcher.before(start, snapshot)) throw new Halt(0);
    },
    finish(): void {
      if (!state.hasFailed) watcher.after(snapshot);
    },
  };
  Object.assign(state, { reporter });
}
