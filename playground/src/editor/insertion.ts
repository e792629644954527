import { isolateHistory } from "@codemirror/commands";
import type { TransactionSpec } from "@codemirror/state";
import type { CommandHelp } from "pentaglot";

export type Insertion = Pick<CommandHelp, "insert" | "caret">;

/** Puts a command in place of a stretch of the code, as one step of Undo. */
export function inserting({ insert, caret }: Insertion, from: number, to: number): TransactionSpec {
  return {
    changes: { from, to, insert },
    selection: { anchor: from + caret },
    annotations: isolateHistory.of("full"),
    scrollIntoView: true,
  };
}
