import fc from "fast-check";
import { expect, test } from "vitest";
import { runInternally } from "../../support/engines.js";

function runWith(code, options, internals) {
  return runInternally(code, { language: "fynyl", seed: 1, ...options }, internals);
}

const words = (text) => fc.constantFrom(...text.split(" "));

const { program } = fc.letrec((tie) => {
  const block = tie("program").map((body) => `{${body}}`);
  const form = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? words(part) : part)))
      .map((all) => all.join(""));
  const simple = fc.oneof(
    { weight: 5, arbitrary: words("0 1 2 3 7 _1 _5 94906267 9007199254740991 _9007199254740992") },
    { weight: 5, arbitrary: words("+ - * d y ~ $ ] [ .< .> 2/ 3% _3% _2/") },
    { weight: 2, arbitrary: words("&a &d &+ &m &1 a d q b < = := / % , s g G ;s p C ._ 2., 3r 'x .I") },
    { weight: 2, arbitrary: words("3g2/ 0g_ 1g0/ 1g2gi+ g _ | 2^ (1a) (d)") },
    { weight: 1, arbitrary: words(`"%0%1"2:% "1_2+"e "7'a,"e "{1}"e "{{1}}"e! {*}.&q`) },
    { weight: 1, arbitrary: words('"4&-"e "{]}.&~"e "5"38c+"]"+e "2&f"e') },
  );
  const compound = fc.oneof(
    form("2 3 5", block, "*"),
    form(block, "? ! .&q 2*"),
    form("3r (1(2)) ()", "m .m f V", block),
    form("2r", "m V f", "{2r", "m V .m", "{d&a {{}! {", tie("program"), "}}"),
    form("2r", "(3(4))", "z t v", block),
    form("3r", block, "m~ f~"),
    form("33r 33r(2g)+ (9007199254740991)33*", "m V dz dv 2v", "{d*} {7%} {~-} {y.>]} {_2^|}"),
    form("20r (5_2)", 'f* f{~*} fq f.> f.< "~+"f~'),
    form("(", tie("program"), ")"),
    form("0{", tie("program"), "C}{]}W"),
    form("0{y$3<}{", block, "$]}W"),
    form("3{[&k", block, "!k}w"),
  );
  const piece = fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: simple },
    { weight: 1, arbitrary: compound },
  );
  return { program: fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(" ")) };
});

test("compiled, interpreted and traced runs agree", () => {
  fc.assert(
    fc.property(program, fc.constantFrom(3, 8, 40), (body, depth) => {
      const code = `1 2 3 4{${body}}*`;
      const limits = { depth, steps: 5000 };
      const interpreted = runWith(code, { limits, optimize: false });
      // Where the steps run out is the one thing that may differ.
      fc.pre(!interpreted.stderr.includes("--max-steps"));
      expect(runWith(code, { limits }, { compileAtOnce: true })).toEqual(interpreted);
      expect(runWith(code, { limits }, { compileAtOnce: true, framesOnHeap: true })).toEqual(interpreted);
      expect(runWith(code, { limits, tracer: (step) => step.state() })).toEqual(interpreted);
    }),
    { seed: 1, numRuns: 1000 },
  );
}, 60_000);

test("a block that turns hot in the middle of a run goes on as it did", () => {
  fc.assert(
    fc.property(program, (body) => {
      const code = `{1 2 3 ${body} .:S C}.&u 11{11{u}*}*`;
      const limits = { depth: 40, steps: 20_000 };
      const interpreted = runWith(code, { limits, optimize: false });
      fc.pre(interpreted.error === undefined);
      expect(runWith(code, { limits })).toEqual(interpreted);
    }),
    { seed: 1, numRuns: 200 },
  );
}, 60_000);

function generatedBy(code, internals) {
  const sources = [];
  runWith(code, {}, { ...internals, onGenerated: (source) => sources.push(source) });
  return sources.join("\n");
}

test("code is compiled only once it is hot, unless that is forced", () => {
  expect(generatedBy("1 2+")).toBe("");
  expect(generatedBy("1 2+", { compileAtOnce: true })).toContain("state.stack.push");
});

test("shortcuts for floats are compiled only into a run that has floats", () => {
  expect(generatedBy("1 200{3*7%}*")).not.toContain("instanceof");
  expect(generatedBy("1g 200{3*7%}*")).toContain("instanceof");
  expect(generatedBy("1 200{3*7%g}*")).toContain("instanceof");
});

test("arithmetic on constants is done once, unless it fails", () => {
  const forced = { compileAtOnce: true };
  expect(generatedBy("1G6/ 2*", forced)).not.toMatch(/divide|multiply/);
  expect(runWith("7o 1G0/", {}, forced)).toEqual(runWith("7o 1G0/", { optimize: false }));
  expect(generatedBy("1G0/", forced)).toContain("divide");
});

test("what follows a side exit that recurs is compiled", () => {
  const routinesOf = (turns) => generatedBy(`{]}&b 0 ${turns}{b!}*`).split("function routine").length;
  // The first run also compiles the routines that all runs share.
  routinesOf(100);
  expect(routinesOf(300)).toBeGreaterThan(routinesOf(100));
});

test("only a block of integer arithmetic gets a kernel", () => {
  expect(generatedBy("200r m{d*7%}")).toContain("function kernel");
  expect(generatedBy("200r m{d*;}")).not.toContain("function kernel");
});

test("frames on the heap are generators", () => {
  expect(generatedBy("{1}.&q q", { compileAtOnce: true })).not.toContain("function*");
  expect(generatedBy("{1}.&q q", { compileAtOnce: true, framesOnHeap: true })).toContain("function*");
});
