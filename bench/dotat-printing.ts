/** .@ code that prints the number that the given code gives, or "nil". */
export function printed(code: string): string {
  return `0.d(o).a(v).e(v.~(0).&(0.p(nil)).|(0.d(w).a(x).e(0.p(x)).t(w).s(x).a(v.2t(0)).m(0))).o(${code})`;
}
