import { effectsOf } from "../../../core/commands.js";
import {
  Aside,
  type Digester,
  type Operation,
  type Step,
  type Surroundings,
  type Unit,
  type Workbench,
} from "../../../core/golfing/stack-space.js";
import { ANY_KIND, type Kinds, type StackCommand, type StackOverload } from "../../commands/define.js";
import { Block } from "../../values/block.js";
import { EVERYDAY } from "./alphabet.js";
import { Fragment } from "./fragment.js";
import { Runner } from "./runner.js";
import { computing, isOpenLoop, isOrderly, isSearched, overloadFor, rearranging, running } from "./steps.js";

const NOWHERE: Surroundings = { unread: "", variables: undefined };
const NEEDS_WHOLE_STACK = new Aside("");

/** The short block that comes with a command. */
export interface Body {
  /** `own` if it runs on a stack of its own; `orderly` if the state can tell when it takes more than it is given. */
  readonly stack: "own" | "orderly" | "any";
  /** What the command can leave on top. */
  readonly gives: Kinds;
  /** It is tried only if one of the other operands is of these kinds. */
  readonly wants: Kinds;
  /** Its command, if it is just one. */
  readonly inner?: StackCommand;
  /** The command pops a value, and runs the block only if that is true. */
  readonly isConditional?: boolean;
}

/** Makes operations of a language's table. */
export abstract class StackWorkbench<V> extends Runner<V> implements Workbench {
  abstract readonly readers: readonly string[];
  abstract readonly printers: readonly string[];
  abstract readonly evaluators: readonly string[];
  abstract readonly specimens: string;
  abstract readonly needsSpace: Workbench["needsSpace"];
  abstract readonly quote: Workbench["quote"];
  protected abstract readonly blockKind: Kinds;
  private specimenValues: unknown[] | undefined = undefined;

  abstract alphabet(program: string, characters: string): Operation[];
  abstract sequencesOf(code: string): Unit[][];
  abstract digest(value: unknown, digester: Digester): void;
  /** The commands that run by themselves. */
  protected abstract table(): readonly StackCommand[];
  /** What a command does when none of its overloads fits these kinds. */
  protected abstract mismatch(command: StackCommand, kinds: readonly Kinds[]): Step | undefined;
  /** Whether the code only pushes a value, which is always the same. */
  protected abstract isLiteral(code: string): boolean;
  loops(): Operation[] {
    const isLoop = (overload: StackOverload): boolean =>
      isOpenLoop(overload) && !overload.effects.includes("input");
    const loops = this.table().filter(({ overloads }) => overloads.every(isLoop));
    return loops.map(({ symbol }) => this.opaque(symbol, EVERYDAY, this.blockKind));
  }

  operationOf(code: string): Operation {
    const fragment = this.isLiteral(code) ? this.literal(code, EVERYDAY) : this.opaque(code, EVERYDAY);
    fragment.block = this.state.blockOf(code);
    fragment.mayEvaluate = true;
    fragment.isOrderly = isOrderlyThroughout(fragment.block);
    return fragment;
  }

  /** Code of which nothing is known, but perhaps the kinds that it wants on top. */
  protected opaque(text: string, rarity: number, top?: Kinds): Fragment {
    const step = running("whole");
    return new Fragment(text, rarity, (kinds) =>
      top === undefined || (kinds.at(-1) ?? 0) & top ? step : undefined,
    );
  }

  protected variable(name: string): Operation {
    const step = running("fetch");
    return new Fragment(name, EVERYDAY, () => step);
  }

  protected literal(text: string, rarity: number): Fragment {
    let step: Step | undefined;
    const fragment: Fragment = new Fragment(text, rarity, () => {
      if (step === undefined) {
        const [value] = this.run(fragment, [], NOWHERE).stack;
        if (value !== undefined) step = computing(0, this.kindOf(value), () => value);
      }
      return step;
    });
    return fragment;
  }

  protected command(command: StackCommand, rarity: number): Operation {
    const steps = new Map<StackOverload, Step>();
    const fragment: Fragment = new Fragment(command.symbol, rarity, (kinds) => {
      const overload = overloadFor(command, kinds);
      if (overload === undefined) return this.mismatch(command, kinds);
      const runsText =
        overload.effects.includes("eval") &&
        !(overload.operands.length > 0 && kinds.at(-1) === this.blockKind);
      if (runsText || !isSearched(overload)) return undefined;
      if (this.refusesKinds(overload, kinds)) return undefined;
      if (kinds.length === 0 && overload.effects.includes("output")) return running("whole", 0, true);
      const step = steps.get(overload) ?? this.step(fragment, overload);
      steps.set(overload, step);
      return step;
    });
    return fragment;
  }

