import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { ProgramError } from "../core/errors.js";
import { findShebang, sourceOf } from "../core/source.js";
import {
  catalog,
  isLanguageId,
  LANGUAGE_IDS,
  type LanguageId,
  unknownLanguage,
} from "../languages/catalog.js";
import { decodeText } from "../node/decode.js";
import { isTerminal, readStdin, STDIN } from "../node/stdio.js";
import { reasonOf } from "../node/system-error.js";
import { type Arguments, FileError, UsageError } from "./arguments.js";

export interface Program {
  readonly language: LanguageId;
  /** As it was given: the library normalises it, which must happen only once. */
  readonly source: string;
  readonly fileName: string;
}

export const STDIN_PATH = "-";
const CHUNK_BYTES = 65_536;
const MAX_FILE_BYTES = 2 ** 28;

function readBytes(path: string): Buffer {
  const descriptor = path === STDIN_PATH ? undefined : openSync(path, "r");
  const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const chunks: Buffer[] = [];
  try {
    // In chunks, because a pipe or device has no size to check first.
    for (let size = 0; size <= MAX_FILE_BYTES; ) {
      const count = descriptor === undefined ? readStdin(chunk, Infinity) : readSync(descriptor, chunk);
      if (!count) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      size += count;
    }
    throw new Error(`it is larger than ${MAX_FILE_BYTES} bytes`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function unreadable(path: string, error: unknown): FileError {
  return new FileError(`cannot read ${path === STDIN_PATH ? "standard input" : path}: ${reasonOf(error)}`);
}

/** A file's text, without the line end that editors add. */
export function readText(path: string, args: Arguments): string {
  try {
    return decodeText(readBytes(path), args.text("encoding")).replace(/\r?\n$/, "");
  } catch (error) {
    throw unreadable(path, error);
  }
}

export function languageNamed(name: string): LanguageId {
  // Linux passes the `-l jagl` of a `#!` line as one argument, with the space.
  const wanted = name.trim().toLowerCase();
  const id = LANGUAGE_IDS.find((candidate) => catalog[candidate].name.toLowerCase() === wanted) ?? wanted;
  if (!isLanguageId(id)) throw new UsageError(unknownLanguage(name));
  return id;
}

export function chosenLanguage(args: Arguments): LanguageId | undefined {
  const name = args.text("language");
  return name === undefined ? undefined : languageNamed(name);
}

function languagesOfExtension(path: string): LanguageId[] {
  const name = path.toLowerCase();
  return LANGUAGE_IDS.filter((id) => catalog[id].extensions.some((extension) => name.endsWith(extension)));
}

function unknownExtension(path: string): UsageError {
  const choices = LANGUAGE_IDS.map((id) => `${id} (${catalog[id].extensions.join(", ")})`).join(", ");
  return new UsageError(
    `cannot tell the language of ${path} from its extension; use -l with one of ${choices}`,
  );
}

const DROP_IN_LANGUAGES: Readonly<Record<string, LanguageId | undefined>> = {
  atlang: "at",
  dotatrun: "dotat",
  fynyl: "fynyl",
  jagli: "jagl",
};

function languageOfShebang(source: string): LanguageId | undefined {
  const shebang = findShebang(source);
  if (!shebang) return undefined;
  const named = /\s(?:-l\s*|--language[=\s]\s*)["']?([^\s"']+)/.exec(shebang.options)?.[1];
  return DROP_IN_LANGUAGES[shebang.command] ?? (named === undefined ? undefined : languageNamed(named));
}

/** A `.@` file is .@ if it parses as .@ with a method call, and otherwise @. */
async function languageOfSharedExtension(source: string): Promise<LanguageId> {
  const { language } = await import("../languages/dotat/index.js");
  try {
    return language.outline(source).some((node) => node.children) ? "dotat" : "at";
  } catch (error) {
    if (error instanceof ProgramError) return "at";
    throw error;
  }
}

export function programFromCode(language: LanguageId, code: string): Program {
  return { language, source: code, fileName: "<code>" };
}

function fileNameOf(path: string): string {
  return path === STDIN_PATH ? "<stdin>" : path;
}

export function programFromFile(language: LanguageId, path: string, args: Arguments): Program {
  return { language, source: readText(path, args), fileName: fileNameOf(path) };
}

/** The program that `FILE` or `-l LANGUAGE -e CODE` names. */
export async function loadProgram(args: Arguments): Promise<Program> {
  const [path] = args.positionals;
  const code = args.text("eval");
  const language = chosenLanguage(args);
  if (code !== undefined) {
    if (path !== undefined) throw new UsageError("give a file or -e CODE, not both");
    if (!language) throw new UsageError(`-e needs -l with one of ${LANGUAGE_IDS.join(", ")}`);
    return programFromCode(language, code);
  }
  if (path === undefined) throw new UsageError("give a file, or -l LANGUAGE -e CODE");
  const candidates = language ? [language] : languagesOfExtension(path);
  if (candidates.length === 1) return programFromFile(candidates[0], path, args);
  const isUnknown = candidates.length === 0;
  // A mistyped subcommand, or a person who is about to type a program, needs this advice first.
  if (isUnknown && (path === STDIN_PATH ? isTerminal(STDIN) : !existsSync(path)))
    throw unknownExtension(path);
  const source = readText(path, args);
  const declared = languageOfShebang(source);
  if (isUnknown && !declared) throw unknownExtension(path);
  const guessed = declared ?? (await languageOfSharedExtension(sourceOf(source)));
  return { language: guessed, source, fileName: fileNameOf(path) };
}
