import fc from "fast-check";
import { expect, test } from "vitest";
import { FORCED_ENGINES, runInternally } from "../../support/engines.js";

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const oneOf = (symbols) => fc.constantFrom(...symbols);

const numeral = (value) => String.fromCodePoint(0x1000 + value);

const TWO_TO_THE_53 = "#**¨23ဵ";
const count = fc.oneof(oneOf("012357ဌဥ"), oneOf(["_0", "/72"]));

const { value } = fc.letrec((tie) => {
  const [number, vector, value] = ["number", "vector", "value"].map(tie);
  const shallow = { maxDepth: 4, depthIdentifier: "expression" };
  return {
    number: fc.oneof(
      shallow,
      fc.oneof(count, oneOf(["č", "ň", TWO_TO_THE_53, `_${TWO_TO_THE_53}`, `-2${TWO_TO_THE_53}`])),
      joined(oneOf("+-*/"), number, number),
      joined(oneOf("^_|Σ\\ŌŐ"), number),
      joined(oneOf(["Σ", "|", "#+", "#-", "#*", "#/", "#,"]), vector),
      joined("?", value, number, number),
      joined(",", value, number),
      joined("@{", number, "}"),
    ),
    vector: fc.oneof(
      shallow,
      fc.oneof(
        joined("¨", count, count),
        oneOf([
          "{abc}",
          "Č",
          "š",
          `¨/${TWO_TO_THE_53}2+/${TWO_TO_THE_53}2ဌ`,
          "¨1ဌ",
          `¨-${TWO_TO_THE_53}3^${TWO_TO_THE_53}`,
        ]),
      ),
      joined("*", number, vector),
      joined("*", vector, oneOf("023")),
      joined("+", vector, vector),
      joined("#", oneOf("^_|Σ\\ŌŐō"), vector),
      joined(oneOf("ŌŐō"), vector),
    ),
    value: fc.oneof(number, vector),
  };
});

function agreesEverywhere(code, stdin, original) {
  const options = { language: "at", stdin, original };
  const optimized = runInternally(code, options);
  expect(runInternally(code, { ...options, optimize: false })).toEqual(optimized);
  expect(runInternally(code, { ...options, tracer: () => {} })).toEqual(optimized);
  for (const internals of Object.values(FORCED_ENGINES)) {
    expect(runInternally(code, options, internals)).toEqual(optimized);
  }
}

test("patterns and bulk operations change no result", () => {
  fc.assert(
    fc.property(value, fc.boolean(), (code, original) =>
      agreesEverywhere(code, "12 -3.5 4/6 some input\n".repeat(2), original),
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test("compiling loops and evaluated code changes no result", () => {
  const loop = fc.oneof(joined("¤,čŌ", value), joined("¤,§-č၁,¶-č၁Ō", value), joined("¤,č@*1{Ō", value, "}"));
  fc.assert(
    fc.property(loop, (code) => agreesEverywhere(code, "AbA".repeat(200), false)),
    { seed: 1, numRuns: 60 },
  );
});

test("a formula that is read gives what its tree does", () => {
  const formula = fc.oneof(value, fc.string({ unit: oneOf("0127၁+-*/^_Ō| ħ?x"), maxLength: 5 }));
  fc.assert(
    fc.property(formula, (line) => agreesEverywhere("Ō@š", `${line}\nrest`, false)),
    { seed: 1, numRuns: 400 },
  );
});

function countCompiled(code, stdin, internals) {
  let count = 0;
  const { error } = runInternally(
    code,
    { language: "at", stdin },
    { ...internals, onGenerated: () => count++ },
  );
  expect(error).toBeUndefined();
  return count;
}

test("a loop is compiled once it is hot, and only then", () => {
  expect([99, 100, 1000].map((turns) => countCompiled("¤č", "a".repeat(turns), {}))).toEqual([0, 1, 1]);
});

test("with frames on the heap, all code that @ runs is left to the interpreter", () => {
  const code = "@{^@{^@{1}}}";
  expect(countCompiled(code, "", FORCED_ENGINES.compiled)).toBe(4);
  expect(countCompiled(code, "", FORCED_ENGINES["compiled, on heap frames"])).toBe(1);
});

test("a norm worked out in doubles is the one worked out in integers", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 50_000 }), fc.integer({ min: 1, max: 50_000 }), (item, divisor) => {
      const vector = `*/1${numeral(divisor)}¨${numeral(item)}${numeral(item + 3)}`;
      // Scaling by a power of two changes no digit of a root, but takes its square past the safe integers.
      const code = `-|${vector}/|*${TWO_TO_THE_53}${vector}${TWO_TO_THE_53}`;
      expect(runInternally(code, { language: "at" }).stdout).toBe("0\n");
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a long vector's decimals are those of its items one by one", () => {
  const vector = "*/3Ꮹ¨-0Ꮸ*ဳᏨ";
  for (const original of [false, true]) {
    const options = { language: "at", original };
    expect(runInternally(`,#Ő${vector}0`, options)).toEqual(
      runInternally(`,#Ő${vector}0`, { ...options, optimize: false }),
    );
  }
});

test("long products and repetitions are those made item by item", () => {
  const number = fc.integer({ min: 1, max: 400 }).map(numeral);
  const fractions = joined("*/", number, number, "¨", oneOf(["1", "7", "-0ၤ"]), number);
  const repeated = joined("ō+*", oneOf(["{a😀}", "ħ", "¨-012"]), oneOf(["Ꮸ", "⎈"]), "{abcdefg}");
  fc.assert(
    fc.property(fc.oneof(joined(oneOf(["#*", "#/"]), fractions), repeated), (code) => {
      const options = { language: "at" };
      expect(runInternally(code, options)).toEqual(runInternally(code, { ...options, optimize: false }));
    }),
    { seed: 1, numRuns: 100 },
  );
});
