import { normalizeText } from "../core/source.js";

export interface TestCase {
  readonly name?: string;
  readonly stdin: string;
  readonly stdout: string;
  /** When given, the exit status must match too. */
  readonly exit?: number;
}

/** A case file that cannot be read; the message names the cause and the place. */
export class CaseFileError extends Error {}

function parseJson(text: string, place: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CaseFileError(`${place} is not valid JSON: ${(error as Error).message}`);
  }
}

function toCase(value: unknown, place: string): TestCase {
  const wrong = (problem: string): CaseFileError => new CaseFileError(`${place}: ${problem}`);
  if (typeof value !== "object" || value === null)
    throw wrong('a case is an object with "stdin" and "stdout"');
  const { name, stdin = "", stdout, exit }: Partial<Record<keyof TestCase, unknown>> = value;
  if (typeof stdin !== "string") throw wrong('"stdin" must be a string');
  if (typeof stdout !== "string") throw wrong('"stdout" must be a string');
  if (name !== undefined && typeof name !== "string") throw wrong('"name" must be a string');
  if (exit !== undefined && typeof exit !== "number") throw wrong('"exit" must be a number');
  return { name, stdin, stdout, exit };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** JSON Lines start with a whole object. In a faulty file, a second line that is one tells the same. */
function isJsonLines(text: string): boolean {
  if (/^\s*\[/.test(text)) return false;
  const [first, second] = text.trim().split(/\n\s*/, 2);
  return second === undefined || isJson(first) || (!isJson(text) && second.startsWith("{"));
}

/** Reads a JSON array of cases, one JSON object, or JSON Lines. */
export function parseCases(fileText: string): TestCase[] {
  const text = normalizeText(fileText);
  const cases = isJsonLines(text)
    ? text.split("\n").flatMap((line, index) => {
        const place = `line ${index + 1}`;
        return line.trim() === "" ? [] : [toCase(parseJson(line, place), place)];
      })
    : [parseJson(text, "the file")].flat().map((value, index) => toCase(value, `case ${index + 1}`));
  if (cases.length === 0) throw new CaseFileError("it holds no cases");
  return cases;
}
