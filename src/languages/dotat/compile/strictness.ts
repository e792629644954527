import { spendCode, spendStep } from "../../../core/work.js";
import { isNumeric, isOperator } from "../commands/define.js";
import type { CallNode, Tree } from "../syntax/tree.js";
import { type MethodTable, NUMBER } from "../values/method-table.js";
import { type Definition, methodIn, type Parameters } from "../values/value.js";
import { type DirectCall, directCall, inlineHelpers, MAX_BODY_SIZE, usedSet } from "./calls.js";

// What is known of all the arguments of a call. Each mode includes those before it.
/** Evaluating them has no effect, and gives plain numbers. */
export const INTEGERS = 0;
/** The same, but they may give plain nil. */
export const PLAIN = 1;
export const ANYTHING = 2;
export type Mode = typeof INTEGERS | typeof PLAIN | typeof ANYTHING;

const MAX_SUMMARIES = 1000;

/** The parameter set of an outcome that cannot happen: the unit of intersection. */
export const NEVER = -1;

/** What holds for an expression that has no effect and gives a plain value. Sets of parameters are bit masks. */
export interface Facts {
  /** Surely evaluated if the result is a number. */
  readonly ifNumber: number;
  /** Surely evaluated if the result is nil. */
  readonly ifNil: number;
  /** Perhaps first evaluated by a tail call, which must stay one. */
  readonly inTail: number;
}

const A_NUMBER: Facts = { ifNumber: 0, ifNil: NEVER, inTail: 0 };
const A_NIL: Facts = { ifNumber: NEVER, ifNil: 0, inTail: 0 };
const NO_RETURN: Facts = { ifNumber: NEVER, ifNil: NEVER, inTail: 0 };

interface Summary {
  readonly definition: Definition;
  readonly mode: Mode;
  facts: Facts | undefined;
  readonly callers: Set<Summary>;
}

/** The parameters that can be evaluated before the call without anybody being able to tell. */
export function strictSet({ ifNumber, ifNil, inTail }: Facts): number {
  return (ifNumber & ifNil) === NEVER ? 0 : ifNumber & ifNil & ~inTail;
}

export function modeOfAll(args: readonly Facts[]): Mode {
  return args.every(({ ifNil }) => ifNil === NEVER) ? INTEGERS : PLAIN;
}

/**
 * Finds which methods of one table are pure arithmetic, and which arguments they are sure to evaluate.
 * A recursive method starts from "never returns", and its facts are weakened until they hold.
 */
export class Analysis {
  readonly table: MethodTable;
  private readonly summaries = [new Map<Definition, Summary>(), new Map<Definition, Summary>()];
  private readonly bodies = new Map<Definition, Tree>();
  private readonly unsettled = new Set<Summary>();
  private current: Summary | undefined;

  constructor(table: MethodTable) {
    this.table = table;
  }

  /** The body as it is analysed and compiled. */
  bodyOf(definition: Definition): Tree {
    let body = this.bodies.get(definition);
    if (!body) {
      body = inlineHelpers(definition.body, this.table);
      if (body.size > MAX_BODY_SIZE) body = definition.body;
      this.bodies.set(definition, body);
    }
    return body;
  }

  /** Whether this is arithmetic on `@`, which then counts as its number. */
  isArithmeticOnSelf({ receiver, selector }: CallNode): boolean {
    return receiver.kind === "self" && isNumeric(methodIn(this.table, selector));
  }

  /** Undefined if the call may have an effect or give an object. */
  ofMethod(definition: Definition, mode: Mode): Facts | undefined {
    return this.settled(() => this.summarise(definition, mode));
  }

  ofTree(tree: Tree, parameters: Parameters, mode: Mode): Facts | undefined {
    return this.settled(() => this.examine(tree, parameters, mode));
  }

  private settled(question: () => Facts | undefined): Facts | undefined {
    for (;;) {
      this.current = undefined;
      const answer = question();
      if (this.unsettled.size === 0) return answer;
      for (const summary of this.unsettled) this.revise(summary);
    }
  }

