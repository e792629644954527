import { isNumeric, type Numeric } from "../../../numbers/complex.js";
import type { Integer } from "../../../numbers/integer.js";
import { isInteger, isReal, type Real } from "../../../numbers/real.js";
import { anyType, type Kinds, overloadForms, type StackType } from "../../../stack/commands/define.js";
import type { State } from "../run/state.js";
import { List } from "../values/list.js";
import * as values from "../values/value.js";
import { CodeBlock, kindOf, type Value } from "../values/value.js";

export const { overload, consume, onStack, rearrange, control } = overloadForms<Value, State>();

function ofKinds<T>(name: string, kinds: Kinds): StackType<T> {
  return {
    name,
    kinds,
    test: (value): value is T => value !== undefined && (kindOf(value as Value) & kinds) !== 0,
  };
}

export const any = anyType<Value>("value");
export const number: StackType<Numeric> = { name: "number", kinds: values.NUMBER, test: isNumeric };
export const real: StackType<Real> = { name: "real number", kinds: values.REAL, test: isReal };
export const integer: StackType<Integer> = { name: "integer", kinds: values.INTEGER, test: isInteger };

export const string: StackType<string> = {
  ...ofKinds<string>("string", values.STRING),
  guard: (value) => `typeof ${value} === "string"`,
};

export const array: StackType<List> = {
  name: "array",
  kinds: values.ARRAY,
  test: (value) => value instanceof List,
};

export const block: StackType<CodeBlock> = {
  name: "block",
  kinds: values.BLOCK,
  test: (value) => value instanceof CodeBlock,
};

/** A string is accepted for a block wherever it could mean nothing else. */
export const code = ofKinds<CodeBlock | string>("block", values.BLOCK | values.STRING);
export const boolean = ofKinds<boolean>("boolean", values.BOOLEAN);
export const nil = ofKinds<null>("nil value", values.NIL);
export const scalar = ofKinds<Numeric | null>("number", values.NUMBER | values.NIL);
export const nonNumber = ofKinds<Exclude<Value, Numeric>>("non-number", any.kinds & ~values.NUMBER);

export const givesNumber = { returns: values.NUMBER };
export const givesInteger = { returns: values.INTEGER };
export const givesBoolean = { returns: values.BOOLEAN };
export const givesString = { returns: values.STRING };
export const givesArray = { returns: values.ARRAY };
