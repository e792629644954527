import { syntaxError } from "../../../core/errors.js";
import { ExpressionParser } from "./parse-expression.js";
import { foldHeads } from "./parse-heads.js";
import { scan } from "./scan.js";
import type { Definition, Head, Program, Statement } from "./tree.js";

/** Parses the source from `start` on; `known` are the operators defined before that. */
export function parse(source: string, start = 0, known: readonly Head[] = []): Program {
  const items = foldHeads(scan(source, start));
  const defined = items.filter((item): item is Head => item.kind === "head" && item.defines === "operator");
  const operators = [...known, ...defined];
  return { lines: new ProgramParser(items, operators).lines(), operators };
}

export function isUnfinished(source: string): boolean {
  let open = 0;
  for (const { text } of scan(source)) {
    if (text === "(" || text === "{") open++;
    else if ((text === ")" || text === "}") && --open < 0) return false;
  }
  return open > 0;
}

class ProgramParser extends ExpressionParser {
  lines(): Program["lines"] {
    const lines: (Statement | Definition)[] = [];
    while (this.next.kind !== "end") {
      const head = this.next;
      lines.push(
        head.kind === "head" && head.defines !== "variable" ? this.definition(head) : this.topLevel(),
      );
      this.endStatement();
    }
    return lines;
  }

  private topLevel(): Statement {
    const statement = this.statement();
    if (this.returnSign) {
      throw syntaxError("there is nothing to return from", this.returnSign.start, "$ belongs in a body");
    }
    return statement;
  }

  private definition(head: Head): Definition {
    this.position++;
    if (this.next.text !== "{") this.requireSameLine();
    const body = this.next.text === "{" ? this.block() : [this.statement()];
    const last = body[body.length - 1];
    if (last.kind === "evaluation") body[body.length - 1] = { ...last, prints: false };
    return { kind: "definition", head, body };
  }

  private block(): Statement[] {
    const open = this.take();
    const body: Statement[] = [];
    while (this.next.text !== "}") {
      if (this.next.kind === "end") throw syntaxError("this { is never closed", open.start, "expected a }");
      body.push(this.statement());
      if (this.next.text !== "}") this.endStatement();
    }
    if (body.length === 0) throw syntaxError("the body is empty", open.start, "expected a statement");
    this.position++;
    return body;
  }

  private statement(): Statement {
    const head = this.next;
    this.returnSign = undefined;
    if (head.kind !== "head") {
      const value = this.expression();
      return { kind: "evaluation", value, prints: this.returnSign === undefined };
    }
    if (head.defines !== "variable") {
      throw syntaxError("a definition cannot stand in a body", head.start, "move it to the top level");
    }
    this.position++;
    this.requireSameLine();
    return { kind: "assignment", head, value: this.expression() };
  }

  private endStatement(): void {
    if (this.next.gap !== "none" || this.items[this.position - 1].text === "}") return;
    throw this.unexpected("expected an operator, or white space before the next statement");
  }
}
