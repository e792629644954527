import { normalizeText } from "../core/source.js";
import { hasArrow, parseArrowCases } from "./case-formats/arrows.js";
import { parseJsonCases } from "./case-formats/json.js";
import { CaseFileError, type TestCase } from "./case-formats/test-case.js";

export { CaseFileError, type TestCase };

/**
 * `[1, 2] -> 3` starts as JSON does, but valid JSON has no arrow outside its strings. Faulty JSON may, and is
 * known by its fields.
 */
function isMeantAsJson(text: string): boolean {
  return /^\s*[[{]/.test(text) && (/"(?:stdin|stdout|input|output)"\s*:/.test(text) || !hasArrow(text));
}

/** Reads lines such as `3 -> 9`, a JSON array of cases, one JSON object, or JSON Lines. */
export function parseCases(fileText: string): TestCase[] {
  const text = normalizeText(fileText);
  const cases = isMeantAsJson(text) ? parseJsonCases(text) : parseArrowCases(text);
  if (cases.length === 0) throw new CaseFileError("it holds no cases");
  return cases;
}

/** The paths at which a program's cases are looked for, in order: `p.fyn` has `p.cases.json`. */
export function caseFilesOf(programPath: string): string[] {
  const stem = programPath.replace(/(?<=[^/\\])\.[^./\\]*$/, "");
  return ["json", "jsonl", "txt"].map((extension) => `${stem}.cases.${extension}`);
}
