import { type Range, type SemanticTokens, SemanticTokensBuilder } from "vscode-languageserver";
import { tokenize } from "../../../tools/tokenize.js";
import { LEGEND, TOKEN_TYPES } from "../legend.js";
import type { Program } from "./program.js";

/** More would keep the server's own thread busy writing them out. */
const MOST_TOKENS = 200_000;

export function semanticTokens(program: Program, range: Range | undefined): SemanticTokens {
  const { code, options } = program;
  const wanted = range ? program.spanOf(range) : { start: 0, end: code.length };
  const builder = new SemanticTokensBuilder();
  let count = 0;
  for (const { kind, start, end } of tokenize(code, options)) {
    if (kind === "invalid" || end <= wanted.start || start >= wanted.end) continue;
    const type = LEGEND.tokenTypes.indexOf(TOKEN_TYPES[kind]);
    // Few clients take a token that spans lines.
    for (const piece of code.slice(start, end).matchAll(/[^\r\n]+/g)) {
      if (++count > MOST_TOKENS) return { data: builder.build().data };
      const { line, character } = program.positionAt(start + piece.index);
      builder.push(line, character, piece[0].length, type, 0);
    }
  }
  return { data: builder.build().data };
}
