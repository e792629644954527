import { existsSync, readFileSync } from "node:fs";

/** Linux's `maxRSS` starts from the parent's size, so its own count is read where there is one. */
export function peakMegabytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}
