// The meter stops a run only when the engine reports its work. The backstop needs no report: on Node, a watchdog
// thread has V8 end whatever is still running a little after the time limit. A browser has no such means.

import type { Context, Script } from "node:vm";
import { builtin } from "./platform.js";

/** Lets the meter come first, since it unwinds in order and the watchdog skips `finally` blocks. */
const GRACE_MS = 300;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
/** What the watchdog's event loop opens. */
const WATCHDOG_DESCRIPTORS = 5;

let gate: { readonly script: Script; readonly context: Context } | undefined;

/** Node aborts the process if it cannot set its watchdog up. */
function hasSpareDescriptors(): boolean {
  const fs = builtin("node:fs");
  if (!fs) return false;
  const opened: number[] = [];
  try {
    while (opened.length < WATCHDOG_DESCRIPTORS) opened.push(fs.openSync("/", "r"));
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code !== "EMFILE" && code !== "ENFILE";
  } finally {
    for (const descriptor of opened) fs.closeSync(descriptor);
  }
}

/** Runs an action that should end within `timeMs`. False if it had to be cut off. */
export function withBackstop(timeMs: number, action: () => void): boolean {
  const timeout = Math.ceil(Math.max(0, timeMs)) + GRACE_MS;
  const vm = timeout <= LONGEST_TIMEOUT_MS ? builtin("node:vm") : undefined;
  if (!vm || !hasSpareDescriptors()) {
    action();
    return true;
  }
  gate ??= { script: new vm.Script("action()"), context: vm.createContext({}) };
  const { script, context } = gate;
  context.action = action;
  try {
    script.runInContext(context, { timeout, displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    // The action holds all of the run's data.
    context.action = undefined;
  }
}
