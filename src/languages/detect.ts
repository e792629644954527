import { ProgramError } from "../core/errors.js";
import { findShebang, sourceOf } from "../core/source.js";
import { catalog, LANGUAGE_IDS, type LanguageId } from "./catalog.js";

/** By its id or its full name, in any case. */
export function findLanguage(name: string): LanguageId | undefined {
  // Linux passes the `-l jagl` of a `#!` line as one argument, with the space.
  const wanted = name.trim().toLowerCase();
  return LANGUAGE_IDS.find((id) => id === wanted || catalog[id].name.toLowerCase() === wanted);
}

export function languagesOfExtension(path: string): LanguageId[] {
  const name = path.toLowerCase();
  return LANGUAGE_IDS.filter((id) => catalog[id].extensions.some((extension) => name.endsWith(extension)));
}

const DROP_IN_LANGUAGES: Readonly<Record<string, LanguageId | undefined>> = {
  atlang: "at",
  dotatrun: "dotat",
  fynyl: "fynyl",
  jagli: "jagl",
};

/** What a `#!` line calls the language, which may be none of ours. */
export function languageNameInShebang(code: string): string | undefined {
  const shebang = findShebang(code);
  if (!shebang) return undefined;
  const named = /\s(?:-l\s*|--language[=\s]\s*)["']?([^\s"']+)/.exec(shebang.options)?.[1];
  return DROP_IN_LANGUAGES[shebang.command] ?? named;
}

/** A `.@` file is .@ if it parses as .@ with a method call, and otherwise @. */
async function languageOfSharedExtension(source: string): Promise<LanguageId> {
  const { language } = await import("./dotat/index.js");
  try {
    return language.outline(source).some((node) => node.children) ? "dotat" : "at";
  } catch (error) {
    if (error instanceof ProgramError) return "at";
    throw error;
  }
}

/** A file's language, by its extension, then its `#!` line, then its syntax. */
export async function detectLanguage(path: string, code: string): Promise<LanguageId | undefined> {
  const candidates = languagesOfExtension(path);
  if (candidates.length === 1) return candidates[0];
  const declared = findLanguage(languageNameInShebang(code) ?? "");
  return declared ?? (candidates.length > 0 ? languageOfSharedExtension(sourceOf(code)) : undefined);
}
