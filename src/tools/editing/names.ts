import { ProgramError } from "../../core/errors.js";
import type { Name, Occurrence, Renaming } from "../../core/language.js";
import type { LanguageId } from "../../languages/catalog.js";
import { getLanguage } from "../../languages/registry.js";
import { GivenText } from "./given-text.js";
import { parsing } from "./parsing.js";

export interface NameAt extends Name {
  /** The occurrence at the offset. */
  readonly at: Occurrence;
}

function namesOf({ source }: GivenText, language: LanguageId): Name[] | ProgramError {
  const { naming } = getLanguage(language);
  return parsing(source, () => naming?.names(source) ?? []);
}

/** What a program names; nothing if it does not parse. Offsets are into the code as given. */
export function listNames(code: string, options: { language: LanguageId }): Name[] {
  const given = new GivenText(code);
  const names = namesOf(given, options.language);
  return names instanceof ProgramError ? [] : names.map((name) => asGiven(name, given));
}

function asGiven(name: Name, given: GivenText): Name {
  return { ...name, occurrences: name.occurrences.map((occurrence) => given.span(occurrence)) };
}

/** A cursor is on the name that it is in, and failing that on the one that it follows. */
function nameAt(names: readonly Name[], offset: number, given: GivenText): NameAt | undefined {
  let before: NameAt | undefined;
  for (const name of names) {
    for (const at of name.occurrences) {
      const { start, end } = given.span(at);
      if (start <= offset && offset < end) return { ...name, at };
      if (offset === end) before = { ...name, at };
    }
  }
  return before;
}

/** The name at an offset of the code as given, with its definitions and uses. */
export function findName(
  code: string,
  offset: number,
  options: { language: LanguageId },
): NameAt | undefined {
  const given = new GivenText(code);
  const names = namesOf(given, options.language);
  const found = names instanceof ProgramError ? undefined : nameAt(names, offset, given);
  return found && { ...asGiven(found, given), at: given.span(found.at) };
}

/** The edits that rename the name at an offset, unless that would change what the program does. */
export function rename(
  code: string,
  offset: number,
  newText: string,
  options: { language: LanguageId },
): Renaming {
  const { naming } = getLanguage(options.language);
  if (!naming) return { ok: false, reason: "this language has no names" };
  const given = new GivenText(code);
  const names = namesOf(given, options.language);
  if (names instanceof ProgramError)
    return { ok: false, reason: `the program does not parse: ${names.message}` };
  const name = nameAt(names, offset, given);
  if (!name) return { ok: false, reason: "there is no name here" };
  if (newText === name.text) return { ok: true, edits: [] };
  const renaming = parsing(given.source, () => naming.rename(given.source, name, newText));
  if (renaming instanceof ProgramError) {
    return { ok: false, reason: `the program would not parse: ${renaming.message}` };
  }
  if (!renaming.ok) return renaming;
  const edits = given.faithfulEdits(renaming.edits);
  return edits ? { ok: true, edits } : { ok: false, reason: "the new name would not be read as code there" };
}
