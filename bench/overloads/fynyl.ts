import type { CommandDoc } from "../../src/core/commands.js";
import { commandFor, commands } from "../../src/languages/fynyl/commands/index.js";
import { syntaxForms } from "../../src/languages/fynyl/commands/syntax.js";
import { isMeta } from "../../src/languages/fynyl/syntax/parse.js";
import { scan } from "../../src/languages/fynyl/syntax/scan.js";
import * as kinds from "../../src/languages/fynyl/values/value.js";
import type { Kinds, StackOverload } from "../../src/stack/commands/define.js";
import type { OperandSize, OverloadLoop, OverloadLoops } from "./loops.js";

/** Code that pushes an operand. Each operand is made by itself, so two of one sample are equal but distinct. */
interface Sample {
  readonly name: string;
  readonly kind: Kinds;
  readonly code: string;
}

function sample(name: string, kind: Kinds, code: string): Sample {
  return { name, kind, code };
}

const INTEGER = sample("integer", kinds.INTEGER, "7");
const FLOAT = sample("float", kinds.FLOAT, "3g2/");
const STRING = sample("string", kinds.STRING, '"12 345+"');
const BLOCK = sample("block", kinds.BLOCK, "{1}");

/** In order of preference. */
const TYPICAL: readonly Sample[] = [
  INTEGER,
  FLOAT,
  BLOCK,
  STRING,
  sample("array", kinds.ARRAY, "(3 1 4 1 5 9 2 6)"),
  sample("boolean", kinds.BOOLEAN, "1b"),
  sample("nil", kinds.NIL, "()f-"),
];

const BIG_INTEGER = "2 2000000^[";
const LONG_STRING = '"1$ "70000*';

const BIG = sample("big integer", kinds.INTEGER, BIG_INTEGER);
const LARGE_COUNT = sample("large count", kinds.INTEGER, "200000");

const HUGE: readonly Sample[] = [
  BIG,
  LARGE_COUNT,
  sample("big rational", kinds.RATIONAL, "3G2/ 400000^"),
  sample("big complex number", kinds.COMPLEX, `${BIG_INTEGER}d i+`),
  sample("long string", kinds.STRING, LONG_STRING),
  sample("long numeral", kinds.STRING, "'9 200000*"),
  sample("long astral string", kinds.STRING, '"\'😀$"70000*'),
  sample("long array", kinds.ARRAY, "200000r_"),
  sample("array of big integers", kinds.ARRAY, `(${BIG_INTEGER})100*`),
  sample("array of long strings", kinds.ARRAY, `(${LONG_STRING})100*`),
  sample("shared nested array", kinds.ARRAY, "(1)17{d,}*"),
  sample("long block", kinds.BLOCK, '"1$"1000*F'),
];

/** Tokens that are no commands. */
const VARIABLES = ["a", "k", "n"];

/** For overloads that fail on most values of their types, or would never end. */
const TYPICAL_OPERANDS: Readonly<Record<string, readonly Sample[]>> = {
  T: [sample("matrix", kinds.ARRAY, "((1 2 3)(4 5 6))")],
  "%#1": [sample("format", kinds.STRING, '"%03d"'), INTEGER],
  ":%": [sample("template", kinds.STRING, '"%1-%0"'), INTEGER],
  "f#1": [INTEGER, sample("block", kinds.BLOCK, "{+}")],
  w: [sample("block", kinds.BLOCK, "{0}")],
  W: [sample("block", kinds.BLOCK, "{0}"), BLOCK],
  ":r": [sample("path", kinds.STRING, '"hello.txt"')],
  ".l": [sample("path", kinds.STRING, '"square.fyn"')],
  ".w": [INTEGER, sample("path", kinds.STRING, '"out.txt"')],
};

/** Commands that reach below their operands, and get a stack of values there. */
const STACK_READERS = [".$", ":$", ".I", ":I", "C", ".,", ":%", ".l"];
/** Those that leave the stack as deep as it was, so that it is filled only once. */
const STACK_KEEPERS = ["._", ".:S", "W"];
const LINE_READERS = [".R", "..R", ":R", "::R", ".r", "..r"];

/** One use of each form that is not a command after its operands, around a number, a string or some code. */
function syntaxUses(size: OperandSize): Readonly<Record<string, string>> {
  const text = size === "huge" ? "1$".repeat(1000) : "1 2";
  return {
    "0-9": size === "huge" ? "9".repeat(200_000) : "12",
    '"': `"${text}"`,
    "'": "'a",
    "`": "`a",
    "{": `{${text}}`,
    "}": `{${text}}`,
    "@": "@d",
    "#": "#d*",
    "&": "1&a",
    ".&": `{${text}}.&a`,
    A: "A",
    h: "h",
    H: "H",
    "(": `(${text})`,
    ")": `(${text})`,
  };
}

function fits({ operands }: StackOverload, samples: readonly Sample[]): boolean {
  const first = samples.length - operands.length;
  return first >= 0 && operands.every((type, index) => (type.kinds & samples[first + index].kind) !== 0);
}

function product(choices: readonly (readonly Sample[])[]): Sample[][] {
  return choices.reduce<Sample[][]>(
    (heads, samples) => heads.flatMap((head) => samples.map((last) => [...head, last])),
    [[]],
  );
}

