import { listInWords } from "../../core/commands.js";
import type { Warning } from "../../core/language.js";
import { ABSENT, ANY_KIND, type Kinds, type StackCommand, type StackOverload } from "../commands/define.js";
import { possibleOverloads, reachOf } from "../commands/overloads.js";

export interface Known {
  readonly kinds: Kinds;
  /** What to report if nothing ever uses the value. */
  readonly ifUnused?: Warning;
}

/** Names for sets of kinds, the narrowest first. */
export type Nouns = readonly (readonly [kinds: Kinds, noun: string])[];

/** Values further down are forgotten, so that a copy costs little. */
const MAX_KNOWN = 32;

/**
 * An abstract stack: the kinds that the values on top are sure to be among, provided that each command so far has
 * found an overload. It speaks for warnings, so where it cannot tell it forgets.
 */
export class KnownStack {
  private values: Known[];
  /** Whether nothing lies under the known values. */
  private isWhole: boolean;

  private constructor(values: Known[], isWhole: boolean) {
    this.values = values;
    this.isWhole = isWhole;
  }

  static empty(): KnownStack {
    return new KnownStack([], true);
  }

  static unknown(): KnownStack {
    return new KnownStack([], false);
  }

  get known(): readonly Known[] {
    return this.values;
  }

  /** Undefined unless all of the stack is known. */
  get size(): number | undefined {
    return this.isWhole ? this.values.length : undefined;
  }

  copy(isWhole = this.isWhole): KnownStack {
    return new KnownStack([...this.values], isWhole);
  }

  push(value: Known | Kinds): void {
    if (this.values.push(typeof value === "number" ? { kinds: value } : value) <= MAX_KNOWN) return;
    this.values.shift();
    this.isWhole = false;
  }

  /** The deepest comes first. */
  pop(count: number): Known[] {
    return Array.from({ length: count }, () => this.values.pop() ?? { kinds: ANY_KIND }).reverse();
  }

  forget(): void {
    this.values = [];
    this.isWhole = false;
  }

  /** The overloads that may run. */
  choices(command: StackCommand): StackOverload[] {
    const kinds = this.values.map((value) => value.kinds);
    const under = this.isWhole ? new Array(Math.max(0, reachOf(command.overloads))).fill(ABSENT) : [];
    return possibleOverloads(command, [...under, ...kinds]);
  }

  /** Does what one of these overloads will. `trustsLikely` takes a result that can be anything for the likely one. */
  follow(choices: readonly StackOverload[], trustsLikely = false): void {
    const [{ operands, implementation: first }] = choices;
    const isUniform = choices.every(({ implementation }) => implementation.form === first.form);
    if (!isUniform || first.form === "control" || first.form === "stack") {
      this.forget();
      return;
    }
    let result = 0;
    for (const { implementation: each } of choices)
      if (each.form === "compute")
        result |= each.returns ?? (trustsLikely ? each.likely?.kinds : undefined) ?? ANY_KIND;
    if (choices.some((choice) => choice.operands.length !== operands.length)) this.forget();
    const taken = this.pop(operands.length);
    if (first.form === "compute") this.push(result);
    else if (first.form === "rearrange") for (const index of first.order) this.push(taken[index]);
  }

  /** Whether a command that finds no overload would find one with the top two values swapped. */
  fitsSwapped(command: StackCommand): boolean {
    if (this.values.length < 2) return false;
    const swapped = this.copy();
    for (const value of swapped.pop(2).reverse()) swapped.push(value);
    const choices = swapped.choices(command);
    return choices.length > 0 && choices.every(({ operands }) => operands.length === 2);
  }

  /** The values that a command would have taken, in words. */
  describeOperands({ overloads }: StackCommand, nouns: Nouns): string {
    const top = this.values.at(-1)?.kinds ?? 0;
    const nearest = overloads.find(({ operands }) => (operands.at(-1)?.kinds ?? 0) & top) ?? overloads[0];
    const nounOf = ({ kinds }: Known): string => nouns.find(([of]) => (kinds & ~of) === 0)?.[1] ?? "a value";
    return listInWords(this.values.slice(-nearest.operands.length).map(nounOf), "and");
  }
}

/** Code whose first command lacks operands is most likely written for a header that supplies them. */
export function withoutHeaderNeeds(found: readonly Warning[], codeStart: number | undefined): Warning[] {
  return found.filter(({ span, fix }) => span.start !== codeStart || fix !== undefined);
}
