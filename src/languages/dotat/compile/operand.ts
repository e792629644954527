import { membersOf } from "../../../codegen/members.js";
import type { MethodTable } from "../values/method-table.js";
import type { Definition, Instance } from "../values/value.js";

/** A result in generated code. Its text has no effect, so it can be written any number of times. */
export interface Operand {
  readonly code: string;
  /** A literal is a double. A literal and a constant (`self` is one) keep their value across any call. */
  readonly storage: "literal" | "constant" | "parameter" | "local";
  /** Known to be a plain number, of any size; otherwise it may be any object. */
  readonly isInteger: boolean;
  /** Its methods, where they are known. */
  readonly table?: MethodTable;
}

export const ZERO: Operand = { code: "0", storage: "literal", isInteger: true };
export const NULL: Operand = { code: "null", storage: "constant", isInteger: false };
export const SELF_OPERAND: Operand = { code: "self", storage: "constant", isInteger: false };
/** Stands for the result of code that has jumped away. */
export const UNREACHABLE = ZERO;

export function parameter(slot: number): Operand {
  return { code: `p${slot}`, storage: "parameter", isInteger: false };
}

export function parametersOf({ parameters }: Definition): Operand[] {
  return parameters.names.map((_, slot) => parameter(slot));
}

export function isVariable({ storage }: Operand): boolean {
  return storage === "parameter" || storage === "local";
}

export function asInteger({ code, storage }: Operand): Operand {
  return { code, storage, isInteger: true };
}

export function listOf(operands: readonly Operand[]): string {
  return operands.map(({ code }) => code).join(", ");
}

export function isPlainNumber({ code }: Operand): string {
  return `typeof ${code} !== "object"`;
}

/** A condition on the table of what is neither a plain number nor nil. */
function tableTest({ code }: Operand, test: string): string {
  return `typeof ${code} === "object" && ${code} !== null && ${membersOf<Instance>(code).table} ${test}`;
}

export function isThunk(operand: Operand): string {
  return tableTest(operand, "=== undefined");
}

export function someInstance(operands: readonly Operand[]): string {
  const unknown = operands.filter(({ isInteger, storage }) => !isInteger && storage !== "literal");
  return unknown.map((operand) => tableTest(operand, "!== undefined")).join(" || ") || "false";
}

/** A condition for all the operands to be doubles, and for the further conditions to hold. */
export function allDoubles(operands: readonly Operand[], ...further: readonly string[]): string {
  const unknown = operands.filter(({ storage }) => storage !== "literal");
  return [...unknown.map(({ code }) => `typeof ${code} === "number"`), ...further].join(" && ") || "true";
}

/** A place that generated code can jump to. */
export interface Target {
  /** Gives the statement that jumps there. Asking for it is what makes the place reachable. */
  jump(): string;
}

/** What surrounds an expression. */
export interface Context {
  /** Where to go if the result is plain nil. */
  readonly ifNil: Target;
  /** The operands that are still needed afterwards; undefined in tail position. */
  readonly live: readonly Operand[] | undefined;
  /** In an argument that is evaluated early: where to go if that turns out not to be cheap. */
  readonly ifCostly: Target | undefined;
}

/** The context of a subexpression that is not in tail position. */
export function inside(outer: Context, ifNil: Target, ...live: readonly Operand[]): Context {
  return { ifNil, live: [...(outer.live ?? []), ...live], ifCostly: outer.ifCostly };
}
