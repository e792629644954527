import type { Variant } from "./specialisation.js";

/** Gives a statement that jumps somewhere. Calling it is what makes that place reachable. */
export type Jump = () => string;

/** Collects the statements of one generated function, in which a call is a JavaScript call. */
export class Writer {
  protected readonly lines: string[] = [];
  protected readonly locals: string[] = [];
  protected labelCount = 0;
  /** The method whose tail calls to itself are turns of a loop. */
  private readonly loop: Variant | undefined;

  constructor(loop?: Variant) {
    this.loop = loop;
  }

  get localCount(): number {
    return this.locals.length;
  }

  line(statement: string): void {
    this.lines.push(statement);
  }

  local(initial?: string): string {
    const name = `t${this.locals.length}`;
    this.locals.push(name);
    if (initial !== undefined) this.line(`${name} = ${initial};`);
    return name;
  }

  /** Writes a block that `write` can leave early. Tells whether it does. */
  block(write: (leave: Jump) => void): boolean {
    const label = this.labelCount++;
    const opening = this.lines.push("") - 1;
    let isLeft = false;
    write(() => {
      isLeft = true;
      return this.leaving(label);
    });
    if (isLeft) this.enclose(label, opening);
    return isLeft;
  }

  /** Gives the result of `first`, or that of `second` if `first` takes the jump. */
  either(first: (fail: Jump) => string, second: () => string): string {
    let result = "";
    this.block((done) => {
      let canFail = false;
      this.block((fail) => {
        result = first(() => {
          canFail = true;
          return fail();
        });
        if (!canFail) return;
        result = this.local(result);
        this.line(done());
      });
      if (canFail) this.line(`${result} = ${second()};`);
    });
    return result;
  }

  returning(result: string): string {
    return `return ${result};`;
  }

  /** Writes a tail call as a jump, if the callee is part of this function. */
  jumpTo(callee: Variant, args: readonly string[]): boolean {
    if (callee === this.loop) this.line(`${this.passing(args)} continue;`);
    return callee === this.loop;
  }

  /** Writes another call as a jump, if the callee is part of this function, and gives the result. */
  callWithin(_callee: Variant, _args: readonly string[], _live: readonly string[]): string | undefined {
    return undefined;
  }

  toString(): string {
    const statements = this.lines.join("\n");
    return `${this.declarations()} ${this.loop ? `for (;;) { ${statements} }` : statements}`;
  }

  protected declarations(): string {
    return this.locals.length > 0 ? `let ${this.locals};` : "";
  }

  protected leaving(label: number): string {
    return `break b${label};`;
  }

  protected enclose(label: number, opening: number): void {
    this.lines[opening] = `b${label}: {`;
    this.line("}");
  }

  /** Sets the parameters, all at once. */
  protected passing(args: readonly string[]): string {
    const copies = args.map((code, slot) =>
      code.startsWith("p") && code !== `p${slot}` ? this.local(code) : code,
    );
    return copies.map((code, slot) => `p${slot} = ${code};`).join(" ");
  }
}
