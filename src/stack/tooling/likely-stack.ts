import { phraseAmong } from "../../core/commands.js";
import {
  ANY_KIND,
  type Kinds,
  type Likely,
  type StackCommand,
  type StackOverload,
} from "../commands/define.js";
import { possibleOverloads, reachOf } from "../commands/overloads.js";

/** A command with the traits that tell what it does with a block. */
interface Followed extends StackCommand {
  readonly feeds?: number;
  readonly leaves?: Kinds;
}

export const ANYTHING: Likely = { kinds: ANY_KIND };

/** What a command is said to do, given the overloads that may run. */
export function describeOverloads({ name }: StackCommand, possible: readonly StackOverload[]): string {
  return possible.length > 0 ? phraseAmong(possible, name) : `${name}: no overload takes these operands`;
}

/**
 * Follows what is likely to be on the stack the first time that code runs, to tell an outline the overloads.
 * It guesses, so it is no ground for a warning.
 */
export class LikelyStack {
  /** The kinds that a value of unknown origin is taken not to be, unless its command takes nothing else. */
  private readonly rareKinds: Kinds;
  private values: Likely[] = [];
  /** What a command finds under the values. */
  private under: Kinds;

  constructor(rareKinds: Kinds, under = ANY_KIND) {
    this.rareKinds = rareKinds;
    this.under = under;
  }

  push(value: Likely): void {
    this.values.push(value);
  }

  pop(): Likely {
    if (this.values.length === 0) this.forget();
    return this.values.pop() ?? ANYTHING;
  }

  forget(): void {
    this.values = [];
    this.under = ANY_KIND;
  }

  /** The kinds of all the values that are known. */
  kindsOfAll(): Kinds | undefined {
    return this.values.reduce((all, { kinds }) => all | kinds, 0) || undefined;
  }

  /** The stack inside a block that is about to be pushed, with the items that `taker` will feed it. */
  insideBlock(taker?: Followed): LikelyStack {
    const inside = new LikelyStack(this.rareKinds);
    const feeds = taker?.feeds ?? 0;
    const takesTwoArrays = feeds === 2 && reachOf(taker?.overloads ?? []) > 2;
    for (let left = feeds; left > 0; left--) {
      inside.push({ kinds: this.values.at(takesTwoArrays ? -left : -1)?.items ?? ANY_KIND });
    }
    return inside;
  }

  overloadsOf(command: StackCommand): StackOverload[] {
    const reach = Math.max(0, reachOf(command.overloads));
    const known = Array.from({ length: reach }, (_, index) => this.values.at(index - reach)?.kinds);
    const usual = ANY_KIND & ~this.rareKinds;
    // Code that lacks operands is most likely written for a header that supplies them.
    const guesses = [
      { under: this.under === ANY_KIND ? usual : this.under, unknown: usual },
      { under: usual, unknown: usual },
      { under: ANY_KIND, unknown: ANY_KIND },
    ];
    for (const { under, unknown } of guesses) {
      const top = known.map((kinds) => (kinds === ANY_KIND ? unknown : (kinds ?? under)));
      const possible = possibleOverloads(command, top);
      if (possible.length > 0) return possible;
    }
    return [];
  }

  /** Does what one of these overloads does. A block's `items` are the kinds that it leaves on top. */
  follow(command: Followed, possible: readonly StackOverload[]): void {
    const [first] = possible;
    const isLikeFirst = ({ implementation, operands }: StackOverload): boolean =>
      implementation.form === first.implementation.form && operands.length === first.operands.length;
    if (!first || !possible.every(isLikeFirst)) {
      this.forget();
      return;
    }
    const operands = first.operands.map(() => this.pop()).reverse();
    const behaviour = first.implementation;
    if (behaviour.form === "rearrange") {
      for (const index of behaviour.order) this.push(operands[index]);
    } else if (behaviour.form === "control") {
      this.followControl(command, operands);
    } else {
      if (behaviour.form === "stack") this.forget();
      if (behaviour.form === "compute" || behaviour.returns !== undefined) this.push(resultOf(possible));
    }
  }

  private followControl({ feeds, leaves }: Followed, operands: readonly Likely[]): void {
    // The items come either from the array, as in a filter, or from the block, as in a map.
    const items = operands.reduce((all, operand) => all | (operand.items ?? ANY_KIND), 0);
    const isFold = feeds === 2 && operands.length <= 2;
    if (leaves !== undefined) this.push({ kinds: leaves, items: feeds === 1 ? items : undefined });
    else if (isFold) this.push({ kinds: items });
    else this.forget();
  }
}

function resultOf(possible: readonly StackOverload[]): Likely {
  const results = possible.map(({ implementation: behaviour }): Likely => {
    return "action" in behaviour ? (behaviour.likely ?? { kinds: behaviour.returns ?? ANY_KIND }) : ANYTHING;
  });
  return results.reduce((a, b) => ({
    kinds: a.kinds | b.kinds,
    items: a.items && b.items && a.items | b.items,
  }));
}
