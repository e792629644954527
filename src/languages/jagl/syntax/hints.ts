import { type Habit, type HintAt, habitAt, rewriting } from "../../../core/hints.js";
import { stackHabits } from "../../../stack/syntax/habits.js";

const habits: readonly Habit[] = [
  ...stackHabits,
  {
    after: /^_(\d+)/,
    hint: (match) => rewriting("a negative number has a minus sign", match, `-${match.groups[0]}`),
  },
  { after: /^!=/, hint: "there is no such comparison: write =n" },
  // Commands of GolfScript and CJam.
  { after: /^[._]/, hint: "d duplicates" },
  { after: /^\\/, hint: "S swaps" },
  { after: /^!/, hint: "n negates" },
  { after: /^,/, hint: "r makes a range and l gives a length; values need no commas between them" },
  { after: /^\?/, hint: "f and F run a block on a condition" },
];

export const hintAt: HintAt = (source, offset, kind) =>
  kind === "runtime" ? habitAt(habits, source, offset) : undefined;
