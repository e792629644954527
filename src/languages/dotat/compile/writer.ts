/** A result that is not plain nil: the name of a local, or a literal. */
export interface Operand {
  readonly code: string;
  /** Known to be a plain number; otherwise it may be any object. */
  readonly isInteger: boolean;
}

/** Stands for the result of code that has jumped away. */
export const UNREACHABLE: Operand = { code: "0", isInteger: true };

/** Where the code for an expression goes on when it does not simply give an operand. */
export interface Exits {
  /** A statement that jumps to where plain nil is handled. */
  readonly nil: () => string;
  /** Statements that leave the rest of the function as frames on the heap; undefined in tail position. */
  readonly unwind: (() => string) | undefined;
}

/** Collects the statements of one generated function. */
export class Writer {
  private readonly lines: string[] = [];
  private readonly locals: string[] = [];
  private labelCount = 0;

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

  /** Writes a block that `write` can leave by the statement that it is given. Tells whether it does. */
  block(write: (leave: () => string) => void): boolean {
    const label = `b${this.labelCount++}`;
    const opening = this.lines.push("") - 1;
    let isLeft = false;
    write(() => {
      isLeft = true;
      return `break ${label};`;
    });
    if (isLeft) {
      this.lines[opening] = `${label}: {`;
      this.line("}");
    }
    return isLeft;
  }

  /** Gives the result of `write`, or `fallback` if it takes the exit that it is given. */
  orElse(fallback: string, write: (leave: () => string) => string): string {
    const opening = this.lines.push("") - 1;
    let result = "";
    let closing = 0;
    const isLeft = this.block((leave) => {
      result = write(leave);
      closing = this.lines.push("") - 1;
    });
    if (!isLeft) return result;
    const local = this.local();
    this.lines[opening] = `${local} = ${fallback};`;
    this.lines[closing] = `${local} = ${result};`;
    return local;
  }

  toString(): string {
    const declaration = this.locals.length > 0 ? [`let ${this.locals};`] : [];
    return [...declaration, ...this.lines.filter(Boolean)].join("\n");
  }
}
