import type { LanguageId } from "../../../src/index.js";
import { THIS_BUILD } from "../../builds.js";
import { compiled } from "../../measure.js";
import { scratchFile, tryProcess } from "../../process.js";
import { refuseUnknown } from "../../usage.js";
import type { OverloadLoop, OverloadLoops } from "../loops.js";
import { AUTHORS_TURNS, authorOf } from "./author.js";
import { IN_SCRATCH_FOLDER } from "./folder.js";
import type { LoopResult, LoopSubject } from "./loop-run.js";
import { type Program, programOf, type Timing } from "./program.js";

const PROBE_TURNS = 200;
const LADDER_TURNS = [10_000, 50_000, 250_000, 1_000_000];

export interface TimedLoop {
  readonly loop: OverloadLoop;
  readonly ours: Timing;
  /** Undefined if the author's interpreter is absent, or does not implement the loop's mode. */
  readonly authors?: Timing;
}

function timeOurs(script: string, subject: LoopSubject): LoopResult {
  const file = scratchFile("subject.json", JSON.stringify(subject));
  const { status, stdout } = tryProcess([process.execPath, script, file], IN_SCRATCH_FOLDER);
  return status === 0 ? JSON.parse(stdout) : { timing: { skipped: "crashes or times out" } };
}

/** Times the loops of these symbols, or of all if none is given. Each has its own process, so none slows the next. */
export async function timeLoops(language: LanguageId, symbols: readonly string[]): Promise<TimedLoop[]> {
  const { overloadLoops }: { overloadLoops: OverloadLoops } = await import(`../${language}.js`);
  const loops = overloadLoops("typical", PROBE_TURNS);
  refuseUnknown(
    "symbol",
    symbols,
    loops.map(({ symbol }) => symbol),
  );
  const programsAt = (turns: number): Program[] =>
    overloadLoops("typical", turns).map((loop) => programOf(language, loop, turns));
  const ladders = LADDER_TURNS.map(programsAt);
  const authorsTurns = AUTHORS_TURNS[language];
  const authorsPrograms = authorsTurns === undefined ? [] : programsAt(authorsTurns);
  const conflicts = new Set(loops.filter(({ original }) => original).map(({ symbol }) => symbol));
  const author = authorOf(language);
  const script = await compiled("bench/overloads/timing/loop-run.ts");

  return loops.flatMap((loop, index) => {
    const { symbol, original } = loop;
    if (symbols.length > 0 && !symbols.includes(symbol)) return [];
    const compared = original || !conflicts.has(symbol) ? authorsPrograms.at(index) : undefined;
    const { timing: ours, stdoutSha256 } = timeOurs(script, {
      library: THIS_BUILD.library,
      language,
      original,
      probe: programOf(language, loop, PROBE_TURNS),
      ladder: ladders.map((programs) => programs[index]),
      compared,
    });
    const authors = "ns" in ours && compared && stdoutSha256 ? author(compared, stdoutSha256) : undefined;
    return [{ loop, ours, authors }];
  });
}
