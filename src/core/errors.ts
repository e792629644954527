export type ErrorKind = "syntax" | "runtime" | "limit" | "permission";

/** What went wrong, for the few faults that our own code tells apart. A message is only for people. */
export type ErrorReason = "unknownCommand";

/** A fault of the user's program. Without an offset it is placed at the command that was running. */
export class ProgramError extends Error {
  readonly kind: ErrorKind;
  /** What would have been right; shown beside the caret. */
  readonly expected: string | undefined;
  readonly offset: number | undefined;
  readonly reason: ErrorReason | undefined;

  constructor(kind: ErrorKind, message: string, expected?: string, offset?: number, reason?: ErrorReason) {
    super(message);
    this.kind = kind;
    this.expected = expected;
    this.offset = offset;
    this.reason = reason;
  }
}

export function syntaxError(message: string, offset: number, expected?: string): ProgramError {
  return new ProgramError("syntax", message, expected, offset);
}

export function runtimeError(message: string, expected?: string): ProgramError {
  return new ProgramError("runtime", message, expected);
}

export function nestingError(limit: number, offset: number): ProgramError {
  return syntaxError("the program is nested too deeply", offset, `at most ${limit} levels are allowed`);
}

/** Thrown to end a program on purpose, with its own exit status. */
export class Halt {
  readonly status: number;

  constructor(status: number) {
    this.status = status;
  }
}
