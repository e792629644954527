/** Switches for our own tests and commands. They are no part of the library's options, and change no result. */
export interface Internals {
  /** Compiles all code that can be compiled before its first run, instead of when it is hot. */
  readonly compileAtOnce?: boolean;
  /** Leaves calls no native stack, so that they take the path of a very deep recursion from the start. */
  readonly framesOnHeap?: boolean;
  /** Gets each piece of JavaScript that the run generates. */
  readonly onGenerated?: (source: string) => void;
}

export const NO_INTERNALS: Internals = {};
