import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { GolfOptions, GolfResult, TestCase } from "../../src/index.js";
import { peakMegabytes } from "../peak-memory.js";

// The child process of a measurement: it runs one search on all cores and prints an `Outcome`.

export interface Errand {
  readonly library: string;
  readonly start: string | null;
  readonly cases: readonly TestCase[];
  readonly options: GolfOptions;
  /** It stops soon after it has a program this short, or at once when it has exhausted this length. */
  readonly enough: { readonly bytes?: number; readonly exhaustiveBytes?: number };
}

export interface Outcome extends GolfResult {
  /** When it first had a program that was short enough. */
  readonly reachedMs?: number;
  /** When each length was exhausted. */
  readonly exhausted: { readonly bytes: number; readonly ms: number; readonly peakMb: number }[];
  readonly peakMb: number;
}

/** Time in which to beat a program that has been matched. */
const GRACE_MS = 2000;

const { library, start, cases, options, enough }: Errand = JSON.parse(readFileSync(process.argv[2], "utf8"));
const { golf }: typeof import("../../src/index.js") = await import(pathToFileURL(library).href);
const controller = new AbortController();
const exhausted: Outcome["exhausted"] = [];
let reachedMs: number | undefined;

const result = await golf(start, cases, {
  ...options,
  jobs: Infinity,
  signal: controller.signal,
  onImprovement({ bytes, elapsedMs }): void {
    if (bytes <= (enough.bytes ?? -1)) reachedMs ??= elapsedMs;
  },
  onProgress({ exhaustiveBytes: bytes, elapsedMs: ms }): void {
    if (bytes > (exhausted.at(-1)?.bytes ?? 0)) exhausted.push({ bytes, ms, peakMb: peakMegabytes() });
    if (bytes >= (enough.exhaustiveBytes ?? Infinity) || ms > (reachedMs ?? Infinity) + GRACE_MS)
      controller.abort();
  },
});
console.log(JSON.stringify({ ...result, reachedMs, exhausted, peakMb: peakMegabytes() } satisfies Outcome));
