import { type ErrorKind, Halt } from "../../core/errors.js";
import { asProgramError, EXIT_FAULT, EXIT_LIMIT } from "../../core/execute.js";
import { bytesOf } from "../../core/golfing/bytes.js";
import type { Language } from "../../core/language.js";
import { type Limits, SAFE_LIMITS, withDefaults } from "../../core/limits.js";
import { Machine } from "../../core/machine.js";
import { MemoryHost } from "../../core/memory-host.js";
import { Random } from "../../core/random.js";
import { withMeter } from "../../core/work.js";
import { WrappedSource } from "../../core/wrapping.js";
import { getLanguage } from "../../languages/registry.js";
import type { TestCase } from "../cases.js";
import { type CaseResult, isRightOutput, judgeCase, passes } from "../judge.js";
import type { Rules } from "./options.js";

/** Steps for a run: a multiple of what the first passing program takes on the case, and at least a floor. */
export interface Patience {
  readonly times: number;
  readonly atLeast: number;
}

/** For a guess. Many guesses loop for ever, and would take all the time. */
export const HASTY: Patience = { times: 3, atLeast: 1000 };
/** A shorter program is often a slower one. */
export const PATIENT: Patience = { times: 20, atLeast: 200_000 };
/** The factor that a candidate earns by passing a case. */
const TRUST = 16;

const FIRST_MEASURE_STEPS = 125;
const MOST_LIGHT_STEPS = 16_000;
const MOST_MEASURED_STEPS = 2 ** 30;
/** Room for warnings, which count as output, and for white space that is trimmed. */
const SPARE_OUTPUT_BYTES = 2048;
/** Ends a run whose output has already gone wrong. */
const WRONG_OUTPUT = new Halt(EXIT_FAULT);

interface Trial {
  readonly testCase: TestCase;
  /** At least what the first passing program takes. */
  steps: number;
  /** Whether that is enough to repay optimising it. */
  isHeavy: boolean;
  outputBytes: number;
}

interface Ending {
  readonly stdout: string;
  readonly exitCode: number;
  readonly errorKind: ErrorKind | undefined;
  readonly writtenBytes: number;
  readonly drewRandom: boolean;
}

export type Ruling = "fails" | "endsInError" | "clean";

/** Tries candidates on the cases, without what makes `judge` slow for a tiny program: its watchdog and reports. */
export class Referee {
  private readonly language: Language;
  private readonly cases: readonly TestCase[];
  private readonly rules: Rules;
  private readonly limits: Limits;
  private readonly seed: number;
  private readonly firstDraw: number;
  /** The case that last failed comes first. */
  private readonly trials: Trial[];
  /** Only a given program that draws random numbers lets its descendants do so. */
  private allowsRandom = false;

  constructor(cases: readonly TestCase[], rules: Rules) {
    this.language = getLanguage(rules.language);
    this.cases = cases;
    this.rules = rules;
    this.limits = withDefaults(rules.limits, SAFE_LIMITS);
    this.seed = rules.seed ?? 0;
    this.firstDraw = new Random(this.seed).float();
    this.trials = cases.map((testCase) => ({
      testCase,
      steps: 0,
      isHeavy: false,
      outputBytes: bytesOf(testCase.stdout) + SPARE_OUTPUT_BYTES,
    }));
  }

  accepts(stdout: string, testCase: TestCase): boolean {
    return isRightOutput(stdout, testCase, this.rules.trim);
  }

  /** The last word on a program. It stops at a case that meets a limit, since each such case takes seconds. */
  judge(code: string): CaseResult[] {
    const results: CaseResult[] = [];
    for (const testCase of this.cases) {
      const result = judgeCase(code, testCase, this.rules);
      results.push(result);
      if (!result.passed && result.error?.kind === "limit") break;
    }
    return results;
  }

