import { spend } from "../../../core/meter.js";
import type { MethodTable } from "../method-table.js";
import type { Tree } from "../tree.js";
import { type Argument, type Code, type Definition, known, type Scope, Thunk, tableOf } from "../values.js";
import {
  ANYTHING,
  Analysis,
  INTEGERS,
  isCompilable,
  type Mode,
  modeOfAll,
  PLAIN,
  usedSet,
} from "./analyse.js";

/** A method compiled for one table and one mode. */
export interface Variant {
  readonly definition: Definition;
  readonly mode: Mode;
  /** Takes `self`, the arguments, `room` and `depth`; for compiled callers. */
  direct: ((...operands: never[]) => unknown) | undefined;
  /** For the interpreter. */
  code: Code | undefined;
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
  readonly analysis: Analysis;
  private readonly variants = new Map<Definition, (Variant | undefined)[]>();
  private readonly thunkModes = new Map<Tree, ThunkModes>();

  constructor(table: MethodTable) {
    this.analysis = new Analysis(table);
  }

  /** A method that is not pure has the one variant for any arguments. */
  variant(definition: Definition, mode: Mode): Variant {
    let variants = this.variants.get(definition);
    if (!variants) {
      variants = [undefined, undefined, undefined];
      this.variants.set(definition, variants);
    }
    variants[mode] ??=
      mode === ANYTHING || this.analysis.ofMethod(definition, mode)
        ? { definition, mode, direct: undefined, code: undefined }
        : this.variant(definition, ANYTHING);
    return variants[mode];
  }

  variantFor({ definition, args }: Scope): Variant {
    const best = this.variant(definition, INTEGERS);
    let mode = best.mode;
    for (let slot = 0; slot < args.length && mode !== ANYTHING; slot++) {
      const own = knownMode(args[slot]) ?? this.examine(args[slot] as Thunk);
      if (own > mode) mode = own;
    }
    return mode === best.mode ? best : this.variant(definition, mode);
  }

  /** Finds the mode of a thunk, after those of the thunks that it uses: they can be a long chain. */
  private examine(root: Thunk): Mode {
    const path = [root];
    for (;;) {
      spend(1);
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

  private modeOrObstacle({ tree, scope }: Thunk): Mode | Thunk {
    if (!scope || tableOf(scope.self) !== this.analysis.table || !isCompilable(scope.definition))
      return ANYTHING;
    const { definition, args } = scope;
    let entry = this.thunkModes.get(tree);
    if (entry?.definition !== definition) {
      entry = { definition, used: usedSet(tree, definition.parameters), modes: [undefined, undefined] };
      this.thunkModes.set(tree, entry);
    }
    let given: Mode = INTEGERS;
    for (let slot = 0; slot < args.length; slot++) {
      const mode = (entry.used >> slot) & 1 ? knownMode(args[slot]) : INTEGERS;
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
