import { existsSync } from "node:fs";
import { CaseFileError, caseFilesOf, parseCases, type TestCase } from "../tools/cases.js";
import { type Arguments, type Flags, UsageError } from "./arguments.js";
import { trimFlag } from "./flags.js";
import { readText, STDIN_PATH, unreadable } from "./program.js";

export const caseFlags: Flags = {
  cases: { value: "CASES", help: "a file of cases, or - for standard input; p.fyn finds p.cases.json" },
  ...trimFlag,
};

/** The file that `--cases` names, or else the one beside the program. */
export function casesPathOf(args: Arguments): string {
  const [program] = args.positionals;
  const given = args.text("cases");
  if (given === STDIN_PATH && program === STDIN_PATH) {
    throw new UsageError("the program and the cases cannot both be standard input");
  }
  if (given !== undefined) return given;
  if (program === undefined || program === STDIN_PATH) throw new UsageError("--cases CASES is missing");
  const candidates = caseFilesOf(program);
  const found = candidates.find((path) => existsSync(path));
  if (found !== undefined) return found;
  // A mistyped program has no cases either, and is the likelier cause.
  readText(program, args);
  throw new UsageError(`--cases CASES is missing, and there is no ${candidates[0]}`);
}

export function readCases(path: string, args: Arguments): TestCase[] {
  try {
    return parseCases(readText(path, args));
  } catch (error) {
    throw error instanceof CaseFileError ? unreadable(path, error) : error;
  }
}
