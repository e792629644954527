// A strictness analysis, with a purity analysis in the same walk. Arguments are lazy, and a thunk costs far more
// than the arithmetic that it delays. But if a method has no effect and is sure to evaluate a parameter, its
// caller can evaluate that argument first, and pass a bare number: the method is "strict" in that parameter.
//
// Programs branch on nil, so `Facts` has two sets: the parameters that were surely evaluated if a tree gave a
// number, and those if it gave nil. For a sum from 1 to n, called with integers:
//
//     d(f).a(n).a(t).e( n.=(0).&(t).|(@.f(n.-(1)).a(t.+(n))) )
//
//     tree             if a number   if nil
//     n.=(0)           {n}           {n}
//     n.=(0).&(t)      {n, t}        {n}      it is a number only by way of t
//     @.f(…).a(…)      never         never    the first guess for a recursive call: it never returns
//     the whole body   {n, t}        never    what the two sides of | have in common
//
// The second round uses that last row for the call. It then evaluates n.-(1) and t.+(n), which is {n, t}, and the
// body comes out as before: a fixed point. So f is strict in both, and its loop makes no thunks.

import { spendCode, spendStep } from "../../../core/work.js";
import { isNumeric, type Logic, type NumericOverload, type Outcome } from "../commands/define.js";
import { foldConstants } from "../run/constants.js";
import type { State } from "../run/state.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { ANYTHING, INTEGERS, type Mode, PLAIN } from "../values/environment.js";
import { type MethodTable, NUMBER } from "../values/method-table.js";
import { type Definition, methodIn, type Parameters } from "../values/value.js";
import { type DirectCall, directCall, hasSlot, inlineHelpers, MAX_BODY_SIZE, usedSet } from "./calls.js";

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

/** The current guess at the facts of a method, for arguments of one mode. */
interface Summary {
  readonly definition: Definition;
  readonly mode: Mode;
  /** Undefined once it is known that the method may have an effect or give an object. */
  facts: Facts | undefined;
  /** The summaries that rest on this one, and so are revised when it changes. */
  readonly callers: Set<Summary>;
}

/** What a tree's variables stand for. */
interface Assumptions {
  readonly parameters: Parameters;
  readonly mode: Mode;
}

/** Surely evaluated, whatever the result. */
function evaluated({ ifNumber, ifNil }: Facts): number {
  return ifNumber & ifNil;
}

/** The facts of code that runs once the parameters in `before` have been evaluated. */
function after(before: number, { ifNumber, ifNil, inTail }: Facts): Facts {
  return { ifNumber: before | ifNumber, ifNil: before | ifNil, inTail: inTail & ~before };
}

/** What holds whichever of the two runs. */
function either(one: Facts, other: Facts): Facts {
  return {
    ifNumber: one.ifNumber & other.ifNumber,
    ifNil: one.ifNil & other.ifNil,
    inTail: one.inTail | other.inTail,
  };
}

function isSame(one: Facts, other: Facts): boolean {
  return one.ifNumber === other.ifNumber && one.ifNil === other.ifNil && one.inTail === other.inTail;
}

/** Turns a set of a callee's parameters into one of the caller's, given such a set for each argument. */
function throughArguments(calleeSet: number, argumentSets: readonly number[]): number {
  if (calleeSet === NEVER) return NEVER;
  return argumentSets.reduce((all, set, slot) => (hasSlot(calleeSet, slot) ? all | set : all), 0);
}

/** The parameters that can be evaluated before the call without anybody being able to tell. */
export function strictSet(facts: Facts): number {
  return evaluated(facts) === NEVER ? 0 : evaluated(facts) & ~facts.inTail;
}

export function modeOfAll(args: readonly Facts[]): Mode {
  return args.every(({ ifNil }) => ifNil === NEVER) ? INTEGERS : PLAIN;
}

