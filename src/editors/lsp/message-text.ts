import { visible } from "../../core/preview.js";

/** VS Code makes a link of `[text](command:…)` and an icon of `$(name)`, so a zero-width space parts their halves. */
export function messageText(text: string): string {
  return visible(text).replace(/(?<=[\]$])\(/g, "\u200b(");
}
