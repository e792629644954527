import { gcd } from "../../../../numbers/gcd.js";
import { type Integer, multiply, quotient, subtract } from "../../../../numbers/integer.js";
import {
  divideRationals,
  multiplyRationals,
  Rational,
  subtractRationals,
} from "../../../../numbers/rational.js";

const HIGHEST_DEGREE = 8;
/** Points beyond those that settle a polynomial must lie on it too, or any data would have one. */
const SPARE_POINTS = 2;
export const MOST_POINTS = HIGHEST_DEGREE + 1 + SPARE_POINTS;

export type Point = readonly [x: Integer, y: Integer];

/** By Newton's divided differences; the constant comes first. */
function coefficientsThrough(points: readonly Point[]): Rational[] | undefined {
  const whole = (value: Integer): Rational => new Rational(value, 1);
  const leading: Rational[] = [];
  let row = points.map(([, y]) => whole(y));
  while (row.some(({ numerator }) => numerator !== 0)) {
    if (row.length <= SPARE_POINTS) return undefined;
    const [above, order] = [row, leading.push(row[0])];
    const width = (index: number): Rational => whole(subtract(points[index + order][0], points[index][0]));
    row = above
      .slice(1)
      .map((value, index) => divideRationals(subtractRationals(value, above[index]), width(index)));
  }
  let coefficients: Rational[] = [];
  for (let order = leading.length - 1; order >= 0; order--) {
    const [higher, x] = [coefficients, whole(points[order][0])];
    coefficients = [leading[order], ...higher].map((coefficient, degree) =>
      subtractRationals(coefficient, multiplyRationals(higher[degree] ?? whole(0), x)),
    );
  }
  return coefficients;
}

function shortest(texts: readonly string[]): string {
  return texts.reduce((best, text) => (text.length < best.length ? text : best));
}

function term(coefficient: Integer, degree: number, name: string): string {
  const power = shortest([name.repeat(degree), `${name}**${degree}`]);
  const digits = `${coefficient}`;
  return (degree > 0 && /^-?1$/.test(digits) ? digits.slice(0, -1) : digits) + power;
}

/** A positive term in front saves its sign. */
function sumOf(terms: readonly string[]): string {
  const [negative, positive] = [true, false].map((sign) =>
    terms.filter((text) => text.startsWith("-") === sign),
  );
  return positive.join("+") + negative.join("") || "0";
}

/** Term by term, or with the variable taken out of the higher terms, as in Horner's rule. */
function spellWhole(coefficients: readonly Integer[], name: string): string {
  const terms = coefficients.flatMap((coefficient, degree) =>
    coefficient === 0 ? [] : [term(coefficient, degree, name)],
  );
  const [constant, ...higher] = coefficients;
  if (higher.length < 2) return sumOf(terms);
  const nested = [`(${spellWhole(higher, name)})*${name}`, ...(constant === 0 ? [] : [`${constant}`])];
  return shortest([sumOf(terms), sumOf(nested)]);
}

/** Ways to write the polynomial through these points, if there is one. Those that divide early may round. */
export function polynomialsThrough(given: readonly Point[], name: string): string[] {
  const coefficients = coefficientsThrough([...new Map(given)].slice(0, MOST_POINTS));
  if (!coefficients) return [];
  const common = coefficients.reduce(
    (multiple: Integer, { denominator }) =>
      multiply(multiple, quotient(denominator, gcd(multiple, denominator))),
    1,
  );
  const wholes = coefficients.map(({ numerator, denominator }) =>
    multiply(numerator, quotient(common, denominator)),
  );
  if (common === 1) return [spellWhole(wholes, name)];
  const divided = coefficients.flatMap(({ numerator, denominator }, degree) =>
    numerator === 0 ? [] : [term(numerator, degree, name) + (denominator === 1 ? "" : `/${denominator}`)],
  );
  const higher = `(${spellWhole(wholes.slice(1), name)})`;
  const factored = wholes[0] === 0 ? [`${higher}*${name}/${common}`, `${higher}/${common}${name}`] : [];
  return [`(${spellWhole(wholes, name)})/${common}`, sumOf(divided), ...factored];
}
