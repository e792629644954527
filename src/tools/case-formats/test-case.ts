export interface TestCase {
  readonly name?: string;
  readonly stdin: string;
  readonly stdout: string;
  /** When given, the exit status must match too. */
  readonly exit?: number;
  /** Ignores white space at the end of the output, as every case written with an arrow does. */
  readonly trim?: boolean;
}

/** A case file that cannot be read; the message names the cause and the place. */
export class CaseFileError extends Error {}
