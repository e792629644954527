/**
 * `typical` operands are what a golfer's program handles. `huge` ones make linear work cost a millisecond or
 * more: about 200,000 items or characters, or two million bits.
 */
export type OperandSize = "typical" | "huge";

/** A program that makes its operands once and then applies one overload to them, turn after turn. */
export interface OverloadLoop {
  readonly symbol: string;
  /** The overload's index in its command. */
  readonly overload: number;
  /** The operands in a few words, such as "long string, big integer". */
  readonly operands: string;
  readonly original: boolean;
  readonly code: string;
  /** Read at each turn, where the overload reads. */
  readonly stdinLine?: string;
}

/**
 * Makes the loops of a language from its command table and its overlay, at least one for each overload. It
 * throws at an operand type that it has no sample of, so that no command is passed over in silence.
 */
export type OverloadLoops = (size: OperandSize, turns: number) => OverloadLoop[];
