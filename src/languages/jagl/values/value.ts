import { runtimeError } from "../../../core/errors.js";
import { Float } from "../../../numbers/float.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Kinds } from "../../../stack/commands/define.js";
import { Block } from "../../../stack/values/block.js";
import { List } from "./list.js";

/** A command as an item of an array or block. Pushing it does not run it. */
export class QuotedCommand {
  readonly symbol: string;

  constructor(symbol: string) {
    this.symbol = symbol;
  }
}

export class CodeBlock extends Block {
  private contents: List | undefined = undefined;

  /** Its literals and commands, by which it is printed, measured and compared. */
  get items(): List {
    this.contents ??= new List(
      this.instructions.map(({ command, value }) =>
        command ? new QuotedCommand(command.symbol) : (value as Value),
      ),
    );
    return this.contents;
  }
}

export type Numeric = Integer | Float;
export type Value = Numeric | List | CodeBlock | QuotedCommand;

export const NUMBER: Kinds = 1;
export const ARRAY: Kinds = 2;
export const BLOCK: Kinds = 4;
const COMMAND: Kinds = 8;

export function kindOf(value: Value): Kinds {
  if (isNumeric(value)) return NUMBER;
  return value instanceof List ? ARRAY : value instanceof CodeBlock ? BLOCK : COMMAND;
}

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || value instanceof Float || typeof value === "bigint";
}

/** Zero, the empty array and the empty block are false. */
export function isTruthy(value: Value): boolean {
  if (isNumeric(value)) return !isZero(value);
  if (value instanceof List) return value.end > value.start;
  return value instanceof QuotedCommand || value.instructions.length > 0;
}

export function isZero(value: Value): boolean {
  return value === 0 || (value instanceof Float && value.value === 0);
}

/** JavaScript's `<` compares these exactly, whichever two they are. */
export function plain(value: Numeric): number | bigint {
  return typeof value === "object" ? value.value : value;
}

export function toDouble(value: Numeric): number {
  if (typeof value === "number") return value;
  return typeof value === "object" ? value.value : bigToDouble(value);
}

function bigToDouble(value: bigint): number {
  const double = Number(value);
  if (Number.isFinite(double)) return double;
  throw runtimeError("the integer is too large for a float", "expected at most 1.8e308");
}
