import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type FormattingOptions,
  type Position,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import { findName, formatEdits, rename } from "../../../tools/editing/index.js";
import { messageText } from "../message-text.js";
import type { Program } from "./program.js";

const WIDEST_INDENT = 16;

export interface PlacedName {
  readonly text: string;
  /** The occurrence at the position. */
  readonly range: Range;
  /** A definition is a write. */
  readonly occurrences: DocumentHighlight[];
}

export function nameAt(program: Program, position: Position): PlacedName | null {
  const name = findName(program.code, program.offsetAt(position), program.options);
  if (!name) return null;
  const occurrences = name.occurrences.map((occurrence) => ({
    range: program.rangeOf(occurrence),
    kind: occurrence.isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
  return { text: name.text, range: program.rangeOf(name.at), occurrences };
}

export function renaming(
  program: Program,
  { position, newName }: { position: Position; newName: string },
): { edits: TextEdit[] } | { refusal: string } {
  const result = rename(program.code, program.offsetAt(position), newName, program.options);
  return result.ok ? { edits: program.textEdits(result.edits) } : { refusal: messageText(result.reason) };
}

export function formatting(program: Program, { insertSpaces, tabSize }: FormattingOptions): TextEdit[] {
  const indent = insertSpaces ? " ".repeat(Math.min(Math.max(tabSize, 0), WIDEST_INDENT)) : "\t";
  return program.textEdits(formatEdits(program.code, { ...program.options, indent }));
}
