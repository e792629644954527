import fc from "fast-check";
import { expect, test } from "vitest";
import { commandsFor } from "../../../src/languages/jagl/commands/modes.js";
import { FORCED_ENGINES, runInternally } from "../../support/engines.js";

function outcomeOf(code, options, internals) {
  const limits = { steps: 3000, outputBytes: 5000, depth: 50, memoryMb: 5 };
  return runInternally(code, { language: "jagl", stdin: "12\nab\n", seed: 1, limits, ...options }, internals);
}

test("on heap frames, every routine is a generator", () => {
  const areGenerators = (internals) => {
    const sources = [];
    outcomeOf("3{d{]}f}~", {}, { ...internals, onGenerated: (source) => sources.push(source) });
    return new Set(sources.map((source) => source.includes("function*")));
  };
  expect(areGenerators(FORCED_ENGINES.compiled)).toEqual(new Set([false]));
  expect(areGenerators(FORCED_ENGINES["compiled, on heap frames"])).toEqual(new Set([true]));
});

const NUMBERS = "0 1 2 3 -1 -7 2.5 2147483648 94906267 9007199254740991 -9007199254740991 9007199254740992";
const { program } = fc.letrec((tie) => ({
  program: fc.array(tie("piece"), { maxLength: 8 }).map((pieces) => pieces.join(" ")),
  block: tie("program").map((code) => `{${code}}`),
  piece: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...NUMBERS.split(" "), "()", "(3 1 2)", '"d+"') },
    { weight: 3, arbitrary: fc.constantFrom(..."+-*/%<=[]dS@", "2^", "-0.", "10. 308^", "0.1") },
    fc.constantFrom(
      "1 30r ",
      "1 30r U",
      "30r{g}/",
      "{+}o",
      "{S+}r",
      "{S*}o",
      "{*}25*",
      "{S+}25*",
      "2G",
      "5G",
      "57",
    ),
    { weight: 2, arbitrary: fc.constantFrom(...commandsFor(false).keys()) },
    fc
      .tuple(
        fc.constantFrom("", "(4 0 6)", "(1)(2 3)", "{]}"),
        tie("block"),
        fc.constantFrom(..."~/%orzfFuw", "3*", "1f"),
      )
      .map((parts) => parts.join("")),
  ),
}));

test("compiled, interpreted and traced runs agree", () => {
  const agree = fc.property(program, fc.boolean(), (body, original) => {
    const code = `5 4 3 2 1{${body}}2*#`;
    const interpreted = outcomeOf(code, { original, optimize: false });
    fc.pre(interpreted.error?.kind !== "limit");
    for (const internals of Object.values(FORCED_ENGINES))
      expect(outcomeOf(code, { original }, internals)).toEqual(interpreted);
    expect(outcomeOf(code, { original, tracer: (step) => step.state() })).toEqual(interpreted);
  });
  fc.assert(agree, { seed: 1, numRuns: 1000 });
});

const TEXT_NUMBERS = [
  "0",
  "7",
  "19",
  "-3",
  "2.5",
  "-0.0",
  "1.",
  "12345678901234567890",
  "",
  "(1 2)",
  "()",
  "( -1.5 )",
];

test("evaluated texts that differ only in their numbers run as they would alone", () => {
  const glue = fc
    .array(fc.constantFrom(..."   +-.eoxAD(){}~"), { maxLength: 2 })
    .map((parts) => parts.join(""));
  const numbers = fc.tuple(fc.constantFrom(...TEXT_NUMBERS), fc.constantFrom(...TEXT_NUMBERS));
  const agree = fc.property(
    glue,
    glue,
    glue,
    fc.array(numbers, { minLength: 4 }),
    (before, between, after, pairs) => {
      const code = pairs.map(([a, b]) => `1 2 3"${before}${a}${between}${b}${after}"~#X`).join("");
      const interpreted = outcomeOf(code, { optimize: false });
      fc.pre(interpreted.error?.kind !== "limit");
      expect(outcomeOf(code, {})).toEqual(interpreted);
      expect(outcomeOf(code, {}, FORCED_ENGINES.compiled)).toEqual(interpreted);
    },
  );
  fc.assert(agree, { seed: 1, numRuns: 300 });
});

test("texts that differ only in their numbers get hot together", () => {
  const sources = [];
  const onGenerated = (source) => sources.push(source);
  const { stdout } = outcomeOf('200r{g" 31337*"+~}/bP', {}, { onGenerated });
  expect(stdout).toBe(`${19_900 * 31_337}`);
  // 31337 is a parameter too, so the product is the only trace of the text.
  expect(sources.filter((source) => /s\d \* s\d/.test(source))).toHaveLength(1);
});
