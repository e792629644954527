import type { Position, Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Edit } from "../../../core/edit.js";
import { withoutFinalLineEnd } from "../../../core/source.js";
import type { Span } from "../../../core/span.js";
import type { Wrapping } from "../../../core/wrapping.js";
import type { LanguageId } from "../../../languages/catalog.js";
import { detectLanguage, findLanguage } from "../../../languages/detect.js";
import type { Settings } from "../settings.js";
import { fileNameOf } from "../uri.js";

/** An open document at one moment, as it is sent to a worker. */
export interface Snapshot {
  readonly uri: string;
  readonly languageId?: string;
  readonly text: string;
  readonly settings: Settings;
}

interface ToolOptions extends Wrapping {
  readonly language: LanguageId;
  readonly original: boolean;
  readonly trim: boolean;
}

/** A document as the tools take it, and the way between their offsets and the protocol's positions. */
export class Program {
  readonly uri: string;
  readonly text: string;
  /** What the command would read from the file. */
  readonly code: string;
  readonly options: ToolOptions;
  private readonly document: TextDocument;

  /** Undefined if it is in none of our languages. */
  static async of(snapshot: Snapshot): Promise<Program | undefined> {
    const { uri, languageId = "", text } = snapshot;
    const language =
      findLanguage(languageId) ?? (await detectLanguage(fileNameOf(uri), withoutFinalLineEnd(text)));
    return language && new Program(snapshot, language);
  }

  private constructor({ uri, text, settings }: Snapshot, language: LanguageId) {
    const { original, header, footer, trim } = settings;
    this.uri = uri;
    this.text = text;
    this.code = withoutFinalLineEnd(text);
    this.options = { language, original, header, footer, trim };
    this.document = TextDocument.create(uri, language, 0, text);
  }

  offsetAt(position: Position): number {
    return this.document.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.document.positionAt(offset);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}
