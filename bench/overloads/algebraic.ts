import type { AlgebraicCommand } from "../../src/languages/algebraic/commands/define.js";
import { commands } from "../../src/languages/algebraic/commands/index.js";
import type { OperandSize, OverloadLoop, OverloadLoops } from "./loops.js";
import { crossed, type Samples } from "./operands.js";

const BIG = "6 ** 770000";
const LONG_CODE = 1500;

/** By operand type. Each operand is made on its own, so two of one sample are equal but distinct. */
const SAMPLES: Record<OperandSize, Samples> = {
  typical: {
    integer: { integer: "12" },
    number: { double: "2.5" },
    value: { integer: "12" },
    body: { "short body": "x + 1" },
  },
  huge: {
    integer: { "big integer": BIG, "small integer": "3" },
    number: { double: "0.75", "big integer": BIG },
    value: { "big integer": BIG, function: "I" },
    body: {
      "many statements": `{\n${"x = x + 1\n".repeat(LONG_CODE)}}`,
      "long expression": `x${" + x / 7".repeat(LONG_CODE)}`,
      "many conditions": `x${" + (0 & x)".repeat(LONG_CODE)}`,
    },
  },
};

/** What a turn evaluates, with the operands in `a` and `b`, and the definitions that this needs. */
type Use = readonly [expression: string, definitions?: string];

/** The parts of the grammar, by overload. An operator's use follows from its entry. */
const FORMS: Readonly<Record<string, readonly ((operands: readonly string[]) => Use)[]>> = {
  ab: [() => ["ab"], () => ["ab"]],
  "=": [() => ["a"], ([body]) => ["G(n)", `G(x) = ${body}`]],
  "(": [() => ["(a)"]],
  "{": [() => ["G(n)", "G(x) = { x = 1\nx }"]],
  "0": [() => ["12"]],
  x: [() => ["n"]],
  F: [() => ["I(n)"], () => ["I"]],
  "~": [() => ["n ~ n", "x ~ y = x"]],
};

function use({ symbol, form }: AlgebraicCommand, overload: number, operands: readonly string[]): Use {
  if (form === "return") return ["G(a)", `G(x) = ${symbol}x`];
  const written = FORMS[symbol]?.[overload];
  if (written) return written(operands);
  if (operands.length === 0) throw new Error(`no form for ${symbol}`);
  return [operands.length === 1 ? `${symbol}a` : `a ${symbol} b`];
}

export const overloadLoops: OverloadLoops = (size, turns) =>
  commands.flatMap((command) =>
    command.overloads.flatMap(({ operands }, overload) => {
      const types = operands.map(({ name }) => name);
      // Without a double, two numbers would reach the overload for integers.
      const reaches = (codes: readonly string[]): boolean =>
        types.join() !== "number,number" || codes.some((code) => code.includes("."));
      return crossed(types, SAMPLES[size])
        .filter(({ codes }) => reaches(codes))
        .map(({ description, codes }): OverloadLoop => {
          const [expression, definitions = ""] = use(command, overload, codes);
          const [a = "0", b = "0"] = types.includes("body") ? [] : codes;
          const loop = `L(a, b, n) = {\nr = ${expression}\nn - 1 & L(a, b, n - 1)\n}`;
          const code = `I(x) = x\n${definitions}\n${loop}\nr = L(${a}, ${b}, ${turns})`;
          return { symbol: command.symbol, overload, operands: description, original: false, code };
        });
    }),
  );
