import type { SemanticTokensLegend } from "vscode-languageserver";
import type { TokenKind } from "../../core/language.js";

/** The protocol's standard types, which every theme colours. An invalid token has a diagnostic instead. */
export const TOKEN_TYPES: Readonly<Record<Exclude<TokenKind, "invalid">, string>> = {
  number: "number",
  string: "string",
  command: "function",
  control: "keyword",
  name: "variable",
  bracket: "operator",
  comment: "comment",
};

export const LEGEND: SemanticTokensLegend = { tokenTypes: Object.values(TOKEN_TYPES), tokenModifiers: [] };
