import type { Token, TokenKind } from "../../../core/language.js";
import type { AtCommand } from "../commands/define.js";
import { scan } from "../syntax/scan.js";
import { codePointOf } from "../syntax/symbols.js";
import { isScalar } from "../values/scalar.js";

function kindOf(command: AtCommand): TokenKind {
  switch (command.form) {
    case "quote":
      return "string";
    case "numeral":
      return "number";
    case "constant":
      return isScalar(command.value) ? "number" : "command";
    case "strict":
    case "prelude":
      return "command";
    default:
      return "control";
  }
}

/** All that follows the program's one expression is one comment. */
export function highlight(source: string): Token[] {
  const { lexemes, ignored } = scan(source);
  const tokens = lexemes.map(({ start, end, command }): Token => {
    if (!command) return { start, end, kind: "invalid" };
    const token = { start, end, kind: kindOf(command), symbol: command.symbol };
    if (command.form !== "numeral") return token;
    return { ...token, value: source.charCodeAt(start) - codePointOf(command.symbol) };
  });
  if (ignored) tokens.push({ ...ignored, kind: "comment" });
  return tokens;
}
