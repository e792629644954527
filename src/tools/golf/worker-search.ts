import type { Golfing } from "../../core/golfing/index.js";
import type { Language } from "../../core/language.js";
import { getGolfing } from "../../languages/golfing.js";
import { getLanguage } from "../../languages/registry.js";
import type { TestCase } from "../cases.js";
import { measure } from "../size.js";
import { type Assignment, isBetter, type Solution } from "./protocol.js";
import { HASTY, PATIENT, Referee } from "./referee.js";
import type { Search } from "./search.js";

/** Text that would not survive being saved and read again. */
const UNSAVABLE = /\r\n|^\ufeff|\p{Cs}/u;

/** The `Search` that a worker's strategies share. */
export class WorkerSearch implements Search {
  readonly language: Language;
  readonly golfing: Golfing;
  readonly cases: readonly TestCase[];
  readonly original: boolean;
  readonly header: string;
  readonly footer: string;
  readonly share: Search["share"];
  readonly memoryBytes: number;
  solution: Solution | undefined;
  private readonly referee: Referee;
  private readonly onFound: (solution: Solution) => void;
  private isCalibrated = false;

  constructor({ cases, rules, share, memoryBytes }: Assignment, onFound: (solution: Solution) => void) {
    this.language = getLanguage(rules.language);
    this.golfing = getGolfing(rules.language);
    this.cases = cases;
    this.original = rules.original ?? false;
    this.header = rules.header ?? "";
    this.footer = rules.footer ?? "";
    this.share = share;
    this.memoryBytes = memoryBytes;
    this.referee = new Referee(cases, rules);
    this.onFound = onFound;
  }

  accepts(stdout: string, testCase: TestCase): boolean {
    return this.referee.accepts(stdout, testCase);
  }

  best(): string | undefined {
    return this.solution?.code;
  }

  passes(code: string): boolean {
    this.calibrate();
    return this.referee.rule(code, HASTY) !== "fails";
  }

  offer(code: string): boolean {
    this.calibrate();
    const ruling = this.referee.rule(code, PATIENT);
    if (ruling === "fails" || UNSAVABLE.test(code)) return false;
    const hope = { code, bytes: measure(code).bytes, endsInError: ruling === "endsInError" };
    return !isBetter(hope, this.solution) || this.submit(code).length === 0;
  }

  /** Has `judge` decide, and reports the program if it is the best so far. Gives the indexes of the cases that it fails. */
  submit(code: string): number[] {
    const results = this.referee.judge(code);
    const failedCases = results.flatMap(({ passed }, index) => (passed ? [] : [index]));
    const endsInError = results.some((result) => result.error && result.case.exit === undefined);
    const solution = { code, bytes: measure(code).bytes, endsInError };
    if (failedCases.length === 0 && this.adopt(solution)) this.onFound(solution);
    return failedCases;
  }

  /** Takes a solution as the best, if it is. */
  adopt(solution: Solution): boolean {
    if (!isBetter(solution, this.solution)) return false;
    this.solution = solution;
    return true;
  }

  /** Only once: were each best the measure of the next, the programs could grow slower without bound. */
  private calibrate(): void {
    if (this.isCalibrated || !this.solution) return;
    this.isCalibrated = true;
    this.referee.calibrate(this.solution.code);
  }
}
