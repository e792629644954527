// Random programs for the tests of golf's search over expressions. `random` is a seeded `Random`.

export const pick = (random, items) => items[random.below(items.length)];

/** An Algebraic expression over these atoms, with brackets at random. It may not parse. */
export function algebraicExpression(random, depth, atoms) {
  const inner = () => algebraicExpression(random, depth - 1 - random.below(2), atoms);
  if (depth <= 0) return pick(random, atoms);
  const choice = random.below(12);
  if (choice === 0) return `-${inner()}`;
  if (choice <= 2) return `(${inner()})`;
  return inner() + pick(random, ["+", "-", "*", "/", "%", "%", "**", "&", "|", ""]) + inner();
}

/** An Algebraic program with functions, early returns, output, assignments and much to spare. */
export function algebraicProgram(random) {
  const names = random.shuffled(["FOO", "BAR", "Q"]).slice(0, random.below(4));
  const expression = (depth, variables, callable) => {
    const inner = () => expression(depth - 1 - random.below(2), variables, callable);
    if (depth <= 0)
      return pick(random, [...variables, ...variables, "0", "1", "2", "007", "2.50", "1000000"]);
    const choice = random.below(10);
    if (choice === 0) return `-${inner()}`;
    if (choice === 1) return `(${pick(random, variables)} ** 2)`;
    if (choice <= 4 && callable.length > 0) {
      const name = pick(random, callable);
      return `${name}(${name === "BAR" ? `${inner()}, ${inner()}` : inner()})`;
    }
    return `(${inner()} ${pick(random, [..."+-*/%&|+*"])} ${inner()})`;
  };
  const definitions = names.map((name, index) => {
    const parameters = name === "BAR" ? ["x", "é"] : ["x"];
    const value = (depth = 2) =>
      expression(depth, [...parameters, ...parameters, "a"], names.slice(0, index));
    const statement = () =>
      pick(random, [
        () => `${value(1)} ${pick(random, ["&", "|"])} $${value(random.below(2))}`,
        () => `${value(1)} ${pick(random, ["&", "|"])} $${value(0)}`,
        () => `${pick(random, ["x", "a"])} = ${value()}`,
        () => `$${value()}`,
        value,
      ])();
    const body = [...Array.from({ length: random.below(3) }, statement), pick(random, ["", "$"]) + value()];
    return `${name}(${parameters.join(", ")}) = {\n  ${body.join("\n  ")}\n}`;
  });
  const line = () => pick(random, ["", "", "t = "]) + expression(2, ["a", "b", "t"], names);
  return [
    ...definitions,
    "a + 0",
    ...Array.from({ length: random.below(3) }, line),
    expression(2, ["b", "t", "a"], names),
  ].join("\n");
}

/** An @ expression over these leaves and commands of one operand. It may fail when it runs. */
export function atExpression(random, depth, leaves, unary, gap = "") {
  const inner = () => atExpression(random, depth - 1 - random.below(2), leaves, unary, gap);
  if (depth <= 0) return pick(random, leaves);
  const choice = random.below(12);
  if (choice === 0) return ["?", inner(), inner(), inner()].join(gap);
  if (choice <= 5) return [pick(random, unary), inner()].join(gap);
  return [pick(random, [..."+-**/¨¨,"]), inner(), inner()].join(gap);
}
