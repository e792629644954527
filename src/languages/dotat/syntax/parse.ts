import { nestingError, type ProgramError, syntaxError } from "../../../core/errors.js";
import { cutShort } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import { spendCode } from "../../../core/work.js";
import { parseInteger } from "../../../numbers/integer.js";
import { clamp } from "../values/clamp.js";
import { isNumeral, type Lexeme, Scanner, scan, withoutEscapes } from "./scan.js";
import { Selectors } from "./selectors.js";
import { callNode, type Node, nameNode, numberNode, SELF, type Selector, selfNode } from "./tree.js";

/** Brackets inside brackets. A chain of calls is flat, however long. */
export const MAX_NESTING = 2000;

/** Turns of the parser's loop that are counted together, so that limits hold while a huge program is read. */
const BATCH = 1024;

/** A call whose argument is being read. */
interface OpenCall extends Span {
  readonly receiver: Node;
  readonly selector: Selector;
}

class Parser {
  private readonly scanner: Scanner;
  private readonly original: boolean;
  private readonly selectors: Selectors;
  private readonly open: OpenCall[] = [];

  constructor(source: string, start: number, original: boolean) {
    this.scanner = new Scanner(source, start);
    this.original = original;
    this.selectors = new Selectors(original);
  }

  program(): Node {
    const { scanner, open } = this;
    let tree = this.receiver();
    for (let turn = 1; ; turn++) {
      if (turn % BATCH === 0) spendCode(BATCH);
      scanner.skipBlank();
      const call = open.at(-1);
      if (scanner.take(".")) {
        open.push(this.openCall(tree));
        tree = this.receiver();
      } else if (call && scanner.take(")")) {
        open.pop();
        tree = callNode(call.receiver, call.selector, tree, call);
      } else if (!scanner.atEnd()) {
        throw this.unexpected(call ? "expected . and a method, or )" : "expected . and a method");
      } else {
        this.checkFinished();
        if (call) throw syntaxError("this ( is never closed", call.end - 1, "expected ) after the argument");
        return tree;
      }
    }
  }

  private receiver(): Node {
    const { scanner } = this;
    scanner.skipBlank();
    const start = scanner.offset;
    const spelling = scanner.readReceiver(this.open.length > 0);
    if (spelling === SELF) return selfNode(start, scanner.offset);
    if (!isNumeral(spelling)) return nameNode(this.nameOf(spelling), start, scanner.offset);
    return numberNode(
      this.original ? clamp(Number(spelling)) : parseInteger(spelling),
      start,
      scanner.offset,
    );
  }

  private openCall(receiver: Node): OpenCall {
    const { scanner } = this;
    const start = scanner.offset - 1;
    if (this.open.length >= MAX_NESTING) throw nestingError(MAX_NESTING, start);
    scanner.skipBlank();
    const name = this.nameOf(scanner.readMethodName());
    const nameEnd = name === "" ? start + 1 : scanner.offset;
    scanner.skipBlank();
    if (scanner.take("("))
      return { receiver, selector: this.selectors.get(name), start, end: scanner.offset };
    this.checkFinished();
    const expected = "expected ( and an argument, which may be empty";
    if (!scanner.atEnd()) throw this.unexpected(expected);
    throw syntaxError(`the program ends after .${cutShort(name, 20)}`, nameEnd, expected);
  }

  private nameOf(spelling: string): string {
    return this.scanner.hasMetEscape ? withoutEscapes(spelling) : spelling;
  }

  private checkFinished(): void {
    const { source, unfinishedAt } = this.scanner;
    if (unfinishedAt === undefined) return;
    throw source[unfinishedAt] === "\\"
      ? syntaxError("the program ends after \\", unfinishedAt, "expected the character to take literally")
      : syntaxError("this comment is never closed", unfinishedAt, "expected @. at its end");
  }

  private unexpected(expected: string): ProgramError {
    const { source, offset } = this.scanner;
    return syntaxError(
      `unexpected ${String.fromCodePoint(source.codePointAt(offset) as number)}`,
      offset,
      expected,
    );
  }
}

export function parse(source: string, start = 0, original = false): Node {
  return new Parser(source, start, original).program();
}

/** Whether more text could mend the program: a bracket, call, comment or escape is open, and nothing is wrong. */
export function isUnfinished(source: string): boolean {
  const { lexemes, endsInCommentOrEscape } = scan(source);
  const kinds = lexemes.map(({ kind }) => kind);
  if (kinds.includes("stray")) return false;
  const count = (wanted: Lexeme["kind"]): number => kinds.filter((kind) => kind === wanted).length;
  const awaitsBracket = kinds.lastIndexOf("method") > kinds.lastIndexOf("open");
  return count("open") > count("close") || awaitsBracket || endsInCommentOrEscape;
}
