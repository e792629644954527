import type { FormattingOptions, TextEdit } from "vscode-languageserver";
import { formatEdits } from "../../../tools/editing/index.js";
import type { Program } from "./program.js";

const WIDEST_INDENT = 16;

export function formatting(program: Program, { insertSpaces, tabSize }: FormattingOptions): TextEdit[] {
  const indent = insertSpaces ? " ".repeat(Math.min(Math.max(tabSize, 0), WIDEST_INDENT)) : "\t";
  return program.textEdits(formatEdits(program.code, { ...program.options, indent }));
}
