import { type Operand, parameter, type Target } from "./operand.js";
import type { Variant } from "./specialisation.js";

/** Deeper blocks are indented no further, so that the text stays linear in the size of the body. */
const MAX_INDENT = 12;

interface Line {
  text: string;
  /** 1 if it opens a block, -1 if it closes one. */
  nesting: -1 | 0 | 1;
}

/** A stretch of statements that a jump can leave early. It is written out only if one does. */
export class Block implements Target {
  readonly label: number;
  readonly opening: Line;
  isLeft = false;
  private readonly leaving: string;

  constructor(label: number, opening: Line, leaving: string) {
    this.label = label;
    this.opening = opening;
    this.leaving = leaving;
  }

  jump(): string {
    this.isLeft = true;
    return this.leaving;
  }
}

/** Collects the statements of one generated function, in which a call is a JavaScript call. */
export class Writer {
  private readonly lines: Line[] = [];
  private readonly locals: string[] = [];
  protected labelCount = 0;
  private isReachable = true;
  /** The method whose tail calls to itself are turns of a loop. */
  private readonly loop: Variant | undefined;

  constructor(loop?: Variant) {
    this.loop = loop;
  }

  get localCount(): number {
    return this.locals.length;
  }

  line(text: string): void {
    if (this.isReachable) this.lines.push({ text, nesting: 0 });
  }

  /** Writes a jump that is always taken. What follows is dropped, up to a place that another jump lands at. */
  goTo(target: Target): void {
    if (this.isReachable) this.line(target.jump());
    this.isReachable = false;
  }

  returnWith(result: string): void {
    this.goTo(this.returning(result));
  }

  local(initial?: string): Operand {
    const code = `t${this.locals.length}`;
    this.locals.push(code);
    if (initial !== undefined) this.line(`${code} = ${initial};`);
    return { code, storage: "local", isInteger: false };
  }

  /** Until V8 optimises a function, a local that is no longer needed keeps its object alive: a whole list, say. */
  release({ code, storage, isInteger }: Operand): void {
    if (storage === "local" && !isInteger) this.line(`${code} = null;`);
  }

  openBlock(): Block {
    const label = this.labelCount++;
    const opening: Line = { text: "", nesting: 0 };
    this.lines.push(opening);
    return new Block(label, opening, this.leaving(label));
  }

  closeBlock(block: Block): void {
    if (block.isLeft) this.enclose(block);
  }

  returning(result: string): Target {
    return { jump: () => `return ${result};` };
  }

  /** Writes a tail call as a jump, if the callee is part of this function. */
  jumpTo(callee: Variant, args: readonly Operand[]): boolean {
    if (callee === this.loop) this.jumpWith(args, "continue;");
    return callee === this.loop;
  }

  /** Writes another call as a jump, if the callee is part of this function, and gives the result. */
  callWithin(_callee: Variant, _args: readonly Operand[], _live: readonly Operand[]): Operand | undefined {
    return undefined;
  }

  /** The body of the function. */
  toString(): string {
    if (!this.loop) return this.declarations() + this.statements(1);
    return `${this.declarations()}  for (;;) {\n${this.statements(2)}  }\n`;
  }

  /** Writes a line that jumps arrive at. */
  protected landing(text: string, nesting: Line["nesting"] = 0): void {
    this.lines.push({ text, nesting });
    this.isReachable = true;
  }

  protected declarations(): string {
    return this.locals.length > 0 ? `  let ${this.locals.join(", ")};\n` : "";
  }

  protected statements(outerIndent: number): string {
    let indent = outerIndent;
    let code = "";
    for (const { text, nesting } of this.lines) {
      if (nesting < 0) indent--;
      if (text !== "") code += `${"  ".repeat(Math.min(indent, MAX_INDENT))}${text}\n`;
      if (nesting > 0) indent++;
    }
    return code;
  }

  protected leaving(label: number): string {
    return `break b${label};`;
  }

  protected enclose({ label, opening }: Block): void {
    opening.text = `b${label}: {`;
    opening.nesting = 1;
    this.landing("}", -1);
  }

  /** Sets the parameters and jumps. One that moves to another slot is copied before any is overwritten. */
  protected jumpWith(args: readonly Operand[], statement: string): void {
    const sources = args.map((argument, slot) => {
      const moves = argument.storage === "parameter" && argument.code !== parameter(slot).code;
      return moves ? this.local(argument.code) : argument;
    });
    for (const [slot, { code }] of sources.entries()) this.line(`${parameter(slot).code} = ${code};`);
    this.goTo({ jump: () => statement });
  }
}
