import { comparison, type Guard, type Shortcut } from "../../../stack/compile/shortcuts.js";

export const equal = comparison("===");
export const notEqual = comparison("!==");
export const lessThan = comparison("<");
export const atMost = comparison("<=");
export const greaterThan = comparison(">");
export const atLeast = comparison(">=");

export const minimum: Shortcut = (a, b) => ({ value: `${b} < ${a} ? ${b} : ${a}` });
export const maximum: Shortcut = (a, b) => ({ value: `${b} > ${a} ? ${b} : ${a}` });

/** A loop of cheap string commands takes 1.3 to 1.7 times as long with a call in its place. */
export const stringGuard: Guard = (value) => `typeof ${value} === "string"`;
