import type { Capabilities } from "../core/host.js";
import { DEFAULT_MEMORY_MB, type Limits } from "../core/limits.js";
import type { Wrapping } from "../core/wrapping.js";
import { LANGUAGE_IDS } from "../languages/catalog.js";
import type { Scope } from "../node/files.js";
import { type Arguments, type Flags, UsageError } from "./arguments.js";

export const languageFlag: Flags = {
  language: { short: "l", value: "LANGUAGE", help: LANGUAGE_IDS.join(", ") },
};

export const encodingFlag: Flags = {
  encoding: { value: "NAME", help: "of files that are not UTF-8, such as iso-8859-2 or windows-1252" },
};

export const originalFlag: Flags = {
  original: { help: "follow the author's interpreter where it conflicts with the manual" },
};

export const seedFlag: Flags = { seed: { value: "N", help: "make random choices repeatable" } };

export const jsonFlag: Flags = { json: { help: "print JSON" } };

export const wrappingFlags: Flags = {
  header: { value: "CODE", help: "runs before the program, and is not counted" },
  footer: { value: "CODE", help: "runs after the program, and is not counted" },
};

export const trimFlag: Flags = { trim: { help: "ignore white space at the end of the output" } };

export const inputFlag: Flags = {
  input: { value: "TEXT", help: "the program's input, in place of standard input" },
};

export const programFlags: Flags = {
  ...languageFlag,
  eval: { short: "e", value: "CODE", help: "the program itself, in place of a file" },
  ...wrappingFlags,
  ...encodingFlag,
  ...originalFlag,
};

export const limitFlags: Flags = {
  timeout: { value: "SECONDS", help: "stop after this long" },
  "max-steps": { value: "N", help: "stop after this many loop turns and calls" },
  "max-output": { value: "BYTES", help: "stop after this much output" },
  "max-memory": { value: "MB", help: `stop at this much memory (a plain run: ${DEFAULT_MEMORY_MB})` },
  "max-depth": { value: "N", help: "stop at this many calls in progress" },
};

/** For every command that runs one program. */
export const runFlags: Flags = {
  ...seedFlag,
  ...limitFlags,
  "allow-shell": { help: "let the program run shell commands" },
  "allow-read": { optionalValue: "DIR", help: "let it read files, all or those under DIR" },
  "allow-write": { optionalValue: "DIR", help: "let it write files, all or those under DIR" },
};

export interface RunSettings {
  original: boolean;
  seed: number | undefined;
  limits: Limits;
}

export function runSettings(args: Arguments): RunSettings {
  const seconds = args.amount("timeout");
  return {
    original: args.has("original"),
    seed: args.integer("seed", -Infinity),
    limits: {
      timeMs: seconds === undefined ? undefined : seconds * 1000,
      steps: args.integer("max-steps", 0),
      outputBytes: args.integer("max-output", 0),
      memoryMb: args.amount("max-memory"),
      depth: args.integer("max-depth", 0),
    },
  };
}

export function wrappingOf(args: Arguments): Wrapping {
  return { header: args.text("header"), footer: args.text("footer") };
}

function scopeOf(args: Arguments, flag: string): Scope | undefined {
  if (!args.has(flag)) return undefined;
  const given = args.all(flag);
  // An unset shell variable must not widen the permission.
  if (given.includes("")) throw new UsageError(`--${flag}= needs a directory`);
  return given.includes(undefined) || given.filter((directory) => directory !== undefined);
}

export async function grantedCapabilities(args: Arguments, shareStreams: boolean): Promise<Capabilities> {
  const shell = args.has("allow-shell");
  const read = scopeOf(args, "allow-read");
  const write = scopeOf(args, "allow-write");
  if (!shell && !read && !write) return {};
  const { nodeCapabilities } = await import("../node/capabilities.js");
  return nodeCapabilities({ shell, read, write, encoding: args.text("encoding"), shareStreams });
}
