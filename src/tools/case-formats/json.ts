import { CaseFileError, type TestCase } from "./test-case.js";

function parseJson(text: string, place: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CaseFileError(`${place} is not valid JSON: ${(error as Error).message}`);
  }
}

export function toCase(value: unknown, place: string): TestCase {
  const wrong = (problem: string): CaseFileError => new CaseFileError(`${place}: ${problem}`);
  if (typeof value !== "object" || value === null)
    throw wrong('a case is an object with "stdin" and "stdout", or "input" and "output"');
  const fields: Partial<Record<keyof TestCase | "input" | "output", unknown>> = value;
  const { name, exit, input, output } = fields;
  const outputField = fields.stdout === undefined && output !== undefined ? "output" : "stdout";
  // Beside `stdout`, an `input` that is no string is a field of the user's own, which stored files may have.
  const hasInput = outputField === "output" ? input !== undefined : typeof input === "string";
  const inputField = fields.stdin === undefined && hasInput ? "input" : "stdin";
  const { [inputField]: stdin = "", [outputField]: stdout } = fields;
  if (typeof stdin !== "string") throw wrong(`"${inputField}" must be a string`);
  if (stdout === undefined) throw wrong('"stdout" must be a string; it may also be named "output"');
  if (typeof stdout !== "string") throw wrong(`"${outputField}" must be a string`);
  if (name !== undefined && typeof name !== "string") throw wrong('"name" must be a string');
  if (exit !== undefined && typeof exit !== "number") throw wrong('"exit" must be a number');
  return { name, stdin, stdout, exit, ...(fields.trim === true && { trim: true }) };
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
export function parseJsonCases(text: string): TestCase[] {
  if (!isJsonLines(text)) {
    return [parseJson(text, "the file")].flat().map((value, index) => toCase(value, `case ${index + 1}`));
  }
  return text.split("\n").flatMap((line, index) => {
    const place = `line ${index + 1}`;
    return line.trim() === "" ? [] : [toCase(parseJson(line, place), place)];
  });
}
