import { eastAsianWidth } from "get-east-asian-width";

/** The columns that text takes in a terminal or a code block. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    const codePoint = character.codePointAt(0) as number;
    if (codePoint < 0x300) width++;
    else if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(codePoint);
  }
  return width;
}
