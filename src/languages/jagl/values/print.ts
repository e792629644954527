import { cutShort, PREVIEW_LENGTH } from "../../../core/preview.js";
import { spendCharacters, spendStep } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import {
  roundedDecimal,
  spellLikePython,
  spellPositional,
  spellScientific,
} from "../../../numbers/float-spelling.js";
import { previewInteger, spellInteger } from "../../../numbers/integer.js";
import { List, listOfText } from "./list.js";
import { CodeBlock, isNumeric, type Numeric, QuotedCommand, type Value } from "./value.js";

const SHORT_DIGITS = 12;

export interface Sink {
  write(text: string): void;
}

type NumberSpelling = (value: Numeric) => string;

/** Floats to 12 digits, as Python 2's `str`. */
export function spellShort(value: Numeric): string {
  if (!(value instanceof Float)) return spellInteger(value);
  if (!Number.isFinite(value.value) || value.value === 0) return spellLikePython(value.value);
  const decimal = roundedDecimal(value.value, SHORT_DIGITS);
  const isModerate = decimal.exponent >= -4 && decimal.exponent < SHORT_DIGITS - 1;
  return isModerate ? spellPositional(decimal, ".0") : spellScientific(decimal, "");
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
  if (typeof value === "number") {
    sink.write(`${value}`);
    return;
  }
  walk(value, spellNumber, (piece) => {
    spendStep();
    spendCharacters(piece.length);
    sink.write(piece);
    return true;
  });
}

/** As Python 2's `repr` of what the value holds: items between square brackets, a command in quotes. */
export function writeRoughly(sink: Sink, value: Value): void {
  if (isNumeric(value)) {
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

/** Collects what `write` sends out as a string, which is an array of code points. */
export function collectText(write: (sink: Sink) => void): List {
  let text = new List([]);
  write({
    write: (piece) => {
      text = text.concat(listOfText(piece));
    },
  });
  return text;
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
