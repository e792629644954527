// @ has no variables and no counter. Its loops make their operands at each turn, and end when `č` finds no
// input: a run turns once for each `stdinLine` that it is given. Only a meta can use one value many times, so each
// overload on numbers also gets loops that apply it to the items of a vector.

import type { AtCommand } from "../../src/languages/at/commands/define.js";
import { commands } from "../../src/languages/at/commands/index.js";
import { conflicts } from "../../src/languages/at/commands/original.js";
import { codePointOf } from "../../src/languages/at/syntax/symbols.js";
import type { OperandSize, OverloadLoop, OverloadLoops } from "./loops.js";
import { type Operands, type Samples, zipped } from "./operands.js";

function literal(value: number, zero = "က"): string {
  return String.fromCodePoint(codePointOf(zero) + value);
}

const LONG = `*${literal(50_000)}4`;
const LONG_CONTENTS = "ab".repeat(100_000);
const LONG_TEXT = `{${LONG_CONTENTS}}`;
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

/** Follows the character that `č` reads, by what the command reads. */
const INPUT: Record<NonNullable<AtCommand["reads"]>, Record<OperandSize, string>> = {
  character: { typical: "a", huge: "a" },
  line: { typical: "Hello\n", huge: `${"a".repeat(199_998)}\n` },
  number: { typical: "42\n", huge: `${"7".repeat(199_998)}\n` },
  rest: { typical: "", huge: "" },
};

/** For a meta to apply, by arity. */
const APPLIED: Readonly<Record<string, string>> = { 1: "^", 2: "+" };

function program(command: AtCommand, operands: readonly string[], size: OperandSize): string {
  const { symbol } = command;
  switch (command.form) {
    case "loop":
      return `${symbol},č,${operands[0]}${command.endsAt(1) ? 0 : 1}`;
    case "quote":
      return `¤,č${symbol}${size === "huge" ? LONG_CONTENTS : "Hello"}${command.closer}`;
    case "numeral":
      return `¤,č${literal(Math.min(65, command.lastCodePoint - codePointOf(symbol)), symbol)}`;
    case "meta":
      return `¤,č${symbol}${APPLIED[Object.keys(command.uses)[0]]}${operands[0]}`;
    default:
      return `¤,č${symbol}${operands.join("")}`;
  }
}

function loopsOf(command: AtCommand, original: boolean, size: OperandSize): OverloadLoop[] {
  const { symbol, overloads, arity, reads } = command;
  const stdinLine = `.${reads ? INPUT[reads][size] : ""}`;
  const metas = commands.filter((entry) => entry.form === "meta" && entry.uses[arity]);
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
    const takesItems = size === "huge" && types.every((type) => type === "number");
    const vectors: Operands[] = takesItems ? zipped(["vector"], SAMPLES[size]) : [];
    return [
      ...zipped(types, SAMPLES[size]).map(({ description, codes }) =>
        loop(description, program(command, codes, size)),
      ),
      ...metas.flatMap((meta) =>
        vectors.map(({ description, codes }) =>
          loop(`the items of ${description}`, `¤,č${meta.symbol}${symbol}${codes[0]}`),
        ),
      ),
    ];
  });
}

export const overloadLoops: OverloadLoops = (size) => [
  ...commands.flatMap((command) => loopsOf(command, false, size)),
  ...conflicts.flatMap((command) => loopsOf(command, true, size)),
];
