/** Values in traces and messages are cut to about this many characters. */
export const PREVIEW_LENGTH = 60;

export function cutShort(text: string, length = PREVIEW_LENGTH): string {
  if (text.length <= length) return text;
  const splitsPair = (text.codePointAt(length - 2) as number) > 0xffff;
  return `${text.slice(0, length - (splitsPair ? 2 : 1))}…`;
}

/** Spells the items of a list until the room is used up, so a huge or deep value costs no more than a small one. */
export function previewItems<T>(
  items: readonly T[],
  room: number,
  spell: (item: T, room: number) => string,
): string {
  let text = "";
  for (let index = 0; index < items.length; index++) {
    if (index > 0) text += " ";
    if (text.length >= room) return `${text}…`;
    text += spell(items[index], room - text.length - 1);
  }
  return text;
}

/** Replaces control characters, which would break a line or drive a terminal, with their pictures. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}
