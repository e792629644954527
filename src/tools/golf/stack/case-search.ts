// A search for a program that passes the cases. It runs on a few of them, and takes programs that agree on those for
// one. That loses nothing: if the one that stands for a solution fails another case, that case joins the samples and
// the search goes back over it (counterexample-guided refinement).

import { bytesOf } from "../../../core/golfing/bytes.js";
import { wrap } from "../../../core/wrapping.js";
import { Enumeration, type Work } from "./enumeration.js";
import { Evaluator, type Sample, type SizeLimits } from "./evaluator.js";
import { Finishers } from "./finishers.js";
import type { Moves } from "./moves.js";
import { PrintingGoal } from "./printing-goal.js";
import { type CaseSample, WATCHED_STEPS } from "./samples.js";
import { DEAD } from "./stacks.js";
import { budgetOf, type Tools } from "./tools.js";

const FIRST_SAMPLES = 3;
/** After this many wrong programs it is quicker to refine at once, and sweep all over again. */
const MOST_FALSE_FINDS = 100;

/** Code that is taken as given, around what is sought. */
export interface Frame {
  readonly opening: string;
  readonly closing: string;
  /** After the opening. The first is the probe. */
  readonly samples: readonly CaseSample[];
}

export interface Style {
  readonly moves: Moves;
  /** Of what is sought. */
  readonly maxBytes: number;
  readonly limits: SizeLimits;
  readonly memoryBytes: number;
}

export class CaseSearch {
  private readonly tools: Tools;
  private readonly frame: Frame;
  private readonly style: Style;
  private readonly evaluator: Evaluator;
  private readonly goal: PrintingGoal;
  private readonly finishers: Finishers;
  private readonly samples: CaseSample[];
  private readonly footer: string;
  private enumeration: Enumeration | undefined;

  constructor(tools: Tools, frame: Frame, style: Style) {
    const { search, bench } = tools;
    const { memoBytes } = budgetOf(style.memoryBytes);
    this.tools = tools;
    this.frame = frame;
    this.style = style;
    this.footer = wrap(frame.closing, { footer: search.footer });
    this.samples = firstSamples(frame.samples);
    this.evaluator = new Evaluator(bench, style.moves, style.limits, memoBytes);
    const probe = this.evaluator.begin({ ...this.samples[0], stack: [] }, true);
    this.goal = new PrintingGoal(
      this.evaluator,
      this.footer,
      probe,
      (...args) => this.accepts(...args),
      memoBytes,
    );
    this.finishers = new Finishers(this.evaluator, this.goal, memoBytes);
    this.enumeration = this.enumerate();
  }

  /** False if the cases are too large to search on. */
  get isPossible(): boolean {
    return this.enumeration !== undefined;
  }

  /** Offers the passing programs of this cost whose keys are included. */
  *sweep(cost: number, includes: (key: number) => boolean): Work {
    for (let wanted = includes; this.enumeration !== undefined; ) {
      const counterexamples = new Set<CaseSample>();
      const suspects = new Set<number>();
      let falseFinds = 0;
      const found = (path: number[], _: number, key: number): boolean => {
        const counterexample = this.consider(path);
        if (counterexample === undefined) return true;
        counterexamples.add(counterexample);
        suspects.add(key);
        return ++falseFinds < MOST_FALSE_FINDS;
      };
      const { goal, finishers } = this;
      const isComplete = yield* this.enumeration.sweep(cost, { goal, finishers, includes: wanted, found });
      if (counterexamples.size === 0) return;
      // A solution that a wrong program stood for has the same key.
      if (isComplete) wanted = (key) => suspects.has(key);
      this.samples.push(...[...counterexamples].slice(0, 2));
      this.release();
    }
  }

  /** Frees the memory. What it has learnt of the cases stays. */
  release(): void {
    this.evaluator.clear();
    this.enumeration = this.enumerate();
  }

  private enumerate(): Enumeration | undefined {
    const { evaluator, style } = this;
    const starts = this.samples.map((sample, index) => evaluator.begin(sample, index === 0));
    if (starts.includes(DEAD)) return undefined;
    return new Enumeration({
      evaluator,
      starts,
      tail: this.tools.joins.tailOf(this.frame.opening),
      maxBytes: style.maxBytes,
      lastDepth: 1,
      memoryBytes: budgetOf(style.memoryBytes).tableBytes,
    });
  }

  /** Offers a program that is right in the samples, or gives a case that shows it wrong. */
  private consider(path: number[]): CaseSample | undefined {
    const { search, joins } = this.tools;
    const pieces = this.style.moves.textsOf(path);
    const code = joins.spell([this.frame.opening, ...pieces, this.frame.closing]);
    const best = search.best();
    if (best !== undefined && bytesOf(code) >= bytesOf(best)) return undefined;
    const counterexample = this.counterexampleTo(joins.spell(pieces));
    if (counterexample === undefined) search.offer(code);
    return counterexample;
  }

  private counterexampleTo(code: string): CaseSample | undefined {
    const { bench } = this.tools;
    const program = bench.operationOf(wrap(code, { footer: this.footer }));
    bench.steps = WATCHED_STEPS;
    return this.frame.samples.find((sample) => {
      if (this.samples.includes(sample)) return false;
      const { printed, stack, hasFailed } = bench.run(program, [...sample.stack], sample);
      return !this.accepts(printed + (hasFailed ? "" : bench.printedAtEnd(stack)), sample);
    });
  }

  private accepts(stdout: string, sample: Sample): boolean {
    const { earlierOutput, testCase } = sample as CaseSample;
    return this.tools.search.accepts(earlierOutput + stdout, testCase);
  }
}

/** The probe, and the next best that have other outputs, if there are any. */
function firstSamples(ranked: readonly CaseSample[]): CaseSample[] {
  const outputs = new Set<string>();
  const unlike = ranked.filter(({ output }) => outputs.size < outputs.add(output).size);
  return [...new Set([...unlike.slice(0, FIRST_SAMPLES), ...ranked])].slice(0, FIRST_SAMPLES);
}
