const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Groups in which a command has left something running in the background. */
const lingering = new Set<number>();

/** False if the group has no process left. */
function signalGroup(group: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}

function killLingering(): void {
  for (const group of lingering) killGroup(group);
}

export function killGroup(group: number): void {
  signalGroup(group, "SIGKILL");
  if (lingering.delete(group) && lingering.size === 0) process.off("exit", killLingering);
}

/** Kills what is left of a group after the delay, or when this process exits, if that is sooner. */
export function killGroupLater(group: number, delayMs: number): void {
  if (!signalGroup(group, 0)) return;
  if (lingering.size === 0) process.on("exit", killLingering);
  lingering.add(group);
  setTimeout(killGroup, Math.max(0, Math.min(delayMs, LONGEST_TIMER_MS)), group).unref();
}
