import type { Kinds, Operation } from "../../../core/golfing/stack-space.js";
import { Digest } from "./digest.js";
import { beginsLike, type Evaluator, type Floor, type Sample, TRIAL_INTEGER } from "./evaluator.js";
import { type Goal, Rating } from "./goal.js";
import { Column, Memo, MISSING } from "./tables.js";

const ALL_KINDS: Kinds = -1;
const YES = 1;
const NO = 2;

export type Acceptor = (stdout: string, sample: Sample) => boolean;

/** The right output, once the footer and the end of the program have had the stack. */
export class PrintingGoal implements Goal {
  readonly kinds: Kinds;
  private readonly evaluator: Evaluator;
  private readonly footer: Operation | undefined;
  private readonly accepts: Acceptor;
  private readonly probe: Floor;
  /** The footer, if any, only prints the top value. So a value prints much as it is, and leaves the others alone. */
  private readonly isPlain: boolean;
  /** Nothing is printed after the code. */
  private readonly isSilent: boolean;
  /** No value under the top can print a part of the probe's output. */
  private readonly isTopAll: boolean;
  private readonly digest: Digest;
  private readonly ratings: Memo;
  /** An integer on top prints as its digits, and perhaps more. */
  private readonly printsDigits: boolean;
  private readonly met: Column;
  private readonly printable: Column;

  constructor(evaluator: Evaluator, footer: string, probe: number, accepts: Acceptor, memoBytes: number) {
    const { bench } = evaluator;
    const isBlank = footer.trim() === "";
    this.evaluator = evaluator;
    this.footer = isBlank ? undefined : bench.operationOf(footer);
    this.accepts = accepts;
    this.probe = evaluator.floorOf(probe);
    this.isPlain =
      isBlank || isPrinter(evaluator.moves.operations.find(({ text }) => text === footer.trim()));
    this.isSilent = isBlank && !bench.printsStack;
    const isOneLine = !this.probe.sample.output.slice(0, -1).includes("\n");
    this.isTopAll = !this.isSilent && (!bench.printsStack || (isBlank && isOneLine));
    this.digest = new Digest(bench);
    this.ratings = new Memo(memoBytes);
    this.met = evaluator.keyedByIds(new Column());
    this.printable = evaluator.keyedByIds(new Column());
    this.printsDigits =
      this.isPlain && this.ending([TRIAL_INTEGER], this.probe).printed.includes(`${TRIAL_INTEGER}`);
    this.kinds = this.isSilent ? 0 : this.isPlain ? this.printableKinds() : ALL_KINDS;
  }

  rate(value: unknown): number {
    return this.isSilent || this.mayPrint(value) ? this.rateIn(this.probe, 0, value) : Rating.useless;
  }

  demand(below: number): number {
    const { stacks, bench } = this.evaluator;
    if (this.isSilent) return Rating.complete;
    if (!bench.printsStack || stacks.depthOf(below) === 0) {
      return this.evaluator.floorOf(below).printed === "" ? Rating.complete : Rating.partial;
    }
    if (this.isPrintable(below)) return this.isPlain ? Rating.partial : Rating.useless;
    return this.isPlain ? Rating.unreachable : Rating.unknown;
  }

  leastDemand(stack: number): number {
    return this.isTopAll && this.evaluator.floorOf(stack).printed === "" ? Rating.complete : Rating.partial;
  }

  targetsMet(stack: number): number {
    const { evaluator } = this;
    const floor = evaluator.floorOf(stack);
    if (this.isSilent) return Number(this.accepts(floor.printed, floor.sample));
    const verdict = this.met.get(stack) || this.met.set(stack, this.isMet(stack, floor) ? YES : NO);
    return Number(verdict === YES);
  }

  private isMet(stack: number, floor: Floor): boolean {
    const { stacks, bench } = this.evaluator;
    const depth = stacks.depthOf(stack);
    if (floor.printed === "" && depth > 0 && (depth === 1 || !bench.printsStack)) {
      const rating = this.rateIn(floor, 1 + stacks.floorNumberOf(stack), stacks.values[stacks.top(stack)]);
      if (rating !== Rating.unknown) return rating === Rating.complete;
    }
    return this.accepts(floor.printed + this.ending(stacks.valuesOf(stack), floor).printed, floor.sample);
  }

