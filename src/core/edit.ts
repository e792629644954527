import type { Span } from "./span.js";

/** Puts `text` in place of a stretch of source. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  /** Imperative, for a menu. */
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** The fix that is one edit. */
export function replacing(title: string, { start, end }: Span, text: string): Fix {
  return { title, edits: [{ start, end, text }] };
}

export function inserting(title: string, offset: number, text: string): Fix {
  return replacing(title, { start: offset, end: offset }, text);
}

/** The edits must not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied);
}
