import { applyEdits, type Edit } from "../../core/edit.js";
import { ProgramError } from "../../core/errors.js";
import type { LanguageId } from "../../languages/catalog.js";
import { getLanguage } from "../../languages/registry.js";
import { GivenText } from "./given-text.js";
import { parsing } from "./parsing.js";

export interface FormatOptions {
  language: LanguageId;
  /** One level of indentation, of spaces or tabs. Two spaces by default. */
  indent?: string;
}

/** The changes of white space that `format` makes, in order; offsets are into the code as given. */
export function formatEdits(code: string, { language: id, indent = "  " }: FormatOptions): Edit[] {
  const language = getLanguage(id);
  if (!/^[ \t]*$/.test(indent)) throw new TypeError("the indent must be spaces or tabs");
  const given = new GivenText(code);
  const { source, start } = given;
  const edits = parsing(source, () => language.format(source.slice(start), indent));
  if (edits instanceof ProgramError) return [];
  const placed = edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start }));
  return given.faithfulEdits(placed) ?? [];
}

/** Lays a program out wherever white space has no meaning. One that does not parse stays as it is. */
export function format(code: string, options: FormatOptions): string {
  return applyEdits(code, formatEdits(code, options));
}
