import type { TestCase } from "pentaglot";
import type { Case } from "./workspace.js";

// The page ignores white space at the end unless told otherwise, and the library minds it unless told otherwise.

export function fromTestCase({ trim, ...testCase }: TestCase): Case {
  return { ...testCase, exact: !trim };
}

export function toTestCase({ exact, ...testCase }: Case): TestCase {
  return { ...testCase, trim: !exact };
}