/** Analyses the methods of one table, on demand. A worklist weakens their summaries until all of them hold. */
export class StrictnessAnalysis {
  readonly table: MethodTable;
  private readonly state: State;
  private readonly summaries = [new Map<Definition, Summary>(), new Map<Definition, Summary>()];
  private readonly bodies = new Map<Definition, Node>();
  private readonly unsettled = new Set<Summary>();
  /** The summary that is being revised. */
  private current: Summary | undefined;

  constructor(table: MethodTable, state: State) {
    this.table = table;
    this.state = state;
  }

  /** The body as it is analysed and compiled. */
  bodyOf(definition: Definition): Node {
    let body = this.bodies.get(definition);
    if (!body) {
      foldConstants(definition.body, this.state);
      body = inlineHelpers(definition.body, this.table, this.state);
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

  ofTree(tree: Node, parameters: Parameters, mode: Mode): Facts | undefined {
    return this.settled(() => this.examine(tree, { parameters, mode }));
  }

  /** Asking may start new summaries, so the question is asked again once they have reached their fixed point. */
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
    const found = this.examine(body, { parameters: definition.parameters, mode });
    const facts = found && either(old, found);
    if (facts && isSame(facts, old)) return;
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

  private examine(tree: Node, given: Assumptions): Facts | undefined {
    if (tree.kind === "number") return A_NUMBER;
    if (tree.kind === "self") return undefined;
    if (tree.kind === "name") {
      const used = usedSet(tree, given.parameters);
      if (used === 0) return A_NIL;
      if (given.mode === ANYTHING) return undefined;
      return { ifNumber: used, ifNil: given.mode === INTEGERS ? NEVER : used, inTail: used };
    }
    const direct = directCall(tree, this.table);
    if (direct) return this.examineCall(direct, given);
    const { logic, overloads } = tree.selector;
    if (logic) return this.examineLogic(tree, logic, given);
    const overload = overloads[NUMBER];
    return isNumeric(overload) ? this.examineNumeric(tree, overload, given) : undefined;
  }

  private examineLogic(call: CallNode, { ifTrue, ifNil }: Logic, given: Assumptions): Facts | undefined {
    const receiver = this.examine(call.receiver, given);
    if (!receiver) return undefined;
    const whenTrue = this.examineOutcome(call, ifTrue, given);
    const whenNil = this.examineOutcome(call, ifNil, given);
    return whenTrue && whenNil && either(after(receiver.ifNumber, whenTrue), after(receiver.ifNil, whenNil));
  }

  private examineOutcome(call: CallNode, outcome: Outcome, given: Assumptions): Facts | undefined {
    if (outcome === "argument") return this.examine(call.argument, given);
    return outcome === "nil" ? A_NIL : A_NUMBER;
  }

  /** The argument is evaluated only after a receiver that is a number. */
  private examineNumeric(call: CallNode, { form }: NumericOverload, given: Assumptions): Facts | undefined {
    const left = this.isArithmeticOnSelf(call) ? A_NUMBER : this.examine(call.receiver, given);
    if (!left) return undefined;
    const right = call.argument.kind === "self" ? A_NUMBER : this.examine(call.argument, given);
    if (!right) return undefined;
    const both = left.ifNumber | evaluated(right);
    const cannotFail = form === "arithmetic" || (form === "division" && isNonZero(call.argument));
    return { ifNumber: both, ifNil: cannotFail ? left.ifNil : left.ifNil & both, inTail: 0 };
  }

  /** A call evaluates what the arguments do that the callee evaluates. */
  private examineCall(direct: DirectCall, given: Assumptions): Facts | undefined {
    const args = direct.args.map((argument) => this.examine(argument, given));
    if (!args.every((facts) => facts !== undefined)) return undefined;
    const callee = this.summarise(direct.definition, modeOfAll(args));
    if (!callee) return undefined;
    const surely = args.map(evaluated);
    const inTail = args.map((facts) => facts.inTail);
    return {
      ifNumber: throughArguments(callee.ifNumber, surely),
      ifNil: throughArguments(callee.ifNil, surely),
      inTail: throughArguments(callee.inTail, inTail),
    };
  }
}

export function isNonZero(tree: Node): boolean {
  return tree.kind === "number" && tree.value !== 0;
}
