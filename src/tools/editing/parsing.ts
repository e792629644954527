import type { ProgramError } from "../../core/errors.js";
import { asProgramError } from "../../core/execute.js";
import { checkSourceLength } from "../../core/source.js";

/** What a tool that parses the source gives, or the syntax error. */
export function parsing<T>(source: string, tool: () => T): T | ProgramError {
  try {
    checkSourceLength(source);
    return tool();
  } catch (thrown) {
    return asProgramError(thrown);
  }
}
