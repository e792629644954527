import { run } from "../../src/index.js";
import type { Entry, FynylCommand } from "../../src/languages/fynyl/commands/define.js";
import { commands } from "../../src/languages/fynyl/commands/index.js";
import { literals } from "../../src/languages/fynyl/commands/syntax.js";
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

/**
 * Operands that make an overload do its real work, where the typical ones fail or do little. No entry needs a line
 * here: an overload that fails on the typical operands is looped through its example.
 */
const SHARPER_OPERANDS: Readonly<Record<string, readonly Sample[]>> = {
  T: [sample("matrix", kinds.ARRAY, "((1 2 3)(4 5 6))")],
  "%#1": [sample("format", kinds.STRING, '"%03d"'), INTEGER],
  ":%": [sample("template", kinds.STRING, '"%1-%0"'), INTEGER],
  "f#1": [INTEGER, sample("block", kinds.BLOCK, "{+}")],
  w: [sample("block", kinds.BLOCK, "{0}")],
  W: [sample("block", kinds.BLOCK, "{0}"), BLOCK],
  ":r": [sample("path", kinds.STRING, '"hello.txt"')],
  ".w": [INTEGER, sample("path", kinds.STRING, '"out.txt"')],
};

/** One use of a syntax form or a bracket, around a number, a string or some code. Undefined for a plain command. */
function syntaxUse(entry: Entry, size: OperandSize): string | undefined {
  const { symbol, bracket, reach } = entry;
  const text = size === "huge" ? "1$".repeat(1000) : "1 2";
  if (bracket === "opensArray" || bracket === "closesArray") return `(${text})`;
  if (!entry.isSyntax) return undefined;
  if (bracket !== undefined) return `{${text}}`;
  if (entry === literals.number) return size === "huge" ? "9".repeat(200_000) : "12";
  if (entry === literals.string) return `"${text}"`;
  if (entry.assigns !== undefined) return `{${text}}${symbol}a`;
  return reach > 0 ? symbol + "d".repeat(reach) : entry.preset === undefined ? `${symbol}a` : symbol;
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
function operandsFor({ overloads }: FynylCommand, index: number, samples: readonly Sample[]): Sample[][] {
  const choices = overloads[index].operands.map((type) => samples.filter(({ kind }) => kind & type.kinds));
  return product(choices).filter((chosen) => overloads.findIndex((each) => fits(each, chosen)) === index);
}

function sharperOperands({ symbol }: FynylCommand, index: number): readonly Sample[] | undefined {
  return SHARPER_OPERANDS[`${symbol}#${index}`] ?? SHARPER_OPERANDS[symbol];
}

function typicalOperands(command: FynylCommand, index: number): readonly Sample[] {
  const chosen = sharperOperands(command, index) ?? operandsFor(command, index, TYPICAL).at(0);
  if (chosen === undefined) throw new Error(`no sample fits overload ${index} of Fynyl's ${command.symbol}`);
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
function hugeOperands(command: FynylCommand, index: number): (readonly Sample[])[] {
  const overload = command.overloads[index];
  const typical = typicalOperands(command, index);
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
  const crossed = operandsFor(command, index, [...new Set([...typical, FLOAT, ...HUGE])]).filter(isWanted);
  return crossed.length === 0 || sharperOperands(command, index) ? [typical, ...crossed] : crossed;
}

/** Code that makes the operands once, and code that uses the command on them. */
interface Usage {
  readonly setUp: string;
  readonly use: string;
}

function usage(command: FynylCommand, operands: readonly Sample[]): Usage {
  // A typical block stands in the loop as it would in a program, where the compiler sees it.
  const isLiteral = ({ code }: Sample): boolean => code.startsWith("{");
  const setUp = operands
    .map((each, place) => (isLiteral(each) ? "" : `${each.code}&${VARIABLES[place]} `))
    .join("");
  const pushes = operands.map((each, place) => (isLiteral(each) ? each.code : VARIABLES[place]));
  if (command.feeds === 0) return { setUp, use: pushes.join("") + command.symbol };
  const block = operands[operands.length - 1];
  const ending = isLiteral(block) ? command.symbol + block.code : `${pushes.at(-1)}${command.symbol}~`;
  return { setUp, use: pushes.slice(0, -1).join("") + ending };
}

function works({ setUp, use }: Usage, stdin = ""): boolean {
  return (
    run(`${setUp}1 2 3 ${use}C`, { language: "fynyl", stdin, limits: { steps: 10_000 } }).error === undefined
  );
}

function loopsOfOverload(
  command: FynylCommand,
  index: number,
  size: OperandSize,
  turns: number,
): OverloadLoop[] {
  const { symbol } = command;
  const {
    implementation: { form },
    example: [example, , exampleInput],
  } = command.overloads[index];
  const line = size === "huge" ? `${"1$".repeat(10_000)}\n` : "12 345+\n";
  const stdinLine = exampleInput === undefined ? undefined : line;
  const fill = size === "huge" ? "200000rM " : "1 2 3 ";
  const common = { symbol, overload: index, original: false, stdinLine };

  function loopOn(operands: readonly Sample[], isFilledOnce: boolean): OverloadLoop {
    const { setUp, use } = usage(command, operands);
    const loop = isFilledOnce
      ? `${fill}${turns}{${use}}*C`
      : `${turns}{${form === "stack" ? fill : ""}${use}C}*`;
    const names = [...operands.map(({ name }) => name), ...(isFilledOnce ? ["a deep stack"] : [])];
    return { ...common, operands: names.join(", "), code: setUp + loop };
  }

  const typical = typicalOperands(command, index);
  // Filling the stack at each turn would hide the work of a command whose only input it is.
  const takesWholeStack = form === "stack" && typical.length === 0;
  const isTypicalFit =
    sharperOperands(command, index) !== undefined || works(usage(command, typical), stdinLine);
  const exampleLoop = {
    ...common,
    operands: "its example",
    code: `${turns}{${example} C}*`,
    stdinLine: exampleInput,
  };
  if (size === "typical") return [isTypicalFit ? loopOn(typical, takesWholeStack) : exampleLoop];
  const loops = hugeOperands(command, index).map((operands) => loopOn(operands, takesWholeStack));
  if (form === "control" && command.feeds === 0) loops.push(loopOn(typical, true));
  return isTypicalFit ? loops : [...loops, exampleLoop];
}

function loopsOf(entry: Entry, size: OperandSize, turns: number): OverloadLoop[] {
  const use = syntaxUse(entry, size);
  if (use === undefined && !entry.isSyntax)
    return entry.overloads.flatMap((_, index) => loopsOfOverload(entry, index, size, turns));
  return [{ symbol: entry.symbol, overload: 0, operands: "", original: false, code: `${turns}{${use}C}*` }];
}

export const overloadLoops: OverloadLoops = (size, turns) =>
  commands.flatMap((entry) => loopsOf(entry, size, turns));
