export interface Workload {
  readonly name: string;
  readonly code: string;
  /** The input is this line, this many times. */
  readonly stdinLine?: string;
  readonly stdinLines?: number;
  readonly stdoutSha256: string;
  /** The same algorithm in plain JavaScript; gives the same output. */
  readonly plain: (stdin: string) => string;
  /** The same algorithm for CPython 3: the baseline of a language that has no other interpreter. */
  readonly python?: string;
}
