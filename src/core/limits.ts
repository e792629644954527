import { ProgramError } from "./errors.js";

export interface Limits {
  timeMs?: number;
  /** Loop turns and calls; a bulk operation counts in proportion to its size. */
  steps?: number;
  /** Standard output and the program's warnings together. */
  outputBytes?: number;
  memoryMb?: number;
  /** Calls in progress at once; tail calls do not count. */
  depth?: number;
}

export type LimitName = keyof Limits;

export const DEFAULT_MEMORY_MB = 1024;

export const MAX_SOURCE_LENGTH = 4_000_000;

/** The longest array, stack or string; V8 aborts the process when an array grows much past this. */
export const MAX_ITEMS = 2 ** 26;

const WORDING: Record<LimitName, { title: string; flag: string; amount: (value: number) => string }> = {
  timeMs: { title: "time", flag: "--timeout", amount: (value) => `${value / 1000} s` },
  steps: { title: "step", flag: "--max-steps", amount: String },
  outputBytes: { title: "output", flag: "--max-output", amount: (value) => `${value} bytes` },
  memoryMb: { title: "memory", flag: "--max-memory", amount: (value) => `${value} MB` },
  depth: { title: "depth", flag: "--max-depth", amount: String },
};

export function limitError(name: LimitName, value: number, detail?: string): ProgramError {
  const { title, flag, amount } = WORDING[name];
  return new ProgramError("limit", `${title} limit of ${amount(value)} reached (${flag})`, detail);
}

/** For the bounds of the JavaScript engine itself, which no flag raises. */
export function ceilingError(name: "memoryMb" | "depth", cause: string): ProgramError {
  const { title, flag } = WORDING[name];
  return new ProgramError("limit", `${title} limit reached: ${cause}, whatever ${flag} allows`);
}

/** Says what is wrong with limits that came from outside, if anything. */
export function limitsProblem(limits: unknown): string | undefined {
  if (typeof limits !== "object" || limits === null || Array.isArray(limits))
    return "limits must be an object";
  for (const [name, value] of Object.entries(limits)) {
    if (!Object.hasOwn(WORDING, name)) {
      return `unknown limit ${JSON.stringify(name)}; the limits are ${Object.keys(WORDING).join(", ")}`;
    }
    if (value !== undefined && !(typeof value === "number" && value >= 0)) {
      return `limits.${name} must be a number, 0 or more`;
    }
  }
  return undefined;
}

/** Fills the limits that `chosen` leaves out or undefined. */
export function withDefaults(chosen: Limits | undefined, defaults: Limits): Limits {
  const given = Object.entries(chosen ?? {}).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** What batches and the tools that run a program use where the user sets nothing. */
export const SAFE_LIMITS: Limits = { timeMs: 5000, outputBytes: 2 ** 20, memoryMb: 256 };
