import { asInteger, type Operand, type Target } from "./operand.js";
import type { Block, Writer } from "./writer.js";

/**
 * Two ways to one result. The first is written as soon as the choice is made, and gives up by jumping to the
 * choice. The second is written only if it can:
 *
 *     done: {
 *       failed: { …; if (…) break failed; …; result = first; break done; }
 *       …; result = second;
 *     }
 */
export class Choice implements Target {
  private readonly out: Writer;
  private readonly done: Block;
  private readonly failed: Block;

  constructor(out: Writer) {
    this.out = out;
    this.done = out.openBlock();
    this.failed = out.openBlock();
  }

  /** Whether the first way has a jump to the second. If not, its result stands and nothing more is needed. */
  get canFail(): boolean {
    return this.failed.isLeft;
  }

  jump(): string {
    return this.failed.jump();
  }

  /** Ends the first way with its result, and begins the second. Gives the local that both put their result in. */
  otherwise(first: Operand): Operand {
    const result = first.storage === "local" ? { ...first, table: undefined } : this.out.local(first.code);
    this.out.goTo(this.done);
    this.out.closeBlock(this.failed);
    return first.isInteger ? asInteger(result) : result;
  }

  /** Begins the second way where neither has a result, since both return. */
  onlyOtherwise(): void {
    this.out.closeBlock(this.failed);
  }

  /** Ends the second way with its result; `result` is what `otherwise` gave. */
  end(result: Operand, second: string, isInteger = false): Operand {
    if (second !== result.code) this.out.line(`${result.code} = ${second};`);
    this.out.closeBlock(this.done);
    return isInteger ? result : { ...result, isInteger: false };
  }

  /** Ends the choice, where the second way is a value that takes no code. */
  orElse(first: Operand, fallback: Operand): Operand {
    return this.canFail ? this.end(this.otherwise(first), fallback.code, fallback.isInteger) : first;
  }
}