  private rateIn(floor: Floor, key: number, value: unknown): number {
    if (this.isSilent) return Rating.partial;
    const { digest } = this;
    const { output } = floor.sample;
    if (typeof value === "number" && !this.hasDigitsOf(value, floor)) return Rating.useless;
    const limit = this.isPlain ? 2 * output.length + 2 : this.evaluator.limits[floor.tier];
    if (!digest.take(value, limit)) return Rating.useless;
    const { low, high } = digest;
    const known = this.ratings.get(key, low, high);
    if (known !== MISSING) return known;
    const { printed, isCertain } = this.ending([value], floor);
    if (!isCertain) return this.ratings.set(key, low, high, Rating.unknown);
    if (this.accepts(printed, floor.sample)) return this.ratings.set(key, low, high, Rating.complete);
    const isPart = !this.isPlain || this.isEndOf(output, printed.trimEnd());
    return this.ratings.set(key, low, high, isPart ? Rating.partial : Rating.useless);
  }

  /** What is under a value is printed after it only if a footer has taken that value. */
  private isEndOf(output: string, text: string): boolean {
    return this.footer && this.evaluator.bench.printsStack
      ? output.includes(text)
      : output.trimEnd().endsWith(text);
  }

  /** A footer that fails has still printed what it has. */
  private ending(values: unknown[], floor: Floor): { printed: string; isCertain: boolean } {
    const { evaluator, footer } = this;
    evaluator.effort += 20;
    if (footer === undefined) return { printed: evaluator.bench.printedAtEnd(values), isCertain: true };
    const { stack, printed, hasFailed, mayReachUnder } = evaluator.runCode(footer, values, floor);
    return {
      printed: printed + (hasFailed ? "" : evaluator.bench.printedAtEnd(stack)),
      isCertain: !mayReachUnder,
    };
  }

  /** Whether the end of the program could print this stack under the values that the code has yet to push. */
  private isPrintable(stack: number): boolean {
    const { stacks, bench } = this.evaluator;
    if (stacks.depthOf(stack) === 0) return true;
    const known = this.printable.get(stack);
    if (known !== 0) return known === YES;
    const { printed, sample } = this.evaluator.floorOf(stack);
    let isPrintable =
      stacks.sizeOf(stacks.top(stack)) <= sample.output.length && this.isPrintable(stacks.drop(stack, 1));
    const top = stacks.values[stacks.top(stack)];
    isPrintable &&= !this.isPlain || this.footer !== undefined || this.mayPrint(top);
    if (isPrintable) {
      const text = bench.printedAtEnd(stacks.valuesOf(stack));
      isPrintable = this.footer
        ? sample.output.includes(text.trimEnd())
        : beginsLike(sample.output, printed + text);
    }
    return this.printable.set(stack, isPrintable ? YES : NO) === YES;
  }

  /** A quick test that the probe's output has room for the value. */
  private mayPrint(value: unknown): boolean {
    if (typeof value === "number") return this.hasDigitsOf(value, this.probe);
    return (this.evaluator.bench.kindOf(value) & this.kinds) !== 0;
  }

  private hasDigitsOf(value: number, { sample }: Floor): boolean {
    return !this.printsDigits || sample.output.includes(`${Math.abs(value)}`);
  }

  /** A kind is ruled out if each of its specimens prints with a mark or a letter that the output lacks. */
  private printableKinds(): Kinds {
    const { evaluator, probe } = this;
    const { bench } = evaluator;
    let [shown, possible] = [0, 0];
    for (const value of evaluator.runCode(bench.operationOf(bench.specimens), [], probe).stack) {
      const marks = this.ending([value], probe).printed.replace(/[\d\s]/g, "");
      shown |= bench.kindOf(value);
      if ([...marks].every((mark) => probe.sample.output.includes(mark))) possible |= bench.kindOf(value);
    }
    return ~shown | possible;
  }
}

function isPrinter(operation: Operation | undefined): boolean {
  const step = operation?.stepFor([1]);
  return step?.form === "compute" && step.arity === 1 && step.gives === 0;
}
