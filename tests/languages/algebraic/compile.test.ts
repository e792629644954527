import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { run } from "../../../src/index.js";
import { FORCED_ENGINES, runInternally } from "../../support/engines.js";

const literal = fc.constantFrom(
  ..."0 1 2 3 7 0.5 1.0 2.75 1000000007 2147483648 94906267 9007199254740991 9007199254740993".split(" "),
  ..."(-3) (2**32) (2**53) (2**64) (2**128) (3**90) (-3**41)".split(" "),
);
const atom = fc.oneof(literal, fc.constantFrom("x", "x", "n", "g"));

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    atom,
    fc
      .tuple(tie("expression"), fc.constantFrom(..."+-*/%&|~"), tie("expression"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(tie("expression"), fc.constantFrom("2", "3", "2.0", "-1", "0.5", "1.5"))
      .map(([a, b]) => `(${a} ** ${b})`),
    fc.tuple(tie("expression"), atom, atom, atom).map(([a, b, c, m]) => `((${a} * ${b} + ${c}) % ${m})`),
    fc.tuple(tie("expression"), atom, atom, atom).map(([a, b, c, m]) => `((${c} + ${a} * ${b}) % ${m})`),
    fc.tuple(tie("expression"), atom, atom).map(([a, b, m]) => `(${a} * ${b} % ${m})`),
    tie("expression").map((a) => `(-${a})`),
    atom.map((a) => `(${a} - ${a} % 1)`),
    fc
      .tuple(tie("expression"), fc.constantFrom(..."+-*"), tie("expression"), atom)
      .map(([a, operator, b, m]) => `((${a} ${operator} ${b}) % ${m})`),
    fc.tuple(atom, atom).map(([a, b]) => `((${a} - ${a} % ${b}) / ${b})`),
  ),
}));

const nextCall = fc.constantFrom("A(n - 1, x)", "B(n - 1, x)", "VIA(A, n - 1, x)", "x - B(n - 1, x)");

const program = fc.tuple(expression, expression, nextCall, nextCall, literal).map(
  ([first, second, fromA, fromB, start]) => `
    a ~ b = g = a - b
    VIA(f, n, x) = f(n, x)
    A(n, x) = { n | $x \n x = ${first} \n x \n ${fromA} }
    B(n, x) = { n | $x \n x = ${second} \n ${fromB} }
    g = 5
    A(3, ${start}) * 9007199254740993`,
);

test("results are the same optimised, unoptimised, on the heap and traced", () => {
  const property = fc.property(program, (code) => {
    const plain = run(code, { language: "algebraic", optimize: false });
    expect(plain.error?.kind).not.toBe("syntax");
    // So small a depth limit leaves the native stack room for a call or two.
    for (const options of [{}, { limits: { depth: 5 } }, { tracer: () => {} }]) {
      expect(run(code, { language: "algebraic", ...options })).toEqual(plain);
    }
    for (const internals of Object.values(FORCED_ENGINES)) {
      expect(runInternally(code, { language: "algebraic" }, internals)).toEqual(plain);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a shallow call takes the heap variant only when that is forced", () => {
  const heapVariants = (internals) => {
    const sources = [];
    const onGenerated = (source) => sources.push(source);
    const code = "S(n) = n & n + S(n - 1)\nS(3)";
    expect(runInternally(code, { language: "algebraic" }, { ...internals, onGenerated }).stdout).toBe("6\n");
    return sources.filter((source) => source.includes("switch (address)")).length;
  };
  expect(heapVariants({})).toBe(0);
  expect(heapVariants({ framesOnHeap: true })).toBe(1);
  expect(heapVariants({ framesOnHeap: true, compileAtOnce: true })).toBe(2);
});

test.each([
  ["x * x % 1000003", (x) => (x * x) % 1000003n],
  ["xx % 1000003", (x) => (x * x) % 1000003n],
  ["(x * x + 7) % 1000003", (x) => (x * x + 7n) % 1000003n],
  ["(x - 1 + x * x) % 1000003", (x) => (x - 1n + x * x) % 1000003n],
])("%s has a fused shortcut", (body, reference) => {
  const x = 2n ** 50n + 1n;
  const onGenerated = vi.fn();
  const { stdout } = runInternally(
    `F(x) = ${body}\nF(${x})`,
    { language: "algebraic" },
    { onGenerated, compileAtOnce: true },
  );
  expect(stdout).toBe(`${reference(x)}\n`);
  expect(onGenerated).toHaveBeenCalledWith(expect.stringContaining("remainderOfProduct"));
});

test("rounding keeps its shortcut before a division", () => {
  const onGenerated = vi.fn();
  runInternally("F(x) = (x - x % 1) / 100", { language: "algebraic" }, { onGenerated, compileAtOnce: true });
  expect(onGenerated).toHaveBeenCalledWith(expect.stringContaining("(r = Math.floor(p0)) >= 0"));
});

test("arithmetic on literals is folded, unless it fails or is costly", () => {
  const generatedFor = (body) => {
    const onGenerated = vi.fn();
    runInternally(`F(x) = ${body}`, { language: "algebraic" }, { onGenerated, compileAtOnce: true });
    return onGenerated.mock.calls[0][0];
  };
  expect(generatedFor("-(10 ** 9 + 7)")).toContain("return (-1000000007)");
  expect(generatedFor("1 / 0")).toContain("calculate");
  expect(generatedFor("3 ** 10000000")).toContain("calculate");
});

test("only a program that can repeat gets shortcuts", () => {
  const hasShortcuts = (code) => {
    const onGenerated = vi.fn();
    runInternally(code, { language: "algebraic" }, { onGenerated });
    return onGenerated.mock.calls[0][0].includes("typeof");
  };
  expect(hasShortcuts("F(x) = x + 1\nF(1)")).toBe(false);
  expect(hasShortcuts("F(x) = x + 1\nG(x) = F(x)\nG(1)")).toBe(true);
});
