// What the workloads of several languages, and their plain JavaScript, have in common.

export const PANGRAM = "The quick brown fox jumps over the lazy dog 0123456789\n";

export function range(from: number, to: number): number[] {
  const items: number[] = new Array(to - from);
  for (let index = 0; index < items.length; index++) items[index] = from + index;
  return items;
}

export function sum(items: readonly number[]): number {
  return items.reduce((total, item) => total + item, 0);
}

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

export function fraction(numerator: number, denominator: number): string {
  const common = gcd(Math.abs(numerator), denominator);
  return common === denominator ? `${numerator / common}` : `${numerator / common}/${denominator / common}`;
}

/** As Python and Ruby print a float of moderate size. */
export function float(value: number): string {
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

export function factorial(last: number): bigint {
  let product = 1n;
  for (let factor = 2; factor <= last; factor++) product *= BigInt(factor);
  return product;
}

export function linesOf(text: string): string[] {
  return text.split("\n").slice(0, -1);
}

export function codesOf(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
  return codes;
}

/** Evaluates postfix code of natural numbers, `*` and `%`. */
export function evaluatePostfix(code: string): number {
  const stack: number[] = [];
  for (const token of code.match(/\d+|\S/g) ?? []) {
    if (token === "*" || token === "%") {
      const right = stack.pop() ?? 0;
      const left = stack.pop() ?? 0;
      stack.push(token === "*" ? left * right : left % right);
    } else stack.push(Number(token));
  }
  return stack[0];
}
