import type { Token } from "../../../core/language.js";
import { methodCommands } from "../commands/index.js";
import { COMMENT, methodCall } from "../commands/syntax.js";
import { printsArgument } from "../syntax/hints.js";
import { isNumeral, type Lexeme, scan, withoutEscapes } from "../syntax/scan.js";
import { SELF } from "../syntax/tree.js";

function tokenOf({ kind, start, end }: Lexeme, spelling: string, isPrinted: boolean): Token {
  switch (kind) {
    case "comment":
      return { kind: "comment", start, end, symbol: COMMENT };
    case "dot":
      return { kind: "bracket", start, end, symbol: methodCall.symbol };
    case "open":
    case "close":
      return { kind: "bracket", start, end };
    case "stray":
      return { kind: "invalid", start, end };
    case "receiver":
      if (isPrinted) return { kind: "string", start, end };
      if (spelling === SELF) return { kind: "control", start, end, symbol: SELF };
      return { kind: isNumeral(spelling) ? "number" : "name", start, end };
    case "method": {
      if (isPrinted) return { kind: "string", start, end };
      const command = methodCommands.get(withoutEscapes(spelling));
      if (!command) return { kind: "name", start, end };
      return { kind: command.isControl ? "control" : "command", start, end, symbol: command.symbol };
    }
  }
}

export function highlight(source: string): Token[] {
  const tokens: Token[] = [];
  /** For each open bracket, whether it is inside text that is printed. */
  const brackets: boolean[] = [];
  let method = "";
  for (const lexeme of scan(source).lexemes) {
    const spelling = source.slice(lexeme.start, lexeme.end);
    const isPrinted = brackets.at(-1) ?? false;
    if (spelling !== "") tokens.push(tokenOf(lexeme, spelling, isPrinted));
    if (lexeme.kind === "method") method = spelling;
    else if (lexeme.kind === "open") brackets.push(isPrinted || printsArgument(method));
    else if (lexeme.kind === "close") brackets.pop();
  }
  return tokens;
}
