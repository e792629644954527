import { comparison, type Shortcut } from "../../../stack/compile/shortcuts.js";

const asBit = (test: string): string => `(${test} ? 1 : 0)`;

export const isEqual: Shortcut = comparison("===", asBit);
export const isLess: Shortcut = comparison("<", asBit);
export const isGreater: Shortcut = comparison(">", asBit);

export const isFalse: Shortcut = (a) => isEqual(a, 0);
export const areBothTrue: Shortcut = (a, b) => ({ value: asBit(`${a} !== 0 && ${b} !== 0`) });
export const isEitherTrue: Shortcut = (a, b) => ({ value: asBit(`${a} !== 0 || ${b} !== 0`) });
