import { bytesOf } from "../../../../core/golfing/bytes.js";
import type { RewriteContext } from "../../../../core/golfing/index.js";
import { bodyChanges } from "./body-changes.js";
import type { Change } from "./change.js";
import { expansions, expressionChanges } from "./expression-changes.js";
import { nameChanges } from "./name-changes.js";
import { Printer } from "./print.js";
import { Script } from "./script.js";

/** Each change is checked on the whole program, so that all of them take quadratic time. */
const MOST_PARTS = 600;

function* changesOf(script: Script): Generator<Change> {
  yield* bodyChanges(script);
  yield* nameChanges(script);
  if (script.allParts.length <= MOST_PARTS) yield* expressionChanges(script);
}

export function* rewrites(code: string, context: RewriteContext): Generator<string> {
  const script = Script.of(code, context);
  const plain = script?.spell(script.program);
  if (!script || plain === undefined) return;
  if (bytesOf(plain) < bytesOf(code)) yield plain;
  const bytes = Math.min(bytesOf(plain), bytesOf(code));
  const printer = new Printer(false);
  for (const { isSure, savesNothing, make } of changesOf(script)) {
    const program = isSure && !savesNothing ? make() : undefined;
    if (!program || bytesOf(printer.print(program).text) >= bytes || !script.readsAlike(program)) continue;
    const changed = script.spell(program);
    if (changed !== undefined && bytesOf(changed) < bytes) yield changed;
  }
}

/** The sure changes are among them, since one that saves nothing may lead to one that does. */
export function guesses(code: string, context: RewriteContext): (() => string)[] {
  const script = Script.of(code, context);
  return script
    ? [...expansions(script), ...changesOf(script)].map(
        ({ make }) =>
          () =>
            script.spell(make()) ?? code,
      )
    : [];
}
