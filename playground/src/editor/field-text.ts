// A textarea turns CR into LF. So it is given a picture in each CR's place, and its edits are made on the real text.

export function shownInField(text: string): string {
  return text.replaceAll("\r", "␍");
}

/**
 * The text after the edit that made its field show `shown`. The edit began no later than `start`, and the caret
 * stands at its end; these tell a CR from a real picture beside it.
 */
export function afterEdit(text: string, shown: string, start: number, caret: number): string {
  const before = shownInField(text);
  const shorter = Math.min(before.length, shown.length);
  let tail = 0;
  while (tail < Math.min(shorter, shown.length - caret) && before.at(-1 - tail) === shown.at(-1 - tail))
    tail++;
  let head = 0;
  while (head < Math.min(start, shorter - tail) && before[head] === shown[head]) head++;
  return text.slice(0, head) + shown.slice(head, shown.length - tail) + text.slice(text.length - tail);
}
