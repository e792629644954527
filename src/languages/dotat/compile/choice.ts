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
    const result = this.out.local(first.code);
    this.out.goTo(this.done);
    this.out.closeBlock(this.failed);
    return first.isInteger ? asInteger(result) : result;
  }

  /** Ends the second way with its result; `result` is what `otherwise` gave. */
  end(result: Operand, second: string, isInteger = false): Operand {
    this.out.line(`${result.code} = ${second};`);
    this.out.closeBlock(this.done);
    return isInteger ? result : { ...result, isInteger: false };
  }

  /** Ends the choice, where the second way is a value that takes no code. */
  orElse(first: Operand, fallback: Operand): Operand {
    return this.canFail ? this.end(this.otherwise(first), fallback.code, fallback.isInteger) : first;
  }
}