  private revise(summary: Summary): void {
    spendStep();
    this.unsettled.delete(summary);
    const { definition, mode, facts: old } = summary;
    if (!old) return;
    this.current = summary;
    const body = this.bodyOf(definition);
    spendCode(body.size);
    const found = this.examine(body, definition.parameters, mode);
    const facts = found && {
      ifNumber: old.ifNumber & found.ifNumber,
      ifNil: old.ifNil & found.ifNil,
      inTail: old.inTail | found.inTail,
    };
    if (facts?.ifNumber === old.ifNumber && facts.ifNil === old.ifNil && facts.inTail === old.inTail) return;
    summary.facts = facts;
    for (const caller of summary.callers) this.unsettled.add(caller);
  }

  private summarise(definition: Definition, mode: Mode): Facts | undefined {
    if (mode === ANYTHING) return undefined;
    const summaries = this.summaries[mode];
    let summary = summaries.get(definition);
    if (!summary) {
      if (summaries.size >= MAX_SUMMARIES) return undefined;
      summary = { definition, mode, facts: NO_RETURN, callers: new Set() };
      summaries.set(definition, summary);
      this.unsettled.add(summary);
    }
    if (this.current) summary.callers.add(this.current);
    return summary.facts;
  }

  private examine(tree: Tree, parameters: Parameters, mode: Mode): Facts | undefined {
    if (tree.kind === "number") return A_NUMBER;
    if (tree.kind === "self") return undefined;
    if (tree.kind === "name") {
      const used = usedSet(tree, parameters);
      if (used === 0) return A_NIL;
      return mode === ANYTHING
        ? undefined
        : { ifNumber: used, ifNil: mode === INTEGERS ? NEVER : used, inTail: used };
    }
    const direct = directCall(tree, this.table);
    if (direct) return this.examineCall(direct, parameters, mode);
    if (!isOperator(tree.selector)) return undefined;
    const { name, builtins } = tree.selector;
    const builtin = builtins[NUMBER];
    const left = this.isArithmeticOnSelf(tree) ? A_NUMBER : this.examine(tree.receiver, parameters, mode);
    if (!left) return undefined;
    if (name === "~") return { ifNumber: left.ifNil, ifNil: left.ifNumber, inTail: 0 };
    const { argument } = tree;
    const right =
      isNumeric(builtin) && argument.kind === "self" ? A_NUMBER : this.examine(argument, parameters, mode);
    if (!right) return undefined;
    if (isNumeric(builtin)) {
      const both = left.ifNumber | (right.ifNumber & right.ifNil);
      const cannotFail =
        builtin.form === "arithmetic" || (builtin.form === "division" && isNonZero(argument));
      return { ifNumber: both, ifNil: cannotFail ? left.ifNil : left.ifNil & both, inTail: 0 };
    }
    const before = name === "&" ? left.ifNumber : left.ifNil;
    return {
      ifNumber: (before | right.ifNumber) & (name === "&" ? NEVER : left.ifNumber),
      ifNil: (before | right.ifNil) & (name === "&" ? left.ifNil : NEVER),
      inTail: right.inTail & ~before,
    };
  }

  private examineCall(
    { definition, args }: DirectCall,
    parameters: Parameters,
    mode: Mode,
  ): Facts | undefined {
    const given = args.map((argument) => this.examine(argument, parameters, mode));
    if (!given.every((facts) => facts !== undefined)) return undefined;
    const callee = this.summarise(definition, modeOfAll(given));
    if (!callee) return undefined;
    const through = (set: number, pick: (facts: Facts) => number): number =>
      set === NEVER
        ? NEVER
        : given.reduce((all, facts, slot) => ((set >> slot) & 1 ? all | pick(facts) : all), 0);
    const evaluated = ({ ifNumber, ifNil }: Facts): number => ifNumber & ifNil;
    return {
      ifNumber: through(callee.ifNumber, evaluated),
      ifNil: through(callee.ifNil, evaluated),
      inTail: through(callee.inTail, ({ inTail }) => inTail),
    };
  }
}

export function isNonZero(tree: Tree): boolean {
  return tree.kind === "number" && tree.value !== 0;
}
