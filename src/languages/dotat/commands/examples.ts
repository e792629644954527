import type { Example } from "../../../core/commands.js";

// A value cannot be printed directly, so the examples build the code that prints it.

/** Code for the expression object of `tree`. */
export function quote(tree: string): string {
  return `0.d(q).a(x).e(${tree}).t(q)`;
}

/** A program that prints the text of an expression object. */
function show(code: string): string {
  return `${quote("0.p(x)")}.s(x).a(${code}).m(0)`;
}

/** A program that prints a number. */
export function showNumber(code: string): string {
  return show(`${code}.2t(0)`);
}

export function givesExpression(code: string, text: string, input?: string): Example {
  return [show(code), text, input, code];
}

export function givesNumber(code: string, number: string, input?: string): Example {
  return [showNumber(code), number, input, code];
}

export function givesNil(code: string): Example {
  return [`${code}.|(0.p(nil))`, "nil", undefined, code];
}
