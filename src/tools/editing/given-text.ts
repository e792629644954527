import { applyEdits, type Edit, type Fix } from "../../core/edit.js";
import { blankShebang, findShebang, normalizeText } from "../../core/source.js";
import { countBelow, type Span } from "../../core/span.js";

/** Code as it was given, and the way back to it from offsets into its source, which has no byte-order mark or CRLF. */
export class GivenText {
  readonly code: string;
  readonly source: string;
  /** Where the program starts in the source: after the `#!` line, if there is one. */
  readonly start: number;
  private readonly normalized: string;
  private readonly markLength: number;
  /** The offsets in the source of the line feeds that lost a carriage return. */
  private readonly shortened: number[];
  private readonly lineEnd: string;

  constructor(code: string) {
    this.code = code;
    this.normalized = normalizeText(code);
    this.source = blankShebang(this.normalized);
    this.start = findShebang(this.normalized)?.line.length ?? 0;
    this.markLength = code.startsWith("\ufeff") ? 1 : 0;
    this.shortened = Array.from(code.matchAll(/\r\n/g), ({ index }, lost) => index - lost - this.markLength);
    this.lineEnd = code[code.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  }

  span<S extends Span>(span: S): S {
    return { ...span, start: this.offset(span.start), end: this.offset(span.end) };
  }

  /** New lines end as the first one does. */
  edit(edit: Edit): Edit {
    return this.span({ ...edit, text: edit.text.replaceAll("\n", this.lineEnd) });
  }

  fix({ title, edits }: Fix): Fix {
    return { title, edits: edits.map((edit) => this.edit(edit)) };
  }

  /** Like `edit`, but undefined if the edits would make a `#!` line, a byte-order mark or a CRLF of what was code. */
  faithfulEdits(edits: readonly Edit[]): Edit[] | undefined {
    const given = edits.map((edit) => this.edit(edit));
    const edited = normalizeText(applyEdits(this.code, given));
    const start = findShebang(edited)?.line.length ?? 0;
    return start === this.start && edited === applyEdits(this.normalized, edits) ? given : undefined;
  }

  private offset(offset: number): number {
    return offset + this.markLength + countBelow(this.shortened, offset);
  }
}
