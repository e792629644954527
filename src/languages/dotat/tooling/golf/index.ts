import { ProgramError } from "../../../../core/errors.js";
import type { Golfing, RewriteContext } from "../../../../core/golfing/index.js";
import { type Chain, read } from "./chain.js";
import { isPlain } from "./definitions.js";
import { guessesFor } from "./guesses.js";
import { printersOf } from "./printers.js";
import { equivalents } from "./rewrites.js";
import { spell } from "./spell.js";
import { windowsOf } from "./windows.js";

/** The number of guesses grows with the square of the length. */
const LONGEST_GUESSED = 3000;

/** Undefined for code that parses only together with its header and footer. */
function programOf(code: string, { original }: RewriteContext): Chain | undefined {
  try {
    return read(code, original);
  } catch (error) {
    if (error instanceof ProgramError) return undefined;
    throw error;
  }
}

function isWrapped({ header, footer }: RewriteContext): boolean {
  return header !== "" || footer !== "";
}

export const golfing: Golfing = {
  *rewrites(code, context): Generator<string> {
    const program = programOf(code, context);
    if (!program) return;
    const bare = spell(program, isWrapped(context));
    if (bare.length < code.length) yield bare;
    if (isWrapped(context) || !isPlain(program)) return;
    for (const equivalent of equivalents(program, context.original)) {
      const rewritten = spell(equivalent);
      if (rewritten.length < bare.length) yield rewritten;
    }
  },
  guesses(code, context): (() => string)[] {
    const program = code.length <= LONGEST_GUESSED ? programOf(code, context) : undefined;
    if (!program) return [];
    const isSure = !isWrapped(context) && isPlain(program);
    const unsure = isSure ? [] : [...equivalents(program, context.original)].map((chain) => () => chain);
    return [...unsure, ...guessesFor(program, context.original)].map((guess) => () => spell(guess()));
  },
  *windows(code, inputs, context): Generator<string | undefined> {
    const program = programOf(code, context);
    for (const changed of program ? windowsOf(program, inputs, context) : []) yield changed && spell(changed);
  },
  printers: printersOf,
};
