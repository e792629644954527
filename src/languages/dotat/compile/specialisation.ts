import { spendStep } from "../../../core/work.js";
import type { State } from "../run/state.js";
import type { Node } from "../syntax/tree.js";
import {
  ANYTHING,
  type Argument,
  type Callee,
  type Code,
  type Entry,
  type Environment,
  INTEGERS,
  known,
  type Mode,
  PLAIN,
  type Thunk,
} from "../values/environment.js";
import type { MethodTable } from "../values/method-table.js";
import { type Definition, methodsOf, type Value } from "../values/value.js";
import { hasDirectCall, hasSlot, isCompilable, MAX_BODY_SIZE, usedSet } from "./calls.js";
import { leadingSlot, NO_SLOT } from "./leading.js";
import { modeOfAll, StrictnessAnalysis, strictSet } from "./strictness.js";

/** Runs a call and those that recur from it, with their frames in `stack`, which may hold leftovers. */
export type HeapCode = (
  environment: Environment,
  room: number,
  depth: number,
  stack: unknown[],
) => Value | undefined;

/** A method compiled for one table and one mode. */
export interface Variant extends Callee {
  readonly specialisation: Specialisation;
  readonly body: Node;
  readonly mode: Mode;
  /** The parameters that its callers evaluate, as a bit mask. */
  readonly strict: number;
  /** The one among them, if any, that even a caller with effects can evaluate. */
  readonly leading: number;
  /** Whether it pays to find out if arguments that are not doubles suit this variant all the same. */
  readonly examinesArguments: boolean;
  /** What its code calls directly, apart from its own loop. */
  readonly callees: Set<Variant>;
  /** Takes `self`, the arguments, `room` and `depth`; for compiled callers. */
  direct: ((...operands: never[]) => unknown) | undefined;
  code: Code | undefined;
  /** Only in the variant for integers, or else the only one. It picks the variant. */
  entry: Entry | undefined;
  /** For when the native stack is full; null if there can be none. */
  heapCode: HeapCode | null | undefined;
}

/** The methods that call and are called by this one, itself first; undefined if there are none or too many. */
export function cycleOf(start: Variant): Variant[] | undefined {
  const callers = new Map<Variant, Variant[]>([[start, []]]);
  for (const caller of callers.keys()) {
    spendStep();
    for (const callee of caller.callees) {
      if (!callers.get(callee)?.push(caller)) callers.set(callee, [caller]);
    }
  }
  const members = new Set([start]);
  for (const member of members) for (const caller of callers.get(member) ?? []) members.add(caller);
  const size = [...members].reduce((sum, { body }) => sum + body.size, 0);
  return callers.get(start)?.length && size <= MAX_BODY_SIZE ? [...members] : undefined;
}

/** The modes of the thunks of one tree, by the mode of the parameters that it uses. */
interface ThunkModes {
  readonly definition: Definition;
  readonly used: number;
  readonly modes: (Mode | undefined)[];
}

/** Undefined for a thunk that has not been examined. */
function knownMode(argument: Argument): Mode | undefined {
  const value = known(argument);
  if (value === undefined) return (argument as Thunk).mode;
  return typeof value !== "object" ? INTEGERS : value === null ? PLAIN : ANYTHING;
}

function isDouble(argument: Argument): boolean {
  return typeof argument === "number";
}

/** What the compiler knows and has made for the methods of one table. */
export class Specialisation {
  readonly analysis: StrictnessAnalysis;
  private readonly variants = new Map<Definition, (Variant | undefined)[]>();
  private readonly thunkModes = new Map<Node, ThunkModes>();

  constructor(table: MethodTable, state: State) {
    this.analysis = new StrictnessAnalysis(table, state);
  }

  /** A method that is not pure has the one variant for any arguments. */
  variant(definition: Definition, mode: Mode): Variant {
    let variants = this.variants.get(definition);
    if (!variants) {
      variants = [undefined, undefined, undefined];
      this.variants.set(definition, variants);
    }
    variants[mode] ??= this.newVariant(definition, mode);
    return variants[mode];
  }

  variantFor({ definition, args }: Environment): Variant {
    const best = this.variant(definition, INTEGERS);
    let mode = best.mode;
    if (mode !== ANYTHING && !best.examinesArguments)
      return args.every(isDouble) ? best : this.variant(definition, ANYTHING);
    for (let slot = 0; slot < args.length && mode !== ANYTHING; slot++) {
      const own = knownMode(args[slot]) ?? this.examine(args[slot] as Thunk);
      if (own > mode) mode = own;
    }
    return mode === best.mode ? best : this.variant(definition, mode);
  }

  private newVariant(definition: Definition, mode: Mode): Variant {
    const facts = this.analysis.ofMethod(definition, mode);
    if (!facts && mode !== ANYTHING) return this.variant(definition, ANYTHING);
    const { table } = this.analysis;
    const body = this.analysis.bodyOf(definition);
    const slot = leadingSlot(definition, this.analysis);
    const leading = slot === NO_SLOT ? 0 : 1 << slot;
    const strict = leading | (facts ? strictSet(facts) : 0);
    return {
      specialisation: this,
      definition,
      arity: definition.parameters.names.length,
      body,
      mode,
      strict,
      leading,
      examinesArguments: strict !== leading && hasDirectCall(body, table),
      callees: new Set(),
      direct: undefined,
      code: undefined,
      entry: undefined,
      heapCode: undefined,
    };
  }

  /** Finds the mode of a thunk, after those of the thunks that it uses: they can be a long chain. */
  private examine(root: Thunk): Mode {
    const path = [root];
    for (;;) {
      spendStep();
      const thunk = path[path.length - 1];
      const found = this.modeOrObstacle(thunk);
      if (typeof found === "object") path.push(found);
      else {
        thunk.mode = found;
        path.pop();
        if (path.length === 0) return found;
      }
    }
  }

  private modeOrObstacle({ tree, environment }: Thunk): Mode | Thunk {
    if (
      !environment ||
      methodsOf(environment.self) !== this.analysis.table ||
      !isCompilable(environment.definition)
    )
      return ANYTHING;
    const { definition, args } = environment;
    let entry = this.thunkModes.get(tree);
    if (entry?.definition !== definition) {
      entry = { definition, used: usedSet(tree, definition.parameters), modes: [undefined, undefined] };
      this.thunkModes.set(tree, entry);
    }
    let given: Mode = INTEGERS;
    for (let slot = 0; slot < args.length; slot++) {
      const mode = hasSlot(entry.used, slot) ? knownMode(args[slot]) : INTEGERS;
      if (mode === undefined) return args[slot] as Thunk;
      if (mode === ANYTHING) return ANYTHING;
      if (mode === PLAIN) given = PLAIN;
    }
    if (entry.modes[given] === undefined) {
      const facts = this.analysis.ofTree(tree, definition.parameters, given);
      entry.modes[given] = facts ? modeOfAll([facts]) : ANYTHING;
    }
    return entry.modes[given] as Mode;
  }
}
