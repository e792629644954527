// Records the stacks of a program, before and after each instruction, in some of the passes through each block.

import type { Snapshot } from "../../../core/golfing/stack-space.js";
import { WrappedSource } from "../../../core/wrapping.js";
import type { TestCase } from "../../cases.js";
import type { Work } from "./enumeration.js";
import { WATCHED_STEPS } from "./samples.js";
import type { Tools } from "./tools.js";

/** Of the passes through a block in one case, these are kept. The first come last, being often special. */
const KEPT_TURNS = [4, 7, 2, 12, 25, 1, 60, 0];
/** A deeper stack is not copied. */
const MOST_VALUES = 2000;

export interface Visit {
  readonly before: Snapshot;
  after: Snapshot | undefined;
}

/** One run of a block: its visits, by the offsets of their instructions in the code. */
export type Pass = ReadonlyMap<number, Visit>;

interface OpenPass {
  /** Undefined if it is not kept. */
  readonly visits: Map<number, Visit> | undefined;
  offset: number;
}

/** In an order in which the first few are of different cases and different turns. */
export function* recordPasses(tools: Tools, code: string, cases: readonly TestCase[]): Work<Pass[]> {
  const source = WrappedSource.of(code, tools.search);
  const ranked: { pass: Pass; rank: number }[] = [];
  for (const [index, { stdin }] of cases.entries()) {
    recordCase(tools, source, stdin, (pass, preference) => {
      const round = (preference + KEPT_TURNS.length - (index % 3)) % KEPT_TURNS.length;
      ranked.push({ pass, rank: round * cases.length + index });
    });
    yield { candidates: 0 };
  }
  return ranked.sort((left, right) => left.rank - right.rank).map(({ pass }) => pass);
}

function recordCase(
  { bench }: Tools,
  source: WrappedSource,
  stdin: string,
  keep: (pass: Pass, preference: number) => void,
): void {
  const turns = new Map<number, number>();
  /** By depth. */
  const passes: (OpenPass | undefined)[] = [];
  const running: (Visit | undefined)[] = [];
  const begin = (offset: number): OpenPass => {
    const turn = turns.get(offset) ?? 0;
    turns.set(offset, turn + 1);
    if (!KEPT_TURNS.includes(turn)) return { visits: undefined, offset };
    const visits = new Map<number, Visit>();
    keep(visits, KEPT_TURNS.indexOf(turn));
    return { visits, offset };
  };
  bench.watch(source.text, stdin, WATCHED_STEPS, {
    before(start, snapshot): boolean {
      const offset = source.toCode({ start, end: start })?.start;
      const depth = running.length;
      let visit: Visit | undefined;
      passes[depth + 1] = undefined;
      if (offset !== undefined) {
        const open = passes[depth];
        const pass = open && open.offset < offset ? open : begin(offset);
        passes[depth] = pass;
        pass.offset = offset;
        visit = pass.visits && { before: snapshot(), after: undefined };
        if (visit) pass.visits?.set(offset, visit);
      }
      running.push(visit);
      return (visit?.before.stack.length ?? 0) <= MOST_VALUES;
    },
    after(snapshot): void {
      const visit = running.pop();
      if (visit) visit.after = snapshot();
    },
  });
}
