/** A finite double as sign, digits and exponent: `-1.25e3` is "-", "125" and 3. */
export interface Decimal {
  readonly sign: "" | "-";
  /** Without trailing zeros; "0" for zero. */
  readonly digits: string;
  readonly exponent: number;
}

/** The fewest digits that read back as the same double. */
export function shortestDecimal(value: number): Decimal {
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return { sign, digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

/** Without an exponent; a whole value ends in `wholeSuffix`, such as ".0". */
export function spellPositional({ sign, digits, exponent }: Decimal, wholeSuffix: string): string {
  if (exponent < 0) return `${sign}0.${"0".repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return sign + digits.padEnd(exponent + 1, "0") + wholeSuffix;
  return `${sign}${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}

/** With a signed exponent of two digits or more; a one-digit mantissa ends in `wholeSuffix`. */
export function spellScientific({ sign, digits, exponent }: Decimal, wholeSuffix: string): string {
  const mantissa = spellPositional({ sign, digits, exponent: 0 }, wholeSuffix);
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
}

/** As Python's `repr` spells a float. */
export function spellLikePython(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const decimal = shortestDecimal(value);
  const isModerate = decimal.exponent >= -4 && decimal.exponent < 16;
  return isModerate ? spellPositional(decimal, ".0") : spellScientific(decimal, "");
}
