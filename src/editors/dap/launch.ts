import { type Limits, limitsProblem, SAFE_LIMITS, withDefaults } from "../../core/limits.js";
import { randomSeed } from "../../core/random.js";
import { LANGUAGE_IDS, unknownLanguage } from "../../languages/catalog.js";
import { detectLanguage, findLanguage } from "../../languages/detect.js";
import type { RecordingOptions } from "../../tools/recording.js";

/** How the adapter reaches files, which differs between a process and a web worker. */
export interface ProgramFiles {
  /** A file's text, without its final line end. Rejects with a message that names the file. */
  readProgram(path: string): Promise<string>;
  /** The one spelling of a path by which the editor knows the file. */
  resolvePath?(path: string): string;
}

/** A program and how to run it. */
export interface Launch {
  readonly path: string;
  readonly code: string;
  /** With a seed, since every replay must be the same run. */
  readonly options: RecordingOptions;
  readonly stopOnEntry: boolean;
  readonly noDebug: boolean;
}

interface Attributes {
  program?: string;
  language?: string;
  stdin?: string;
  header?: string;
  footer?: string;
  original?: boolean;
  seed?: number;
  limits?: Limits;
  stopOnEntry?: boolean;
  noDebug?: boolean;
}

const TYPES: Readonly<Record<keyof Attributes, "string" | "boolean" | "number" | "object">> = {
  program: "string",
  language: "string",
  stdin: "string",
  header: "string",
  footer: "string",
  original: "boolean",
  seed: "number",
  limits: "object",
  stopOnEntry: "boolean",
  noDebug: "boolean",
};

const TYPE_NAMES = { string: "a string", boolean: "true or false", number: "a number", object: "an object" };

/** Editors add attributes of their own, so unknown ones are no fault. */
function checkAttributes(given: object): Attributes {
  const known = Object.entries(given).filter(([name, value]) => Object.hasOwn(TYPES, name) && value !== null);
  for (const [name, value] of known) {
    const type = TYPES[name as keyof Attributes];
    if (value !== undefined && typeof value !== type)
      throw new Error(`"${name}" must be ${TYPE_NAMES[type]}`);
  }
  return Object.fromEntries(known);
}

/** Reads a launch request's arguments and its program. Rejects with a message for the user. */
export async function readLaunch(given: object, files: ProgramFiles): Promise<Launch> {
  const { program, language: name, limits, stopOnEntry, noDebug, ...settings } = checkAttributes(given);
  if (!program) throw new Error('"program" must name the file to run');
  const problem = limits && limitsProblem(limits);
  if (problem) throw new Error(problem);
  const path = files.resolvePath?.(program) ?? program;
  const code = await files.readProgram(path);
  const language = name ? findLanguage(name) : await detectLanguage(path, code);
  if (!language && name) throw new Error(unknownLanguage(name));
  if (!language) {
    throw new Error(
      `cannot tell the language of ${path}; set "language" to one of ${LANGUAGE_IDS.join(", ")}`,
    );
  }
  const seed = settings.seed ?? randomSeed();
  const options = { ...settings, language, seed, limits: withDefaults(limits, SAFE_LIMITS) };
  return { path, code, options, stopOnEntry: stopOnEntry ?? false, noDebug: noDebug ?? false };
}

/** Editors differ on the case of a Windows drive letter, and on its slashes. */
export function isSameFile(a: string, b: string): boolean {
  const key = (path: string): string =>
    /^[a-z]:[\\/]/i.test(path) ? path.toLowerCase().replaceAll("\\", "/") : path;
  return key(a) === key(b);
}
