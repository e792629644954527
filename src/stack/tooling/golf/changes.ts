import { applyEdits, type Edit } from "../../../core/edit.js";
import { ProgramError } from "../../../core/errors.js";
import { bytesOf } from "../../../core/golfing/bytes.js";
import type { RewriteContext } from "../../../core/golfing/index.js";
import type { Span } from "../../../core/span.js";
import { WrappedSource } from "../../../core/wrapping.js";

/** A rewrite of a program between its header and footer. It may leave needless white space. */
export interface Change {
  readonly edits: readonly Edit[];
  /** False where it shows if the program prints or measures its own blocks. */
  readonly isSure: boolean;
}

export interface Rewriter {
  changes(source: WrappedSource, original: boolean): Iterable<Change>;
  /** Removes white space; unless it `dares`, only where that cannot show. */
  tighten(source: WrappedSource, dares: boolean): Edit[];
}

/** Puts tokens in place of the code from one span to another. */
export function replacing(first: Span, last: Span, ...tokens: string[]): Edit {
  return { start: first.start, end: last.end, text: ` ${tokens.join(" ")} ` };
}

export function* rewritesBy(rewriter: Rewriter, code: string, context: RewriteContext): Generator<string> {
  for (const rewrite of outcomesOf(rewriter, code, context, true)) {
    const rewritten = rewrite();
    if (bytesOf(rewritten) < bytesOf(code)) yield rewritten;
  }
}

export function guessesBy(rewriter: Rewriter, code: string, context: RewriteContext): (() => string)[] {
  return [...outcomesOf(rewriter, code, context, false)];
}

/** The first only removes white space. */
function* outcomesOf(
  rewriter: Rewriter,
  code: string,
  context: RewriteContext,
  isSure: boolean,
): Generator<() => string> {
  const source = WrappedSource.of(code, context);
  const outcomeOf = (edits: readonly Edit[]): string => {
    const changed = WrappedSource.of(edited(source, edits), context);
    return edited(changed, rewriter.tighten(changed, !isSure));
  };
  try {
    const tight = outcomeOf([]);
    yield () => tight;
    for (const { edits, isSure: isChangeSure } of rewriter.changes(source, context.original)) {
      if (isChangeSure === isSure && edits.every((edit) => source.isInCode(edit)))
        yield () => outcomeOf(edits);
    }
  } catch (error) {
    // A program that does not parse has no rewrites.
    if (!(error instanceof ProgramError)) throw error;
  }
}

function edited(source: WrappedSource, edits: readonly Edit[]): string {
  const inCode = edits.flatMap((edit) => {
    const span = source.toCode(edit);
    return span ? [{ ...span, text: edit.text }] : [];
  });
  return applyEdits(source.code, inCode);
}
