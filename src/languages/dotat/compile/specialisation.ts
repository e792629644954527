import { spendStep } from "../../../core/work.js";
import type { Node } from "../syntax/tree.js";
import {
  ANYTHING,
  type Argument,
  type Code,
  type Environment,
  INTEGERS,
  known,
  type Mode,
  PLAIN,
  Thunk,
} from "../values/environment.js";
import type { MethodTable } from "../values/method-table.js";
import { type Definition, tableOf } from "../values/value.js";
import { hasSlot, isCompilable, MAX_BODY_SIZE, usedSet } from "./calls.js";
import { modeOfAll, StrictnessAnalysis, strictSet } from "./strictness.js";

/** A method compiled for one table and one mode. */
export interface Variant {
  readonly specialisation: Specialisation;
  readonly definition: Definition;
  readonly body: Node;
  readonly mode: Mode;
  /** The parameters that its callers evaluate, as a bit mask. */
  readonly strict: number;
  /** What its code calls directly, apart from its own loop. */
  readonly callees: Set<Variant>;
  /** Takes `self`, the arguments, `room` and `depth`; for compiled callers. */
  direct: ((...operands: never[]) => unknown) | undefined;
  code: Code | undefined;
  /** For when the native stack is full; null if there can be none. */
  heapCode: Code | null | undefined;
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

/** What the compiler knows and has made for the methods of one table. */
export class Specialisation {
  readonly analysis: StrictnessAnalysis;
  private readonly variants = new Map<Definition, (Variant | undefined)[]>();
  private readonly thunkModes = new Map<Node, ThunkModes>();

  constructor(table: MethodTable) {
    this.analysis = new StrictnessAnalysis(table);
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
    for (let slot = 0; slot < args.length && mode !== ANYTHING; slot++) {
      const own = knownMode(args[slot]) ?? this.examine(args[slot] as Thunk);
      if (own > mode) mode = own;
    }
    return mode === best.mode ? best : this.variant(definition, mode);
  }

  private newVariant(definition: Definition, mode: Mode): Variant {
    const facts = this.analysis.ofMethod(definition, mode);
    if (!facts && mode !== ANYTHING) return this.variant(definition, ANYTHING);
    return {
      specialisation: this,
      definition,
      body: this.analysis.bodyOf(definition),
      mode,
      strict: facts ? strictSet(facts) : 0,
      callees: new Set(),
      direct: undefined,
      code: undefined,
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
      if (found instanceof Thunk) path.push(found);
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
      tableOf(environment.self) !== this.analysis.table ||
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
