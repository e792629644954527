/** Insertions, deletions, changes and swaps of neighbours: the optimal string alignment distance. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        change,
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const SHORTEST_PREFIX = 3;

/** The choice that a word is a slip for, or the start of, or another name of. */
export function nearest<T extends string>(
  word: string,
  choices: readonly T[],
  otherNames: Readonly<Record<string, string>> = {},
): T | undefined {
  const typed = word.toLowerCase();
  const named =
    choices.find((choice) => choice === typed) ?? choices.find((choice) => choice === otherNames[typed]);
  if (named) return named;
  const allowed = typed.length > 5 ? 2 : typed.length > 2 ? 1 : 0;
  const [slip] = choices
    .filter((choice) => Math.abs(choice.length - typed.length) <= allowed)
    .map((choice) => ({ choice, distance: editDistance(typed, choice) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance);
  return (
    slip?.choice ?? choices.find((choice) => typed.length >= SHORTEST_PREFIX && choice.startsWith(typed))
  );
}

/** The end of an error's message; empty without a suggestion. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : `; did you mean ${suggestion}?`;
}
