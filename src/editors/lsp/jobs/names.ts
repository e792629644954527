// Names are looked up between the header and the footer, which may define or use them too.

import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Position,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import { normalizeText } from "../../../core/source.js";
import type { Span } from "../../../core/span.js";
import { WrappedSource } from "../../../core/wrapping.js";
import { GivenText } from "../../../tools/editing/given-text.js";
import { findName, type NameKind, rename } from "../../../tools/editing/index.js";
import { messageText } from "../message-text.js";
import type { Program } from "./program.js";

export interface PlacedName {
  readonly kind: NameKind;
  readonly text: string;
  /** The occurrence at the position. */
  readonly range: Range;
  /** Those in the document. A definition is a write. */
  readonly occurrences: DocumentHighlight[];
}

function wrappedAt(program: Program, position: Position): { source: WrappedSource; offset: number } {
  const source = WrappedSource.of(program.code, program.options);
  const before = normalizeText(program.code.slice(0, program.offsetAt(position)));
  return { source, offset: source.fromCode(before.length) };
}

export function nameAt(program: Program, position: Position): PlacedName | null {
  const { source, offset } = wrappedAt(program, position);
  const name = findName(source.text, offset, program.options);
  if (!name || !source.isInCode(name.at)) return null;
  const given = new GivenText(program.code);
  const rangeOf = (span: Span): Range => program.rangeOf(given.span(source.toCode(span) as Span));
  const occurrences = name.occurrences
    .filter((occurrence) => source.isInCode(occurrence))
    .map((occurrence) => ({
      range: rangeOf(occurrence),
      kind: occurrence.isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
  return { kind: name.kind, text: name.text, range: rangeOf(name.at), occurrences };
}

export function renaming(
  program: Program,
  { position, newName }: { position: Position; newName: string },
): { edits: TextEdit[] } | { refusal: string } {
  const { source, offset } = wrappedAt(program, position);
  const result = rename(source.text, offset, newName, program.options);
  if (!result.ok) return { refusal: messageText(result.reason) };
  if (!result.edits.every((edit) => source.isInCode(edit))) {
    return { refusal: "the header or the footer has this name too" };
  }
  const inCode = result.edits.map((edit) => ({ ...edit, ...source.toCode(edit) }));
  const edits = new GivenText(program.code).faithfulEdits(inCode);
  return edits ? { edits: program.textEdits(edits) } : { refusal: "the file could not hold that name there" };
}