/** The combinations of the samples for which the command picks this overload. */
function operandsFor(symbol: string, index: number, samples: readonly Sample[]): Sample[][] {
  const { overloads } = commandFor(symbol);
  const choices = overloads[index].operands.map((type) => samples.filter(({ kind }) => kind & type.kinds));
  return product(choices).filter((chosen) => overloads.findIndex((each) => fits(each, chosen)) === index);
}

function typicalOperands(symbol: string, index: number): readonly Sample[] {
  const chosen =
    TYPICAL_OPERANDS[`${symbol}#${index}`] ??
    TYPICAL_OPERANDS[symbol] ??
    operandsFor(symbol, index, TYPICAL).at(0);
  if (chosen === undefined) throw new Error(`no sample fits overload ${index} of Fynyl's ${symbol}`);
  return chosen;
}

/** Whether a huge sample is worth its time in the sweep, as an operand of these kinds. */
function suits(huge: Sample, wanted: Kinds, { operands }: StackOverload): boolean {
  const isArithmetic = operands.length > 1 && operands.every((type) => (type.kinds & ~kinds.NUMBER) === 0);
  if (huge === LARGE_COUNT) return !isArithmetic && (wanted & ~kinds.NUMBER) === 0;
  // Commands that take only strings sweep evaluation; here a block will do.
  if (wanted === (kinds.BLOCK | kinds.STRING)) return huge.kind === kinds.BLOCK;
  // What takes several types gets one string, but every array, whose items it may look into.
  const isGeneral = (wanted & kinds.STRING) !== 0 && wanted !== kinds.STRING;
  return !isGeneral || huge.kind === kinds.ARRAY || HUGE.find(({ kind }) => kind === huge.kind) === huge;
}

/** Each huge sample in one place beside typical operands, and in all places at once. */
function hugeOperands(symbol: string, index: number): (readonly Sample[])[] {
  const overload = commandFor(symbol).overloads[index];
  const typical = typicalOperands(symbol, index);
  if (overload.implementation.form === "rearrange") return [typical.map(() => BIG)];
  const isWanted = (chosen: readonly Sample[]): boolean => {
    const huge = chosen.find((each) => HUGE.includes(each));
    if (huge === undefined) return false;
    const places = chosen.filter((each) => each === huge).length;
    if (places > 1 && places < chosen.length) return false;
    // Beside a float, a rational is converted.
    const partner = huge.kind === kinds.RATIONAL && chosen[0] === huge ? FLOAT : undefined;
    return chosen.every((each, place) =>
      each === huge
        ? suits(huge, overload.operands[place].kinds, overload)
        : each === (partner ?? typical[place]),
    );
  };
  const crossed = operandsFor(symbol, index, [...new Set([...typical, FLOAT, ...HUGE])]).filter(isWanted);
  return crossed.length === 0 || symbol in TYPICAL_OPERANDS ? [typical, ...crossed] : crossed;
}

function loopCode(symbol: string, operands: readonly Sample[], size: OperandSize, turns: number): string {
  // The only way out of L ends the program.
  if (symbol === "L" && size === "typical") return `0{]d ${turns}=@E?}L`;
  // A typical block stands in the loop as it would in a program, where the compiler sees it.
  const isLiteral = ({ code }: Sample): boolean => code.startsWith("{");
  const setUp = operands.map((each, place) => (isLiteral(each) ? "" : `${each.code}&${VARIABLES[place]} `));
  const pushes = operands.map((each, place) => (isLiteral(each) ? each.code : VARIABLES[place]));
  let use = pushes.join("") + symbol;
  if (scan(symbol).some(isMeta)) {
    const block = operands[operands.length - 1];
    use = isLiteral(block) ? pushes.slice(0, -1).join("") + symbol + block.code : `${use}~`;
  }
  const fill = size === "huge" ? "200000rM " : "1 2 3 ";
  if (STACK_KEEPERS.includes(symbol)) return `${setUp.join("")}${fill}${turns}{${use}}*C`;
  if (STACK_READERS.includes(symbol)) use = fill + use;
  return `${setUp.join("")}${turns}{${use}C}*`;
}

function loopsOf(command: CommandDoc, size: OperandSize, turns: number): OverloadLoop[] {
  const { symbol, overloads } = command;
  const use = syntaxUses(size)[symbol];
  if (use !== undefined)
    return [{ symbol, overload: 0, operands: "", original: false, code: `${turns}{${use}C}*` }];
  if (syntaxForms.includes(command)) throw new Error(`no sample of Fynyl's form ${symbol}`);
  const line = size === "huge" ? `${"1$".repeat(10_000)}\n` : "12 345+\n";
  return overloads.flatMap((_, overload) =>
    (size === "huge" ? hugeOperands(symbol, overload) : [typicalOperands(symbol, overload)]).map(
      (operands) => ({
        symbol,
        overload,
        operands: operands.map(({ name }) => name).join(", "),
        original: false,
        code: loopCode(symbol, operands, size, turns),
        stdinLine: LINE_READERS.includes(symbol) ? line : undefined,
      }),
    ),
  );
}

export const overloadLoops: OverloadLoops = (size, turns) =>
  commands.flatMap((command) => loopsOf(command, size, turns));
