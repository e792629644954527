import { Decoration, WidgetType } from "@codemirror/view";
import type { Token } from "pentaglot";
import { hasGlyph } from "../glyphs.js";
import { describeNumber, type Numbers } from "../number-characters.js";
import type { Mark } from "./marks.js";

class DrawnNumber extends WidgetType {
  private readonly character: string;
  private readonly value: number;

  constructor(character: string, value: number) {
    super();
    this.character = character;
    this.value = value;
  }

  override eq(other: DrawnNumber): boolean {
    return other.character === this.character;
  }

  override toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), {
      className: "drawn-number",
      textContent: String(this.value),
      title: describeNumber(this.character, this.value),
    });
  }

  /** So that a click places the cursor. */
  override ignoreEvent(): boolean {
    return false;
  }
}

/** A string may be text or code, so there a character gives way to its value only if it would show as a box. */
export function numberMarks(code: string, tokens: readonly Token[], numbers: Numbers): Mark[] {
  if (numbers.size === 0) return [];
  const marks: Mark[] = [];
  for (const token of tokens) {
    for (let start = token.start; start < token.end; start++) {
      const value = token.value ?? numbers.get(code[start]);
      if (value === undefined || (token.value === undefined && hasGlyph(code[start]))) continue;
      const widget = new DrawnNumber(code[start], value);
      marks.push({ start, end: start + 1, decoration: Decoration.replace({ widget }) });
    }
  }
  return marks;
}
