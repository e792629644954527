import {
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type MarkupKind,
  type Position,
} from "vscode-languageserver";
import { visible } from "../../../core/preview.js";
import { type Candidate, complete } from "../../../tools/complete.js";
import { commandHelp } from "./help.js";
import type { Program } from "./program.js";

interface CompletionRequest {
  readonly position: Position;
  readonly kind: MarkupKind;
  readonly takesSnippets: boolean;
}

/** Leaves the caret between a command's brackets. */
function snippetOf({ insert, caret }: Candidate): string {
  const escaped = (text: string): string => text.replace(/[\\$}]/g, "\\$&");
  return `${escaped(insert.slice(0, caret))}$0${escaped(insert.slice(caret))}`;
}

export function completion(
  program: Program,
  { position, kind, takesSnippets }: CompletionRequest,
): CompletionList {
  const end = program.offsetAt(position);
  const line = program.text.slice(program.offsetAt({ line: position.line, character: 0 }), end);
  const { typed, candidates } = complete(line, program.options);
  const range = program.rangeOf({ start: end - typed.length, end });
  const items = candidates.map((candidate, rank) => {
    const { insert, caret, name, term } = candidate;
    const isSnippet = takesSnippets && caret < insert.length;
    return {
      label: `${visible(insert)} ${name}`,
      kind: CompletionItemKind.Function,
      detail: term === name ? undefined : term,
      documentation: commandHelp(candidate, kind),
      filterText: term,
      sortText: String(rank).padStart(4, "0"),
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range, newText: isSnippet ? snippetOf(candidate) : insert },
    };
  });
  // Code and names have no space between them, so the next letter may change where the name starts.
  return { isIncomplete: true, items };
}
