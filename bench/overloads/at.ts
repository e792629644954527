// @ has no variables and no counter. Its loops make their operands at each turn, and end when `č` finds no
// input: a run turns once for each `stdinLine` that it is given. Only `#` can use one value many times, so each
// overload on numbers also gets loops that map or fold a vector with it.

import type { Instruction } from "../../src/languages/at/commands/define.js";
import { canFollowEach } from "../../src/languages/at/commands/each.js";
import { instructions, numberLiteral, stringLiteral } from "../../src/languages/at/commands/index.js";
import { conflicts } from "../../src/languages/at/commands/original.js";
import { FIRST_NUMBER } from "../../src/languages/at/syntax/scan.js";
import type { OperandSize, OverloadLoop, OverloadLoops } from "./loops.js";
import { type Operands, type Samples, zipped } from "./operands.js";

function literal(value: number): string {
  return String.fromCharCode(FIRST_NUMBER + value);
}

const LONG = `*${literal(50_000)}4`;
const LONG_TEXT = `{${"ab".repeat(100_000)}}`;
/** Smaller than other languages' big integers, or making it would use up the steps before it is used. */
const BIG = `#**{\u{10fffd}}${literal(10_000)}`;
const BIG_FRACTION = `/${BIG}7`;
/** Runs as @ code, and is a comment to a shell. */
const HARMLESS_CODE = "#+{12}";

const HUGE_VECTORS = {
  "long text": LONG_TEXT,
  "long range of fractions": `*/13¨${literal(100)}${literal(55_000)}`,
  "many big integers": `**${BIG}{\u0001}${LONG}`,
  "many big fractions": `*+*${BIG}{\u0001\u0002}*/1^${BIG}{\u0001}${LONG}`,
};

const SAMPLES: Record<OperandSize, Samples> = {
  typical: {
    number: { number: literal(65) },
    vector: { "short text": "{Hello}" },
    string: { "short code": `{${HARMLESS_CODE}}` },
    NULL: { NULL: "#+{}" },
    value: { number: "7" },
  },
  huge: {
    number: { "small integer": literal(100), "big integer": BIG, "big fraction": BIG_FRACTION },
    vector: HUGE_VECTORS,
    string: {
      "long code": `{${",0".repeat(100_000)}0}`,
      "long built code": `*{${HARMLESS_CODE}}${literal(40_000)}`,
    },
    NULL: { NULL: "#+{}" },
    value: { "long text": LONG_TEXT, "long expression": `${"^".repeat(200_000)}0` },
  },
};

/** Follows the character that `č` reads, for the instructions that read. */
const INPUT: Readonly<Record<string, Record<OperandSize, string>>> = {
  č: { typical: "a", huge: "a" },
  Č: { typical: "a", huge: "a" },
  š: { typical: "Hello\n", huge: `${"a".repeat(199_998)}\n` },
  ň: { typical: "42\n", huge: `${"7".repeat(199_998)}\n` },
};

function program(instruction: Instruction, operands: readonly string[], size: OperandSize): string {
  const { symbol, form, endsAt } = instruction;
  if (form === "loop") return `${symbol},č,${operands[0]}${endsAt(1) ? 0 : 1}`;
  if (instruction === stringLiteral) return `¤,č${size === "huge" ? LONG_TEXT : "{Hello}"}`;
  if (instruction === numberLiteral) return `¤,č${literal(65)}`;
  return `¤,č${symbol}${form === "each" ? "^" : ""}${operands.join("")}`;
}

function loopsOf(instruction: Instruction, original: boolean, size: OperandSize): OverloadLoop[] {
  const { symbol, overloads } = instruction;
  const stdinLine = `.${INPUT[symbol]?.[size] ?? ""}`;
  return overloads.flatMap(({ operands }, overload) => {
    const loop = (operands: string, code: string): OverloadLoop => ({
      symbol,
      overload,
      operands,
      original,
      code,
      stdinLine,
    });
    const types = operands.map(({ name }) => name);
    const takesItems =
      size === "huge" && canFollowEach(instruction) && types.every((type) => type === "number");
    const vectors: Operands[] = takesItems ? zipped(["vector"], SAMPLES[size]) : [];
    return [
      ...zipped(types, SAMPLES[size]).map(({ description, codes }) =>
        loop(description, program(instruction, codes, size)),
      ),
      ...vectors.map(({ description, codes }) =>
        loop(`the items of ${description}`, `¤,č#${symbol}${codes[0]}`),
      ),
    ];
  });
}

export const overloadLoops: OverloadLoops = (size) => [
  ...instructions.flatMap((instruction) => loopsOf(instruction, false, size)),
  ...conflicts.flatMap((instruction) => loopsOf(instruction, true, size)),
];
