import { cutShort, PREVIEW_LENGTH } from "../../../core/preview.js";
import type { TextTracker } from "../../../stack/run/trace.js";
import type { Instruction } from "../../../stack/values/block.js";
import type { JaglCommand } from "../commands/define.js";
import { List } from "../values/list.js";
import { preview } from "../values/print.js";
import type { Value } from "../values/value.js";

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const TILDE = 126;
/** How much of a text is searched for characters outside ASCII. */
const SEARCHED_LENGTH = 1000;

/**
 * A string is an array of numbers, so only its origin tells it from one. An array is shown as text if it was
 * written, read or spelled as text, or made from such an array, and its items are characters.
 */
export class Texts implements TextTracker {
  private readonly source: string;
  private readonly lists = new WeakSet<List>();
  /** Those outside ASCII that a text has had from the start: arithmetic on a text gives others. */
  private readonly characters = new Set<Value>();

  constructor(source: string) {
    this.source = source;
  }

  isText(value: unknown): boolean {
    return value instanceof List && this.lists.has(value);
  }

  note({ start, end, command }: Instruction, result: unknown, isFromText: boolean): void {
    if (!(result instanceof List) || this.lists.has(result)) return;
    const isNewText = command
      ? (command as JaglCommand).givesText
      : start >= 0 && /["']/.test(this.source.slice(start, Math.min(end, start + SEARCHED_LENGTH)));
    if (isNewText || (command && isFromText)) this.lists.add(result);
    for (let index = 0; isNewText && index < Math.min(result.length, SEARCHED_LENGTH); index++) {
      const item = result.at(index);
      if (typeof item === "number" && item > TILDE) this.characters.add(item);
    }
  }

  preview(value: Value): string {
    return this.isText(value) ? cutShort(this.spell(value, PREVIEW_LENGTH)) : preview(value);
  }

  private spell(value: Value, room: number): string {
    if (!(value instanceof List) || room <= 0) return preview(value);
    const items = Array.from({ length: Math.min(value.length, room) }, (_, index) => value.at(index));
    if (this.areCharacters(items)) return `"${String.fromCodePoint(...items)}"`;
    let text = "(";
    for (const [index, item] of items.entries()) {
      if (text.length > room) break;
      text += (index > 0 ? " " : "") + this.spell(item, room - text.length - 1);
    }
    return `${text})`;
  }

  private areCharacters(items: readonly Value[]): items is number[] {
    const isVisible = (item: Value): boolean =>
      (typeof item === "number" && item >= SPACE && item <= TILDE) || this.characters.has(item);
    const others = items.filter((item) => !isVisible(item));
    // Tabs and line feeds alone are likelier to be small numbers.
    return others.every((item) => (item === TAB || item === LINE_FEED) && others.length < items.length);
  }
}
