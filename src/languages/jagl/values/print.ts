import { cutShort, PREVIEW_LENGTH } from "../../../core/preview.js";
import { checkLength, reserveItems, spendCharacters, spendStep } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import { spellLikePython, spellLikePython2 } from "../../../numbers/float-spelling.js";
import { previewInteger, spellInteger } from "../../../numbers/integer.js";
import { List } from "./list.js";
import { pace } from "./pace.js";
import { type Sink, tryWriteShortFloat, writeSafeInteger } from "./print-number.js";
import { CodeBlock, isNumeric, type Numeric, QuotedCommand, type Value } from "./value.js";

/** Arrays are written by recursion down to this depth, and by `walk` below it. */
const RECURSION_DEPTH = 16;
/** Characters of a string that is being collected. */
const RESERVED_AT_ONCE = 256;
const SPACE = 32;
const OPENING = 40;
const CLOSING = 41;
const ZERO = 48;

type NumberSpelling = (value: Numeric) => string;

/** Floats to 12 digits, as Python 2's `str`. */
export function spellShort(value: Numeric): string {
  return value instanceof Float ? spellLikePython2(value.value) : spellInteger(value);
}

export function spellFull(value: Numeric): string {
  return value instanceof Float ? spellLikePython(value.value) : spellInteger(value);
}

/** Spells a value piece by piece, until `write` returns false: the text can be far larger than the value. */
function walk(root: Value, spellNumber: NumberSpelling, write: (piece: string) => boolean): void {
  const open: { items: List; index: number; isBlock: boolean }[] = [];
  let value = root;
  let separator = "";
  for (;;) {
    let text: string;
    if (isNumeric(value)) {
      text = spellNumber(value);
    } else if (value instanceof QuotedCommand) {
      text = value.symbol;
    } else {
      const isBlock = value instanceof CodeBlock;
      open.push({ items: value instanceof CodeBlock ? value.items : value, index: 0, isBlock });
      text = isBlock ? "{" : "(";
    }
    if (!write(separator + text)) return;
    let group = open.at(-1);
    while (group && group.index === group.items.length) {
      if (!write(group.isBlock ? "}" : ")")) return;
      open.pop();
      group = open.at(-1);
    }
    if (!group) return;
    const { items, index, isBlock } = group;
    value = items.at(group.index++);
    separator = index > 0 && (!isBlock || (isNumeric(value) && isNumeric(items.at(index - 1)))) ? " " : "";
  }
}

/** Writes a value as a literal. */
export function writeLiteral(sink: Sink, value: Value, spellNumber: NumberSpelling = spellShort): void {
  if (typeof value === "number") writeSafeInteger(sink, value);
  else writeNested(sink, value, spellNumber, 0);
}

function writeNested(sink: Sink, value: Value, spellNumber: NumberSpelling, depth: number): void {
  spendStep();
  if (value instanceof Float && spellNumber === spellShort && tryWriteShortFloat(sink, value.value)) return;
  if (isNumeric(value)) {
    const text = spellNumber(value);
    spendCharacters(text.length);
    sink.write(text);
  } else if (value instanceof List && depth < RECURSION_DEPTH) {
    const { buffer, start, end } = value;
    sink.writeCodePoint(OPENING);
    for (let index = start; index < end; index++) {
      const item = buffer[index];
      pace(index - start);
      if (index > start) sink.writeCodePoint(SPACE);
      if (typeof item === "number") writeSafeInteger(sink, item);
      else writeNested(sink, item, spellNumber, depth + 1);
    }
    sink.writeCodePoint(CLOSING);
  } else {
    writeByWalking(sink, value, spellNumber);
  }
}

function writeByWalking(sink: Sink, value: Value, spellNumber: NumberSpelling): void {
  walk(value, spellNumber, (piece) => {
    spendStep();
    spendCharacters(piece.length);
    sink.write(piece);
    return true;
  });
}

/** As Python 2's `repr` of what the value holds: items between square brackets, a command in quotes. */
export function writeRoughly(sink: Sink, value: Value): void {
  if (typeof value === "number") {
    writeSafeInteger(sink, value);
  } else if (isNumeric(value)) {
    sink.write(spellFull(value));
  } else if (value instanceof QuotedCommand) {
    sink.write(value.symbol === "\\" ? "'\\\\'" : `'${value.symbol}'`);
  } else {
    const items = value instanceof CodeBlock ? value.items : value;
    sink.write("[");
    for (let index = 0; index < items.length; index++) {
      spendStep();
      if (index > 0) sink.write(", ");
      writeLiteral(sink, items.at(index));
    }
    sink.write("]");
  }
}

class TextCollector implements Sink {
  readonly codePoints: Value[] = [];

  write(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      this.writeCodePoint(codePoint);
    }
  }

  writeCodePoint(codePoint: number): void {
    const length = this.codePoints.push(codePoint);
    if (length % RESERVED_AT_ONCE !== 0) return;
    checkLength(length + RESERVED_AT_ONCE);
    reserveItems(RESERVED_AT_ONCE);
  }

  writeInteger(value: number): void {
    if (value >= 10) this.writeInteger((value / 10) | 0);
    this.writeCodePoint(ZERO + (value % 10));
  }
}

/** Collects what `write` sends out as a string, which is an array of code points. */
export function collectText(write: (sink: Sink) => void): List {
  const collector = new TextCollector();
  write(collector);
  return new List(collector.codePoints);
}

/** For traces and messages: bounded in cost, and free of effects on the run. */
export function preview(value: Value): string {
  let text = "";
  const spellNumber = (number: Numeric): string =>
    number instanceof Float ? spellShort(number) : previewInteger(number);
  walk(value, spellNumber, (piece) => {
    text += piece;
    return text.length <= PREVIEW_LENGTH;
  });
  return cutShort(text);
}
