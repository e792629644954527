// What the server offers beyond the standard.

import type { LanguageId } from "../../languages/catalog.js";

/** Each takes a document's URI. */
export const COMMANDS = { test: "pentaglot.test", shorten: "pentaglot.shorten" } as const;

/** The result of the test command. */
export interface TestReport {
  readonly ok: boolean;
  /** One line. */
  readonly summary: string;
  /** A line for each case, and what went wrong with it. */
  readonly details: string;
}

/** A request that takes `{ uri }` and gives a `Description`, or null for a document that is not ours. */
export const DESCRIBE = "pentaglot/describe";

export interface Description {
  readonly language: LanguageId;
  /** By the file's name and text alone, whatever the client calls it. */
  readonly detected: LanguageId | undefined;
  /** The first case's input. */
  readonly stdin: string;
}