  /** A command with the short block that `text` gives it. */
  protected withBlock(text: string, rarity: number, command: StackCommand, body: Body): Operation {
    const prints = body.inner !== undefined && effectsOf(body.inner).includes("output");
    const steps = new Map<StackOverload, Step>();
    const fragment: Fragment = new Fragment(text, rarity, (under) => {
      const kinds = [...under, this.blockKind];
      const overload = overloadFor(command, kinds);
      const arity = overload ? overload.operands.length - 1 : 1;
      if (!under.slice(-arity).some((kind) => kind & body.wants)) return undefined;
      if (overload === undefined) {
        const step = this.mismatch(command, kinds);
        return step?.form === "whole" ? step : undefined;
      }
      // An overload that takes any value there would not run the block.
      if (!isSearched(overload) || overload.operands[arity].kinds === ANY_KIND) return undefined;
      const step =
        steps.get(overload) ??
        (body.stack === "any"
          ? running(
              body.isConditional && arity === 1 ? "branch" : "whole",
              body.gives,
              prints,
              body.inner?.symbol,
            )
          : computing(arity, body.gives, this.runner(fragment, arity, body.stack === "own"), prints));
      steps.set(overload, step);
      return step;
    });
    return fragment;
  }

  private step(fragment: Fragment, { implementation, operands, effects }: StackOverload): Step {
    const arity = operands.length;
    if (implementation.form === "rearrange") return rearranging(arity, implementation.order);
    const gives = implementation.form === "control" ? ANY_KIND : (implementation.returns ?? ANY_KIND);
    if (effects.includes("input")) return running(arity === 0 ? "fetch" : "whole", gives);
    // What prints the whole stack prints its top too, which is enough to rule it out.
    if (effects.includes("output")) return computing(1, 0, this.runner(fragment, 1, true), true);
    if (implementation.form === "stack" || arity > 2) {
      const takesNumbers = operands.every(({ kinds }) => kinds & this.kindOf(0));
      return takesNumbers ? this.tryOut(fragment) : running("whole", gives);
    }
    const isCall = implementation.form === "compute";
    return computing(
      arity,
      gives,
      isCall ? this.caller(implementation.action, arity) : this.runner(fragment, arity, false),
    );
  }

  /** An overload that is declared for any two values may still refuse some kinds, as a minimum does. */
  private refusesKinds({ operands, implementation }: StackOverload, kinds: readonly Kinds[]): boolean {
    const takesAnyTwo = operands.length === 2 && operands.every((type) => type.kinds === ANY_KIND);
    if (!takesAnyTwo || implementation.form !== "compute") return false;
    this.specimenValues ??= [0, ...this.run(this.opaque(this.specimens, EVERYDAY), [], NOWHERE).stack];
    const [second, top] = kinds
      .slice(-2)
      .map((kind) => this.specimenValues?.find((value) => this.kindOf(value) === kind));
    return (
      second !== undefined &&
      top !== undefined &&
      this.caller(implementation.action, 2)(top, second) === undefined
    );
  }

  /** The table does not say what a command does to the whole stack, so this looks. */
  private tryOut(fragment: Fragment): Step {
    const given: unknown[] = [11, 12, 13, 14, 2];
    const { stack, hasFailed } = this.run(fragment, [...given], NOWHERE);
    if (hasFailed) return running("whole");
    if (stack.length === 0) return running("clear");
    if (stack.every((value) => given.includes(value))) return running("select");
    return running("whole", this.kindOf(stack.at(-1)));
  }

  /** Runs code on its operands alone, so that the result holds for every stack that has them on top. */
  private runner(fragment: Fragment, arity: number, isIsolated: boolean): Step["compute"] {
    return (top, second) => {
      if (!isIsolated && (top instanceof Block || second instanceof Block)) return NEEDS_WHOLE_STACK;
      const operands = arity === 2 ? [second, top] : arity === 1 ? [top] : [];
      const { stack, printed, hasFailed, mayReachUnder } = this.run(fragment, operands, NOWHERE);
      if (mayReachUnder && !isIsolated) return NEEDS_WHOLE_STACK;
      if (hasFailed) return undefined;
      if (printed !== "") return new Aside(printed);
      return stack.length === 1 ? stack[0] : NEEDS_WHOLE_STACK;
    };
  }
}

function isOrderlyThroughout({ instructions }: Block): boolean {
  return instructions.every(
    ({ command, value }) =>
      (command === undefined || isOrderly(command)) &&
      (!(value instanceof Block) || isOrderlyThroughout(value)),
  );
}
