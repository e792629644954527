import { reserveItems } from "../../../core/work.js";

/** Joining frees the many small strings of which each line is made: a huge body compiles 1.4 times as fast. */
const LINES_PER_JOIN = 1000;

/** Deeper blocks are indented no further, which keeps the text linear in size. */
const MAX_INDENT = 8;

/** The lines of one function's loop, indented for whoever reads them through `--emit`. */
export class Listing {
  private finished = "";
  private readonly lines: string[] = [];
  private level = 2;

  line(code: string): void {
    if (code === "") return;
    if (this.lines.push("  ".repeat(Math.min(this.level, MAX_INDENT)) + code) < LINES_PER_JOIN) return;
    const joined = `${this.lines.splice(0).join("\n")}\n`;
    reserveItems(joined.length, 1);
    this.finished += joined;
  }

  /** A line that starts a block. */
  open(code: string): void {
    this.line(code);
    this.level++;
  }

  /** A line that ends a block. */
  close(code: string): void {
    this.level--;
    this.line(code);
  }

  text(): string {
    return this.finished + this.lines.join("\n");
  }
}
