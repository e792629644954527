/** Other load adds to the clock's time, and V8's own threads to the processor's, so the lesser is the nearer. */
export function timeCall<T>(action: () => T): { result: T; ms: number } {
  const usedBefore = process.cpuUsage();
  const startedAt = performance.now();
  const result = action();
  const ms = performance.now() - startedAt;
  const { user, system } = process.cpuUsage(usedBefore);
  return { result, ms: Math.min(ms, (user + system) / 1000) };
}
