// A worker searches for one slice of time for each order that it gets, and answers with a report. So it needs no
// timers, which a browser slows down in a hidden tab, and it hears of the others' finds between any two slices.

import type { TestCase } from "../cases.js";
import type { Rules } from "./options.js";
import type { Search } from "./search.js";

/** A program that has passed `judge`. */
export interface Solution {
  readonly code: string;
  readonly bytes: number;
  readonly endsInError: boolean;
}

/** Shorter wins, and at equal size a clean end. */
export function isBetter(solution: Solution, than: Solution | undefined): boolean {
  if (!than) return true;
  return solution.bytes === than.bytes
    ? than.endsInError && !solution.endsInError
    : solution.bytes < than.bytes;
}

export interface Assignment {
  readonly start: string | undefined;
  readonly cases: readonly TestCase[];
  readonly rules: Rules;
  readonly share: Search["share"];
  readonly memoryBytes: number;
  /** This worker's part of the bound. If it is finite, the clock decides nothing. */
  readonly candidates: number;
}

export type Order =
  | { readonly kind: "begin"; readonly assignment: Assignment }
  | { readonly kind: "continue"; readonly best: Solution | undefined };

export interface Status {
  /** Since the beginning. */
  readonly candidates: number;
  /** Of this worker's share. */
  readonly exhaustedBytes: number;
  /** The best program, once the quick ways to shorten it have all been tried. */
  readonly polished: string | undefined;
  /** `idle` lasts until another worker finds something; `spent` has used up its candidates. */
  readonly state: "working" | "idle" | "spent";
}

export type Report =
  | { readonly kind: "found"; readonly solution: Solution }
  | { readonly kind: "startFails"; readonly failedCases: number[] }
  | { readonly kind: "fault"; readonly message: string }
  | { readonly kind: "status"; readonly status: Status };

/** A worker as its owner sees it. A web `Worker` is one. */
export interface GolfWorker {
  postMessage(message: unknown): void;
  addEventListener(type: "message" | "error", listener: (event: object) => void): void;
  terminate(): unknown;
}

/** Its owner as a worker sees it: a web worker's `self`, or Node's `parentPort`. */
export interface GolfPort {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: object) => void): void;
}

export function dataOf<Data>(event: object): Data {
  return (event as { data: Data }).data;
}
