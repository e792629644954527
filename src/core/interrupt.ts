/**
 * Runs one native operation and gives undefined if it is still busy after `timeMs`. Only Node can stop such an
 * operation, and it hands out the module without an import, so this file also loads in a browser.
 */
export function unlessTimeRunsOut<T>(timeMs: number, operation: () => T): T | undefined {
  const vm = globalThis.process?.getBuiltinModule?.("node:vm");
  if (!vm || timeMs >= 2 ** 31) return operation();
  try {
    return vm.runInNewContext("operation()", { operation }, { timeout: Math.max(1, Math.ceil(timeMs)) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  }
}
