import type { Token, TokenKind } from "../../../core/language.js";
import { COMMENT, isBuiltinName, methodCall, SELF } from "../commands/index.js";
import { isNumeral, Scanner, withoutEscapes } from "../syntax/scan.js";

const CONTROL = ["&", "|", "~", "d", "a", "e"];

/** Goes through any text as the parser would, marking what does not fit and carrying on. */
class Tokenizer {
  readonly tokens: Token[] = [];
  /** For each open bracket, whether it is inside text that `p` prints. */
  private readonly open: boolean[] = [];
  private readonly scanner: Scanner;
  /** Whether the source stops between a `.` and its `(`. */
  private awaitsBracket = false;

  constructor(source: string) {
    const scanner = new Scanner(source, 0, (start, end) => {
      this.tokens.push({ kind: "comment", start, end, symbol: COMMENT });
    });
    this.scanner = scanner;
    this.receiver();
    for (scanner.skipBlank(); !scanner.atEnd(); scanner.skipBlank()) {
      const start = scanner.offset;
      if (scanner.take(".")) this.call(start);
      else if (this.open.length > 0 && scanner.take(")")) {
        this.open.pop();
        this.add("bracket", start);
      } else {
        scanner.readReceiver(this.open.length > 0);
        this.add("invalid", start);
      }
    }
  }

  isUnfinished(): boolean {
    if (this.tokens.some(({ kind }) => kind === "invalid")) return false;
    return this.open.length > 0 || this.awaitsBracket || this.scanner.unfinishedAt !== undefined;
  }

  private receiver(): void {
    this.scanner.skipBlank();
    const start = this.scanner.offset;
    const spelling = this.scanner.readReceiver(this.open.length > 0);
    if (this.open.at(-1)) this.add("string", start);
    else if (spelling === SELF) this.add("control", start, SELF);
    else this.add(isNumeral(spelling) ? "number" : "name", start);
  }

  private call(dot: number): void {
    const { scanner } = this;
    const isPrinted = this.open.at(-1) ?? false;
    this.add("bracket", dot, methodCall.symbol);
    scanner.skipBlank();
    const start = scanner.offset;
    const name = withoutEscapes(scanner.readMethodName());
    if (isPrinted) this.add("string", start);
    else if (isBuiltinName(name)) this.add(CONTROL.includes(name) ? "control" : "command", start, name);
    else this.add("name", start);
    scanner.skipBlank();
    this.awaitsBracket = !scanner.take("(");
    if (this.awaitsBracket) return;
    this.add("bracket", scanner.offset - 1);
    this.open.push(isPrinted || name === "p");
    this.receiver();
  }

  private add(kind: TokenKind, start: number, symbol?: string): void {
    const end = this.scanner.offset;
    if (end > start)
      this.tokens.push(symbol === undefined ? { kind, start, end } : { kind, start, end, symbol });
  }
}

export function tokenize(source: string): Token[] {
  return new Tokenizer(source).tokens;
}

export function isUnfinished(source: string): boolean {
  return new Tokenizer(source).isUnfinished();
}
