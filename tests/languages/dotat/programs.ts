import fc from "fast-check";

const ARITHMETIC = ["+", "-", "*", "/", "%"];
const COMPARISONS = ["=", "<>", "<", "<=", ">", ">="];
const EDGES = [
  "9007199254740991",
  "-9007199254740992",
  "4503599627370497",
  "2147483647",
  "-2147483648",
  "94906267",
];

const quote = (tree) => `0.d(q).a(x).e(${tree}).t(q)`;
const printed = (value) => `${quote("0.p(v)")}.s(v).a(${value}.2t(0).|(${quote("other")})).m(0).p(,)`;

/** Makes a program from a source of choices. Every recursion counts `n` down, so all of them end. */
function makeProgram(below) {
  const pick = (items) => items[below(items.length)];
  const isPure = below(3) === 0;
  const number = () => (below(8) === 0 ? pick(EDGES) : `${below(9) - 2}`);

  function expression(depth, names, callable) {
    const inner = () => expression(depth - 1 - below(2), names, callable);
    if (depth <= 0) return pick([...names, ...names, number(), number(), below(3) === 0 ? "nil" : "1"]);
    const pure = [
      () => `${inner()}.${pick(ARITHMETIC)}(${inner()}).%(${pick(["1009", "9007199254740997"])})`,
      () => `${inner()}.${pick(["+", "-"])}(${inner()})`,
      () => `${inner()}.${pick(COMPARISONS)}(${inner()}).&(${inner()}).|(${inner()})`,
      () => `${inner()}.${pick(["&", "|", "~", ...COMPARISONS])}(${inner()})`,
      () => `@.if(${inner()}).a(${inner()}).a(${inner()})`,
      () => pick([`@.+(${inner()})`, `${inner()}.-(@)`]),
      () => (callable ? `@.${pick(callable)}(${below(3)}).a(${inner()}).a(${inner()})` : inner()),
    ];
    const impure = [
      () => `0.p(${below(10)}).&(${inner()})`,
      () => `${inner()}.p(${below(10)})`,
      () =>
        `${inner()}.d(${pick(["+", "&", "|", "~", "<", "p"])}).a(x).e(${expression(1, ["x"], undefined)})`,
      () => `${inner()}.u(${pick(["+", "&", "|", "~", "="])})`,
      () => `${inner()}.d(k).a(x).e(${expression(depth - 2, ["x"], undefined)}).k(${inner()})`,
      () => `@.if(${inner()}).&(@.if(${inner()}).a(${inner()})).a(${inner()})`,
      () => `${quote(expression(depth - 2, ["x", "y"], undefined))}.s(y).a(${inner()}.2t(0)).m(${inner()})`,
      () => `${inner()}.2t(0).ss(${inner()}).a(${inner()}).2n(0)`,
      () => `${quote("x.-(1)")}.${pick(["sl", "sr", "sc"])}(${inner()}.2t(0)).m(${inner()})`,
      () => pick(["@", "0.g(0).2n(0)", "0.g(0)", "@.t(k)", `${inner()}.2t(0)`, `@.if(${inner()})`]),
      () => `${inner()}.${pick(["l", "r", "2n", "m", "a", "k", "sc", "sl", "ss", "if"])}(${inner()})`,
      () =>
        `${inner()}.${pick(["t(m)", "t(k)", "u(m)", "u(k)", "s(x)", "d(m).a(x).e(x.+(1))", "d(k).a(x)"])}`,
      () => `${inner()}.2t(0).ss(${number()}).a(${number()}).${pick(["2n(0)", "sc(@.t(k))", "m(1)"])}`,
      () => `@.t(k).${pick(["l(0)", "r(0)", `sr(${inner()}.2t(0))`, `s(x).a(${inner()})`])}.m(${inner()})`,
      () =>
        `${quote(pick(["0.p(v)", "1.p(v.+(v))", "0.g(v)", ".p(v).p(w)", "x.p(v)", "v.p(v)", "@.p(v)"]))}.s(v).a(${inner()}${pick(["", ".2t(0)"])}).m(0)`,
      () =>
        `@.${pick(["|(0)", "d(z).a(x).e(x).u(z)", "d(k).a(x).e(x.+(2))", "u(if)"])}.${pick(["k", "first"])}(${inner()})`,
      () => `@.|(0).if(${inner()}).a(${inner()}).a(${inner()})`,
      () => `@.twice(@.if(${inner()}).a(${inner()})).a(${inner()})`,
      () => `@.first(${inner()})`,
      () =>
        `${quote("0.p(v).p(w.(v))")}.s(v).a(${pick([quote("w"), inner()])}).s(w).a(${inner()}.2t(0)).m(0)`,
    ];
    return pick(isPure || below(2) > 0 ? pure : impure)();
  }

  const isDeep = below(4) === 0;
  function method(name, callable) {
    const part = (depth) => expression(depth, ["n", "x", "y"], callable);
    const again = `@.${callable ? pick(["f", "g"]) : name}(n.-(1)).a(${part(below(3))}).a(${part(below(2))})`;
    const step = pick([
      again,
      `${part(1)}.+(${again})`,
      `${again}.-(${part(1)})`,
      `@.if(${part(1)}).a(${part(0)}).a(${again})`,
      `@.h(0).a(${again}).a(${part(1)})`,
      `${part(2)}.|(0).&(${again})`,
    ]);
    return `.d(${name}).a(n).a(x).a(y).e(n.<=(0).&(${part(2)}.|(0)).|(${step}))`;
  }

  const methods = method("h", undefined) + method("f", ["h"]) + method("g", ["h"]);
  const helper = pick(["c.&(x).|(y)", "c.~(0).&(y).|(x)", "x.>(y).&(x).|(y)", "c.&(y)"]);
  const start = () =>
    `@.f(${isDeep ? 900 + below(200) : below(8)}).a(${expression(1, [], ["h"])}).a(${number()})`;
  const others = ".d(k).a(x).e(x.*(3).-(x)).d(twice).a(f).a(x).e(f.a(f.a(x))).d(first).a(x).e(x.p(f).&(x))";
  return `3${others}.d(if).a(c).a(x).a(y).e(${helper})${methods}.d(go).a(z).e(${printed(start())}.&(${printed(start())})).go(0)`;
}

export const programs = fc.array(fc.nat(9999), { minLength: 200, maxLength: 200 }).map((choices) => {
  let next = 0;
  return makeProgram(
    (bound) => (choices[next % choices.length] + Math.floor(next++ / choices.length)) % bound,
  );
});
