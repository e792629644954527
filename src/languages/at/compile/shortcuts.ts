// V8 inlines only so much into one function. With these, a loop of a dozen arithmetic commands is 1.6 times as fast.

/** What a command gives for safe integers, as an expression in doubles. It holds wherever the result is safe too. */
export type Shortcut = (x: string, y: string) => string;

export const addition: Shortcut = (x, y) => `${x} + ${y}`;
export const subtraction: Shortcut = (x, y) => `${x} - ${y}`;
/** Adding zero turns -0 into 0. */
export const multiplication: Shortcut = (x, y) => `${x} * ${y} + 0`;
export const successor: Shortcut = (x) => `${x} + 1`;
export const predecessor: Shortcut = (x) => `${x} - 1`;