  rule(code: string, patience: Patience): Ruling {
    const source = WrappedSource.of(code, this.rules).text;
    let ruling: Ruling = "clean";
    for (const [index, trial] of this.trials.entries()) {
      const steps = Math.max(patience.atLeast, patience.times * trial.steps) * (index === 0 ? 1 : TRUST);
      const ending = this.run(source, trial, steps, patience === PATIENT || trial.isHeavy);
      if (!this.isPass(ending, trial.testCase)) {
        if (index > 0 && ending.errorKind !== "limit") this.trials.unshift(...this.trials.splice(index, 1));
        return "fails";
      }
      if (ending.errorKind && trial.testCase.exit === undefined) ruling = "endsInError";
    }
    return ruling;
  }

  /** Bounds later candidates by what this passing program costs, and puts its cheapest case first. */
  calibrate(code: string): void {
    const source = WrappedSource.of(code, this.rules).text;
    // A case that expects a limit has no cost to measure, and no candidate passes it.
    for (const trial of this.trials.filter(({ testCase }) => testCase.exit !== EXIT_LIMIT)) {
      const { outputBytes } = trial;
      trial.outputBytes = Infinity;
      trial.steps = FIRST_MEASURE_STEPS;
      let ending = this.run(source, trial, trial.steps, false);
      while (ending.errorKind === "limit" && trial.steps < MOST_MEASURED_STEPS) {
        trial.steps *= trial.isHeavy ? 4 : 2;
        trial.isHeavy = trial.steps > MOST_LIGHT_STEPS;
        ending = this.run(source, trial, trial.steps, trial.isHeavy);
      }
      trial.outputBytes = outputBytes + ending.writtenBytes;
      this.allowsRandom ||= ending.drewRandom;
    }
    this.trials.sort((left, right) => left.steps - right.steps);
  }

  private isPass({ stdout, exitCode, errorKind, drewRandom }: Ending, testCase: TestCase): boolean {
    if (errorKind === "limit" || errorKind === "permission" || (drewRandom && !this.allowsRandom))
      return false;
    const error = errorKind && { kind: errorKind, message: "", line: 0, column: 0 };
    return passes({ stdout, exitCode, error }, testCase, this.rules.trim);
  }

  private run(
    source: string,
    { testCase: { stdin, stdout }, outputBytes }: Trial,
    steps: number,
    optimize: boolean,
  ): Ending {
    const { language } = this;
    const limits: Limits = {
      ...this.limits,
      steps: Math.min(steps, this.limits.steps ?? Infinity),
      outputBytes: Math.min(outputBytes, this.limits.outputBytes ?? Infinity),
    };
    // Without a probe of the heap, memory is counted by census, and the search's tables are not collected for it.
    const host = new MemoryHost(stdin);
    const expected = stdout.trimEnd();
    host.onOutput = (): void => {
      if (!(expected.startsWith(host.stdout) || host.stdout.startsWith(expected))) throw WRONG_OUTPUT;
    };
    const options = { original: this.rules.original, seed: this.seed, limits, optimize };
    const machine = new Machine(host, options, language.defaultDepth);
    let exitCode = 0;
    let errorKind: ErrorKind | undefined;
    machine.start(source);
    try {
      withMeter(machine.meter, () => language.run(source, machine));
    } catch (thrown) {
      exitCode = thrown instanceof Halt ? thrown.status : EXIT_FAULT;
      errorKind = thrown instanceof Halt ? undefined : kindOf(thrown);
    }
    host.onOutput = undefined;
    machine.output.flush();
    return {
      stdout: host.stdout,
      exitCode,
      errorKind,
      writtenBytes: machine.output.bytesWritten(),
      drewRandom: machine.random.float() !== this.firstDraw,
    };
  }
}

/** A program that meets a bug of the engine is as useless as one that meets a limit, and must not end the search. */
function kindOf(thrown: unknown): ErrorKind {
  try {
    return asProgramError(thrown).kind;
  } catch {
    return "limit";
  }
}
