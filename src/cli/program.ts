import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { withoutFinalLineEnd } from "../core/source.js";
import type { Wrapping } from "../core/wrapping.js";
import { catalog, LANGUAGE_IDS, type LanguageId, unknownLanguage } from "../languages/catalog.js";
import {
  detectLanguage,
  findLanguage,
  languageNameInShebang,
  languagesOfExtension,
} from "../languages/detect.js";
import { decodeText } from "../node/decode.js";
import { isTerminal, readStdin, STDIN } from "../node/stdio.js";
import { reasonOf } from "../node/system-error.js";
import { type Arguments, FileError, UsageError } from "./arguments.js";
import { wrappingOf } from "./flags.js";
import { didYouMean, nearest } from "./suggest.js";

export interface Program extends Wrapping {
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
    return withoutFinalLineEnd(decodeText(readBytes(path), args.text("encoding")));
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** The language that a word is a slip for, or the extension of. */
export function nearestLanguage(word: string): LanguageId | undefined {
  const [byExtension] = languagesOfExtension(word.startsWith(".") ? word : `.${word}`);
  return /^\.?\w+$/.test(word)
    ? (byExtension ?? nearest(word, LANGUAGE_IDS, { atlang: "at", apl: "algebraic" }))
    : undefined;
}

export function languageNamed(name: string): LanguageId {
  const id = findLanguage(name);
  if (!id) throw new UsageError(unknownLanguage(name) + didYouMean(nearestLanguage(name)));
  return id;
}

export function chosenLanguage(args: Arguments): LanguageId | undefined {
  const name = args.text("language");
  return name === undefined ? undefined : languageNamed(name);
}

function unknownExtension(path: string): UsageError {
  const choices = LANGUAGE_IDS.map((id) => `${id} (${catalog[id].extensions.join(", ")})`).join(", ");
  return new UsageError(
    `cannot tell the language of ${path} from its extension; use -l with one of ${choices}`,
  );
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

async function loadCode(args: Arguments): Promise<Program> {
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
  // A mistyped name, or a person who is about to type a program, needs this advice first.
  if (isUnknown && (path === STDIN_PATH ? isTerminal(STDIN) : !existsSync(path)))
    throw unknownExtension(path);
  const source = readText(path, args);
  const declared = languageNameInShebang(source);
  const detected = declared === undefined ? await detectLanguage(path, source) : languageNamed(declared);
  if (!detected) throw unknownExtension(path);
  return { language: detected, source, fileName: fileNameOf(path) };
}

/** The program that `FILE` or `-l LANGUAGE -e CODE` names, with its header and footer. */
export async function loadProgram(args: Arguments): Promise<Program> {
  return { ...(await loadCode(args)), ...wrappingOf(args) };
}
