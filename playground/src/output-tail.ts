/** The end of an output that may be endless. */
export interface Tail {
  readonly text: string;
  /** How many characters came before the text. */
  readonly dropped: number;
}

export const EMPTY_TAIL: Tail = { text: "", dropped: 0 };

const MAX_CHARACTERS = 50_000;
const MAX_LINES = 2000;

export function appendToTail(tail: Tail, more: string): Tail {
  const whole = tail.text + more;
  let start = whole.length;
  for (let lines = 0; lines <= MAX_LINES && start > 0; lines++) start = whole.lastIndexOf("\n", start - 1);
  start = Math.max(start > 0 ? start + 1 : 0, whole.length - MAX_CHARACTERS);
  return { text: whole.slice(start), dropped: tail.dropped + start };
}
