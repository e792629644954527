import { visible } from "../../core/preview.js";

/** VS Code makes a link of `[text](command:…)` in a message, so a zero-width space parts the two halves. */
export function messageText(text: string): string {
  return visible(text).replaceAll("](", "]\u200b(");
}
