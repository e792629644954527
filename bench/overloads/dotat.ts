import type { CommandDoc } from "../../src/core/commands.js";
import { quote } from "../../src/languages/dotat/commands/examples.js";
import { methodCommands } from "../../src/languages/dotat/commands/index.js";
import { COMMENT, methodCall } from "../../src/languages/dotat/commands/syntax.js";
import { language } from "../../src/languages/dotat/index.js";
import { SELF } from "../../src/languages/dotat/syntax/tree.js";
import type { OperandSize, OverloadLoop, OverloadLoops } from "./loops.js";
import { crossed, type Samples, zipped } from "./operands.js";

const LONG_NAME = "w".repeat(200_000);
/** 15 squared 19 times, which takes far fewer steps than reading its digits. */
const BIG = "0.d(s).a(x).a(n).e(n.=(0).&(x).|(@.s(x.*(x)).a(n.-(1)))).s(15).a(19)";
const LONG_CHAIN = `x${".+(x)".repeat(20_000)}`;
const MANY = 5000;
const MANY_PARAMETERS = `0.d(f)${".a(x)".repeat(MANY)}`;
/** `x.+(x)` put into itself 17 times. */
const SHARED_TREE = `${`${quote("x.+(x)")}.s(x).a(`.repeat(17)}${quote("x")}${")".repeat(17)}`;
const LONG_NAMED_METHOD = `0.d(${LONG_NAME}).a(x).e(x)`;

const HUGE_EXPRESSIONS = {
  "long text": quote(LONG_NAME),
  "long text of wide characters": quote("😀".repeat(200_000)),
  "long digits": quote(`\\${"7".repeat(200_000)}`),
  "long chain": quote(LONG_CHAIN),
  "shared tree": SHARED_TREE,
};

/** By operand type. Each operand is made on its own, so two of one sample are equal but distinct. */
const SAMPLES: Record<OperandSize, Samples> = {
  typical: {
    object: { number: "12" },
    "non-nil object": { number: "12" },
    nil: { nil: "nil" },
    number: { number: "2" },
    expression: { expression: quote("x.+(1)") },
    "method object": { "method object": "0.d(f).a(x)" },
    "argument object": { "argument object": "0.d(f).a(x).a(y).e(y).f(1)" },
    "result of s": { "result of s": `${quote("x.+(1)")}.s(x)` },
    "result of ss": { "result of ss": `${quote("hello")}.ss(1)` },
    "unused argument": { nothing: "0" },
    name: { name: "x" },
    text: { text: "hello" },
    body: { body: "x.+(1)" },
  },
  huge: {
    object: { "object with a long-named method": LONG_NAMED_METHOD },
    "non-nil object": { "object with a long-named method": LONG_NAMED_METHOD },
    nil: { nil: "nil" },
    number: { "big integer": BIG, "small integer": "100001" },
    expression: HUGE_EXPRESSIONS,
    "method object": {
      "many parameters": MANY_PARAMETERS,
      "long names": `0.d(${LONG_NAME}).a(${LONG_NAME})`,
    },
    "argument object": { "many arguments": `${MANY_PARAMETERS}.e(x).f(0)${".a(0)".repeat(MANY - 2)}` },
    "result of s": {
      "long name": `${quote(LONG_NAME)}.s(${LONG_NAME})`,
      "long chain": `${quote(LONG_CHAIN)}.s(x)`,
      "shared tree": `${SHARED_TREE}.s(x)`,
    },
    "result of ss": Object.fromEntries(
      Object.entries(HUGE_EXPRESSIONS).map(([description, code]) => [description, `${code}.ss(1)`]),
    ),
    "unused argument": { nothing: "0" },
    name: { "long name": LONG_NAME, "long chain": LONG_CHAIN },
    text: { "long text": LONG_NAME },
    body: { "long chain": LONG_CHAIN },
  },
};

/** Adds what each two-step command gives for the samples of its operands, unless it has samples of its own. */
function withFirstSteps(samples: Samples): Samples {
  const results = [...methodCommands.values()].flatMap(({ symbol, overloads: [first], secondStep }) => {
    if (!secondStep) return [];
    const calls = zipped(
      first.operands.map(({ name }) => name),
      samples,
    ).map(({ description, codes: [receiver, argument] }) => [
      description,
      `${receiver}.${symbol}(${argument})`,
    ]);
    return [[secondStep.overload.operands[0].name, Object.fromEntries(calls)]];
  });
  return { ...Object.fromEntries(results), ...samples };
}

/** Such an argument stands in the call itself. */
function takesCode(symbol: string, overload: number): boolean {
  const use = methodCommands.get(symbol)?.overloads[overload].operands[1].use;
  return use !== undefined && use !== "value";
}

const SYNTAX: Readonly<Record<string, string>> = {
  "0-9": "7",
  [SELF]: "@",
  "\\": "\\r",
  [COMMENT]: "r .@ note @. ",
};

/** What a turn evaluates, with the receiver in `r` and an argument that is a value in `v`. */
function use(symbol: string, size: OperandSize, argument: string): string {
  if (symbol !== methodCall.symbol) return SYNTAX[symbol] ?? `r.${symbol}(${argument})`;
  return size === "huge" ? `r.${LONG_NAME}(${argument})` : `@.i(${argument})`;
}

function loopsOf(
  table: readonly CommandDoc[],
  original: boolean,
  size: OperandSize,
  turns: number,
): OverloadLoop[] {
  const samples = withFirstSteps(SAMPLES[size]);
  return table.flatMap(({ symbol, overloads }) =>
    overloads.flatMap(({ operands }, overload) => {
      const types = operands.map(({ name }) => name);
      const isQuoted = takesCode(symbol, overload);
      const combine = types[0] === "number" ? crossed : zipped;
      return combine(types, samples).map(({ description, codes: [receiver = "0", argument = "0"] }) => {
        const turn = use(symbol, size, isQuoted ? argument : "v");
        const body = `n.=(0).|(${turn}.|(0).&(@.loop(r).a(v).a(n.-(1))))`;
        const start = `loop(${receiver}).a(${isQuoted ? "0" : argument}).a(${turns})`;
        const code = `0.d(i).a(x).e(x).d(loop).a(r).a(v).a(n).e(${body}).${start}`;
        return { symbol, overload, operands: description, original, code, stdinLine: "a" };
      });
    }),
  );
}

export const overloadLoops: OverloadLoops = (size, turns) => [
  ...loopsOf(language.commands, false, size, turns),
  ...loopsOf(language.conflicts, true, size, turns),
];
