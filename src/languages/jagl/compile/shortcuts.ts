import { comparison, type Shortcut } from "../../../stack/compile/shortcuts.js";

const asBit = (test: string): string => `(${test} ? 1 : 0)`;

export const isEqual: Shortcut = comparison("===", asBit);
export const isLess: Shortcut = comparison("<", asBit);
export const isGreater: Shortcut = comparison(">", asBit);
