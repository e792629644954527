import type { Cell, Releasable } from "./cells.js";
import type { RewriteContext } from "./index.js";

/** Decides where an expression may stand: its precedence, or its type. From 0 to 30; a set of them is a bit mask. */
export type Sort = number;
export const NO_SORT: Sort = -1;

/** How far the effects have come, such as the reading of input. An expression starts in one state and ends in one. */
export type State = number;
export const START: State = 0;
/** Has no leaves: nothing but constants may follow. */
export const SPENT: State = -1;

/** An operator of one operand has only a left one. */
export interface Operator {
  readonly arity: 1 | 2;
  /** What it adds to its operands. */
  readonly bytes: number;
  /** Whether its right operand is not always evaluated, which leaves the state open if that has effects. */
  readonly maySkipRight?: boolean;
  /** Whether its result is one operand on some samples, and the other on the rest. */
  readonly isChoice?: boolean;
  /** Whether it fails for nearly every operand, so that the others are worth listing once. */
  readonly isSelective?: boolean;
  spell(left: string, right: string): string;
  /** The result's, or `NO_SORT` if it does not take these. */
  sort(left: Sort, right: Sort): Sort;
  /** Bounded in steps and size. Never throws. */
  apply(left: Cell, right: Cell): Cell;
  /** The same in place for the first `count` cells, with `other` as the second operand of each, where that is quicker. */
  applyAll?(cells: Float64Array, count: number, other: Cell, areLeft: boolean): void;
  /**
   * The one left operand that gives this result, or `FAILED` or `UNKNOWN`. Where there are two, the operator may
   * be listed twice, and each choose one for the first sample that is asked about.
   */
  solveLeft?(result: Cell, right: Cell, isFirst: boolean): Cell;
  solveRight?(result: Cell, left: Cell): Cell;
}

export interface Constant {
  readonly text: string;
  readonly sort: Sort;
  readonly cell: Cell;
}

/** Literals of one size: the cells from `first / divisor` to `last / divisor`. */
export interface Numerals {
  readonly first: number;
  readonly last: number;
  readonly divisor: number;
  readonly sort: Sort;
}

/** A language's operators and literals, over the cells of one interner. */
export interface Algebra {
  readonly values: Releasable;
  readonly sortCount: number;
  /** One that adds no bytes comes after those whose results it takes. */
  readonly operators: readonly Operator[];
  /** Besides the numerals. */
  readonly constants: readonly Constant[];
  /** Whether cells that are not whole are doubles, whose inverses are only close. */
  readonly isInexact: boolean;
  /** Whether an expression that fails on some samples can still be of use. */
  readonly keepsFailures: boolean;
  /** The most candidates that one size may have for storing it to pay. */
  readonly levelCandidates: number;
  /** The size of literals that are too many to list, and that only `literal` gives. */
  readonly unlistedBytes?: number;
  numerals(bytes: number): readonly Numerals[];
  /** The shortest literal for a value, of one of these sorts, if that is at most so long. */
  literal(cell: Cell, maxBytes: number, sorts: number): Constant | undefined;
  /** Whether an expression with these results can be of use; `samples` says whose they are. */
  keeps?(sort: Sort, cells: Float64Array, samples: readonly number[]): boolean;
}

/** An operand that is no constant: input, a variable, or a piece of a program that is kept. */
export interface Leaf {
  readonly text: string;
  /** What it counts for. A kept piece counts as a short one, and the rest of it is overhead. */
  readonly bytes: number;
  readonly sort: Sort;
  /** By sample. */
  readonly cells: readonly Cell[];
  readonly to: State;
}

export interface Goal {
  /** The sorts that the whole expression may have. */
  readonly sorts: number;
  /** By sample: the only result that is accepted, or `UNKNOWN`. */
  readonly cells: readonly Cell[];
  accepts(cell: Cell, sample: number): boolean;
}

/** One occasion on which the expression is evaluated. */
export interface Sample {
  /** Ranks what it costs. */
  readonly size: number;
  /** The wanted result as text, by which the search judges how much it tells. */
  readonly answer: string;
}

/** Asks for a short expression that meets one of the goals on all the samples. */
export interface Puzzle {
  readonly algebra: Algebra;
  readonly samples: readonly Sample[];
  readonly goals: readonly Goal[];
  /** Where the expression must end, if that matters. */
  readonly finalState?: State;
  /** A program's size less what its expression counts for. */
  readonly overheadBytes: number;
  /** Where to give up, in what the expression counts for. */
  readonly maxBytes: number;
  /** Whether its programs may loop for ever, so that each gets only a short trial at first. */
  readonly mayLoop?: boolean;
  /** Whether an answer is likely to end in an operation without an inverse, so that shortcuts would waste time. */
  readonly isHardToInvert?: boolean;
  leaves(state: State): readonly Leaf[];
  /** The programs that an answer makes. The cases have the last word on them. */
  programs(expression: string): readonly string[];
}

export interface Task extends RewriteContext {
  readonly cases: readonly { readonly stdin: string; readonly stdout: string; readonly exit?: number }[];
  /** Whether an output is right for the case with this index. */
  accepts(stdout: string, index: number): boolean;
}

/** How to look for a program from the cases alone. */
export interface Approach {
  /** Programs that follow from the cases without a search, such as their output as a literal. */
  readonly plainPrograms: readonly string[];
  /** Stands for every program of the alphabet, so that exhausting it says something. */
  readonly whole: Puzzle | undefined;
  /** Over fewer literals, or for one shape of program: these reach further. */
  readonly likely: readonly Puzzle[];
}

/** A subexpression of a program, to be replaced by a shorter one. */
export interface Window {
  /** Equal for windows that ask the same, in whatever program. */
  readonly key: string;
  /** What the present code counts for. */
  readonly bytes: number;
  /** Undefined if the present code is itself beyond the bounds. */
  open(): Puzzle | undefined;
}

/** What a language of operator trees gives the search. */
export interface ExpressionSpace {
  /** What a whole puzzle is built from, for the docs. */
  readonly alphabet: readonly string[];
  approach(task: Task): Approach;

  /** Runs the program on the cases to record its subexpressions. Gives undefined where a caller may pause. */
  windows(code: string, task: Task): Iterable<Window | undefined>;
}
