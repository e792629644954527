import type { ExpressionSpace } from "./expression-space.js";
import type { StackSpace } from "./stack-space.js";

export interface RewriteContext {
  readonly original: boolean;
  readonly header: string;
  readonly footer: string;
}

/** What `golf` asks of a language. */
export interface Golfing {
  /** Shorter programs that mean the same, each one rewrite away from `code`, which parses. Best first. */
  rewrites(code: string, context: RewriteContext): Iterable<string>;
  /** Programs near `code`, of any size, that may mean something else. Each is made only when it is called for. */
  guesses?(code: string, context: RewriteContext): readonly (() => string)[];
  /**
   * For a language that has neither kind of space: programs with a part replaced by one that did the same on these
   * inputs. Undefined is a pause, after a few hundred replacements that did not.
   */
  windows?(code: string, inputs: readonly string[], context: RewriteContext): Iterable<string | undefined>;
  /** Likewise: programs that print this text. */
  printers?(output: string): Iterable<string>;
  /** For a language whose programs are sequences of operations on a stack. */
  readonly stacks?: StackSpace;
  /** For a language whose programs are trees of operators. */
  readonly expressions?: ExpressionSpace;
}
