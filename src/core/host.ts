/** What is left of the run's limits; `Infinity` where there is none. */
export interface Allowance {
  readonly timeMs: number;
  readonly outputBytes: number;
}

export interface ShellResult {
  readonly status: number;
  /** Output to add to the program's, when the command did not write to the same streams itself. */
  readonly stdout?: string;
  readonly stderr?: string;
}

/** A program can do only what its host passes here. A thrown error becomes the program's error. */
export interface Capabilities {
  shell?(command: string, allowance: Allowance): ShellResult;
  readFile?(path: string): string;
  writeFile?(path: string, text: string): void;
}

export interface HeapProbe {
  /** Bytes in use, garbage included. */
  used(): number;
  /** Frees garbage, if the platform lets us. */
  collect(): void;
  /** Bytes at which the JavaScript engine would abort. */
  capacity(): number;
}

/** Everything that a running program can reach. */
export interface Host {
  /** The next piece of input, whole characters only; undefined at the end, "" if none came in time. */
  read(timeMs: number): string | undefined;
  /** UTF-8, whole characters only. The bytes are reused after the call returns. */
  write(bytes: Uint8Array): void;
  writeError(text: string): void;
  /** Present when a person types the input: shows a prompt for it. */
  prompt?(text: string): void;
  readonly capabilities?: Capabilities;
  readonly heap?: HeapProbe;
}
