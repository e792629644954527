export interface Workload {
  readonly name: string;
  readonly code: string;
  /** The input is this line, this many times. */
  readonly stdinLine?: string;
  readonly stdinLines?: number;
  readonly stdoutSha256: string;
  /** The program ends with an error, after it has printed all its output. */
  readonly fails?: boolean;
  /** Pentaglot finds the result by a formula, so the time says nothing of other programs and stays out of means. */
  readonly closedForm?: boolean;
  /** The same algorithm in plain JavaScript; gives the same output. */
  readonly plain: (stdin: string) => string;
  /** The same algorithm for CPython 3: the baseline of a language that has no other interpreter. */
  readonly python?: string;
}
