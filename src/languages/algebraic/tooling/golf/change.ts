import type { Tree } from "./tree.js";

export interface Change {
  /** Whether it keeps the output of every run that ends without an error. If not, it is a guess. */
  readonly isSure: boolean;
  /** Whether it is plain that it saves nothing by itself. */
  readonly savesNothing?: boolean;
  /** Gives the whole changed program. */
  make(): Tree;
}
