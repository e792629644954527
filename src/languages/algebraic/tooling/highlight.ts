import type { Token } from "../../../core/language.js";
import type { AlgebraicCommand } from "../commands/define.js";
import { bySpelling } from "../commands/index.js";
import { customOperator, functionName, numeral, variable } from "../commands/syntax.js";
import { type Lexeme, scan } from "../syntax/scan.js";

export function highlight(source: string): Token[] {
  return scan(source).slice(0, -1).map(tokenOf);
}

function tokenOf(lexeme: Lexeme): Token {
  const { text, start, end } = lexeme;
  // Mostly it separates arguments, which only the parser can tell.
  if (text === ",") return { kind: "bracket", start, end, symbol: undefined };
  const command = commandOf(lexeme);
  return { kind: command?.highlight ?? "invalid", start, end, symbol: command?.symbol };
}

function commandOf({ kind, text }: Lexeme): AlgebraicCommand | undefined {
  switch (kind) {
    case "number":
      return numeral;
    case "variable":
      return variable;
    case "name":
      return functionName;
    case "symbol":
      return customOperator;
    default:
      return bySpelling.get(text);
  }
}
