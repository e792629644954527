import type { CommandDoc } from "../../src/core/commands.js";
import { commands } from "../../src/languages/jagl/commands/index.js";
import { conflicts } from "../../src/languages/jagl/commands/original.js";
import { syntaxForms } from "../../src/languages/jagl/commands/syntax.js";
import { ARRAY, BLOCK, NUMBER } from "../../src/languages/jagl/values/value.js";
import {
  ABSENT,
  type Kinds,
  type StackCommand,
  type StackOverload,
} from "../../src/stack/commands/define.js";
import { possibleOverloads } from "../../src/stack/commands/overloads.js";
import type { OperandSize, OverloadLoop, OverloadLoops } from "./loops.js";

interface Sample {
  readonly name: string;
  readonly kind: Kinds;
  /** Pushes the value. Two operands of one sample are equal but distinct. */
  readonly code: string;
  /** What a search of the sample would compare with its items. */
  readonly item?: Sample;
}

const smallInteger: Sample = { name: "small integer", kind: NUMBER, code: "7" };
const shortString: Sample = { name: "short string", kind: ARRAY, code: '"31415926"' };
/** Blocks leave a false value, which ends a `u` or `w`. */
const shortBlock: Sample = { name: "short block", kind: BLOCK, code: "{0}" };
const TYPICAL = [smallInteger, shortString, shortBlock];

const bigInteger: Sample = { name: "big integer", kind: NUMBER, code: "2 2000000^]" };
const largeCount: Sample = { name: "large count", kind: NUMBER, code: "100000" };
const HUGE: readonly Sample[] = [
  bigInteger,
  largeCount,
  { name: "long string", kind: ARRAY, code: '"1"200000*' },
  { name: "long range", kind: ARRAY, code: "200000r" },
  { name: "array of big integers", kind: ARRAY, code: `${bigInteger.code}1G1000*`, item: bigInteger },
  { name: "shared nested array", kind: ARRAY, code: "(1){d2G}17*" },
  { name: "long block", kind: BLOCK, code: '"{" "1 D "20000*+"0}"+~' },
];

/** Lies under the operands, for the overloads that reach further: it is true, and is no number. */
const FILLER = "(1)";
const LONG_BODY_REPEATS = 300;

const fits = (sample: Sample, kinds: Kinds): boolean => (sample.kind & kinds) !== 0;
const codeOf = (samples: readonly Sample[]): string => samples.map(({ code }) => code).join(" ");
const namesOf = (samples: readonly Sample[]): string => samples.map(({ name }) => name).join(", ");

function reaches(command: StackCommand, overload: StackOverload, samples: readonly Sample[]): boolean {
  return possibleOverloads(command, [ABSENT, ABSENT, ...samples.map(({ kind }) => kind)])[0] === overload;
}

function typicalOperands(command: StackCommand, overload: StackOverload): Sample[] {
  const combinations = overload.operands.reduce<Sample[][]>(
    (heads, { kinds }) =>
      heads.flatMap((head) => TYPICAL.filter((sample) => fits(sample, kinds)).map((last) => [...head, last])),
    [[]],
  );
  const operands = combinations.find((samples) => reaches(command, overload, samples));
  if (operands === undefined) throw new Error(`no samples reach "${overload.summary}" of ${command.symbol}`);
  return operands;
}

/** Each huge sample in every place that takes it, beside its own item, and, if it is a number, in each place alone. */
function hugeOperands(command: StackCommand, overload: StackOverload, typical: Sample[]): Sample[][] {
  const { operands } = overload;
  const placing = (choose: (place: number) => Sample | undefined): Sample[] =>
    operands.map(({ kinds }, place) => {
      const sample = choose(place);
      return sample && fits(sample, kinds) ? sample : typical[place];
    });
  const combinations = HUGE.flatMap((sample) => [
    placing(() => sample),
    ...operands.flatMap(({ kinds }, only) =>
      kinds === sample.kind && (sample.item || kinds === NUMBER)
        ? [placing((place) => (place === only ? sample : sample.item))]
        : [],
    ),
  ]).filter(
    (samples) => samples.some((sample) => HUGE.includes(sample)) && reaches(command, overload, samples),
  );
  const distinct = [...new Map(combinations.map((samples) => [namesOf(samples), samples])).values()];
  return distinct.length > 0 ? distinct : [typical];
}

/** Literals cost nothing to push again, so a typical turn holds its operands. */
function typicalTurn(symbol: string, { implementation }: StackOverload, operands: Sample[]): string {
  const applied = `${codeOf(operands)} ${symbol}`;
  if (implementation.form === "stack" || implementation.form === "control") return `${FILLER} ${applied} X`;
  if (implementation.form === "rearrange") return applied + " D".repeat(implementation.order.length);
  return implementation.form === "compute" ? `${applied} D` : applied;
}

/** With no variables, the operands wait in an array, and `z` unpacks it on a stack that the command may wreck. */
function hugeLoop(symbol: string, operands: Sample[], turns: number): string {
  return `${FILLER} ${codeOf(operands)} ${operands.length + 1}G1G {d(0){D U ${symbol} X}z D}${turns}*`;
}

function loopsOfCommand(
  command: StackCommand,
  original: boolean,
  size: OperandSize,
  turns: number,
): OverloadLoop[] {
  const { symbol } = command;
  return command.overloads.flatMap((overload, index) => {
    const stdinLine = overload.example[2] && `${"x".repeat(size === "huge" ? 200_000 : 20)}\n`;
    const loop = (operands: string, code: string): OverloadLoop => ({
      symbol,
      overload: index,
      operands,
      original,
      code,
      stdinLine,
    });
    const typical = typicalOperands(command, overload);
    if (size === "typical")
      return [loop(namesOf(typical), `{${typicalTurn(symbol, overload, typical)}}${turns}*`)];
    const loops = hugeOperands(command, overload, typical).map((operands) =>
      loop(namesOf(operands), hugeLoop(symbol, operands, turns)),
    );
    if (overload.implementation.form !== "stack") return loops;
    const counts = overload.operands.map(({ kinds }, place) =>
      kinds === NUMBER ? largeCount : typical[place],
    );
    return [...loops, loop("deep stack", `200000r U{${codeOf(counts)} ${symbol}}${turns}*`)];
  });
}

/** A form has no operands, so its example, less the printing, is what repeats. */
function loopsOfSyntax({ symbol, overloads }: CommandDoc, size: OperandSize, turns: number): OverloadLoop[] {
  return overloads.map(({ example: [example] }, overload) => {
    const body = `${example.replace(/[P#]$/, "")} X `.repeat(size === "huge" ? LONG_BODY_REPEATS : 1);
    return { symbol, overload, operands: "", original: false, code: `{${body}}${turns}*` };
  });
}

export const overloadLoops: OverloadLoops = (size, turns) => [
  ...syntaxForms.flatMap((form) => loopsOfSyntax(form, size, turns)),
  ...commands.flatMap((command) => loopsOfCommand(command, false, size, turns)),
  ...conflicts.flatMap((command) => loopsOfCommand(command, true, size, turns)),
];
