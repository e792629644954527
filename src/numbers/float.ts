/** A double, boxed so that a plain JavaScript number is always an integer. */
export class Float {
  /**
   * Starting as a double, the field never changes its representation in V8, which would migrate each float made so far:
   * dividing 100,000 whole floats took 4 times as long.
   */
  readonly value: number = Number.NaN;

  constructor(value: number) {
    this.value = value;
  }
}

export const EXPONENT_BIAS = 1023;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** Such a double has fewer than 53 significant bits. */
export function isSubnormal(value: number): boolean {
  return value !== 0 && Math.abs(value) < SMALLEST_NORMAL;
}
