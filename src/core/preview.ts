/** Values in traces and messages are cut to about this many characters. */
export const PREVIEW_LENGTH = 60;

/** An explanation quotes this much of a literal or a name, whose code is beside it. */
export const QUOTED_LENGTH = 24;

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

/** Such as `U+200B`. */
export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}`;
}

/**
 * Matches a character that shows as nothing or as a plain space, or that drives a terminal. The joiners and
 * selectors inside an emoji do show. A string, since a literal's Unicode sets would be built at every start.
 */
export const INVISIBLE_PATTERN =
  "(?! |(?<=\\p{ExtPict})\\ufe0f|(?<=\\p{ExtPict}[\\p{EMod}\\ufe0f]?)\\u200d\\p{ExtPict})" +
  "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}\\p{DI}\\p{NChar}\\u2800\\ufffc]";

let invisible: RegExp | undefined;

function standIn(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return code === 0x7f ? "␡" : `<${codePointName(character)}>`;
}

/** Replaces ASCII's controls with their pictures, and other invisible characters with their code points. */
export function visible(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  invisible ??= new RegExp(INVISIBLE_PATTERN, "gu");
  return text.replace(invisible, standIn);
}

/** Like `visible`, but line feeds still end lines. */
export function visibleLines(text: string): string {
  return text.replace(/[^\n]+/g, visible);
}
