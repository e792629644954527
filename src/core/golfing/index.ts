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
  /** For a language whose programs are sequences of operations on a stack. */
  readonly stacks?: StackSpace;
  /** For a language whose programs are trees of operators. */
  readonly expressions?: ExpressionSpace;
}
