import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits, check, LANGUAGE_IDS, run, tokenize } from "../../src/index.js";
import { getLanguage } from "../../src/languages/registry.js";
import { conformanceCases, examplePrograms, modesOf } from "../support/cases.js";
import { randomPrograms, settings } from "../support/tool-programs.js";

function faultsOf(code, options) {
  return check(code, options).findings.filter(({ category }) => category !== "conflict");
}

test.each([
  ["jagl", "TirbP", "ir is shorthand for {i}r", "Ti rbP"],
  ["jagl", "TlrP", "does not make one value of two", "Tl rP"],
  ["jagl", "Tid*rP", "no overload of r takes a number and a block", "Tid* rP"],
  ["jagl", "TiTi/P", "the value under the array is never used", "TiTi /P"],
  ["jagl", "3{1P}*", "no overload of * takes a number and a block", "{1P}3*"],
  ["jagl", "Ti{1P}*", "no overload of * takes a number and a block", "Ti{1P}S*"],
  ["jagl", "5r{d*}/2/P", "no overload of / takes an array and a number"],
  ["jagl", "(1 2){+}/P", "the stack holds only one value when + runs"],
  ["jagl", '1{"a"1-}f', "no overload of - takes an array and a number"],
  ["jagl", "3+4P", "a command comes after its operands", "3 4+P"],
  ["jagl", "[1 2]P", "round brackets", "(1 2)P"],
  ["jagl", "(1, 2,3)P", "this comma is an item", "(1 2 3)P"],
  ["jagl", "1\u00a02+P", "no-break space", "1 2+P"],
  ["jagl", "1P # show it", "there are no comments"],
  ["fynyl", "5r m {d*}", "m takes the white space after it as its block", "5r m{d*}"],
  ["fynyl", "5r f\n+", "f takes the white space", "5r f+"],
  ["fynyl", "5& a a", "as the name to assign", "5&a a"],
  ["fynyl", "3@ ]!", "@ takes the white space", "3@]!"],
  ["fynyl", "-3", "a negative number is written _3", "_3"],
  ["fynyl", "(1 -2)", "a negative number is written _2", "(1 _2)"],
  ["fynyl", "3 + 4", "a command comes after its operands", "3 4+"],
  ["fynyl", "(1, 2,3)", "this comma is a command", "(1 2 3)"],
  ["fynyl", "1 2<=", "<= is two commands", "1 2:<"],
  ["fynyl", "'hello'o", "double quotes", '"hello"o'],
  ["fynyl", "1.5", "no decimal point"],
  ["fynyl", ".R 1+", "no overload of + takes a string and an integer"],
  ["fynyl", "5rm{+}", "an empty stack yields nil"],
  ["fynyl", "2(1 2)^", "no overload of ^ takes an integer and an array"],
  ["fynyl", "2(1 2)X", "no overload of X", "2(1 2)~X"],
  ["fynyl", "a 5&a", "a is used before it is assigned"],
  ["algebraic", "f(x)=x+1\nf(2)", "all capitals, as in F", "F(x)=x+1\nF(2)"],
  ["algebraic", "Fib(n)=n&Fib(n-1)", "all capitals, as in FIB", "FIB(n)=n&FIB(n-1)"],
  ["algebraic", "FIB(n)=n\nfib(3)", "fib is a product of single letters", "FIB(n)=n\nFIB(3)"],
  ["algebraic", "F(x)=x\nf(2)", "the function is F", "F(x)=x\nF(2)"],
  ["algebraic", "2^3", "a power is written **", "2**3"],
  ["algebraic", "F(0)=1", "a parameter is one lower-case letter"],
  ["algebraic", "total = 5", "a variable is one lower-case letter"],
  ["algebraic", "1 && 2", "one & is enough", "1 & 2"],
  ["algebraic", "2(3)", "brackets do not multiply", "2*(3)"],
  ["algebraic", "x(y+1)", "x is a number", "x*(y+1)"],
  ["algebraic", "print(5)", "a statement prints its value"],
  ["algebraic", "F(x) = { return x }", "$ returns"],
  ["algebraic", "F(x) = x + y", "y never has a value"],
  ["dotat", "0.p(Hello, World!)", "needs a backslash", "0.p(Hello,\\ World!)"],
  ["dotat", '0.p("a (b).").p(c)', "needs a backslash", "0.p(a\\ \\(b\\)\\.).p(c)"],
  ["dotat", "1 + 2", "an operator is a method", "1.+(2)"],
  ["dotat", "0.d(f).a(n).e(n-1)", "an operator is a method", "0.d(f).a(n).e(n.-(1))"],
  ["dotat", "p(hi)", "a call needs a receiver", "0.p(hi)"],
  ["dotat", "1.!=(2)", "did you mean <>", "1.<>(2)"],
  ["dotat", "0.d(f).a(n).e(0.f(n))", "a plain number has no method", "0.d(f).a(n).e(@.f(n))"],
  ["dotat", "0.d(f).a(x).e(x).f(1, 2)", "a method takes one argument"],
  ["at", 'ō"hi"', "a string stands in braces", "ō{hi}"],
  ["at", "o\u0304{a}", "did you mean ō", "ō{a}"],
  ["at", "Ō100", "a larger number is one character", "Ōၤ"],
  ["at", "1+2", "comes before its operands", "+12"],
  ["at", "Ō1Ō2", "two expressions in turn", ",Ō1Ō2"],
  ["at", "\u2211¨15", "looks like an instruction", "Σ¨15"],
  ["at", "+1", "missing at the end"],
  ["at", "^^š", "no overload of ^ takes a vector"],
])("in %s, %j draws %j", (language, code, message, fixed) => {
  const [finding] = faultsOf(code, { language });
  expect(finding.message).toContain(message);
  expect(finding.fix && applyEdits(code, finding.fix.edits)).toBe(fixed);
  if (fixed !== undefined) expect(faultsOf(fixed, { language })).toEqual([]);
});

test.each([
  ["algebraic", "f(x)=x", "all capitals"],
  ["algebraic", "2^3", "**"],
  ["algebraic", "sqrt(4)", "none is built in"],
  ["dotat", "0.p(Hello, World!)", "backslash"],
  ["fynyl", "-3", "_3"],
  ["jagl", "3+4", "after its operands"],
  ["at", "+1", "missing at the end"],
])("a run of %s %j hints at %j", (language, code, hint) => {
  expect(run(code, { language }).error.message.split("(hint: ")[1]).toContain(hint);
});

test.each([
  ["jagl", ["rm%l", "+o", "20rm%+oP", "Ti/bP", "Ti Ti/b*P", "(1 2)Do", "5(1 2){Sd@+}/#", "1Ph+", "{1 r}P"]],
  ["fynyl", ["!DS", "(1 2 3)f o", "1& 2 +", "1oE +", '{1 "a"+}o', "((1 2)(3 4))z+", "{d{[k}?}.&k 3k"]],
  ["algebraic", ["F(f, x) = f(x)\ng = F\ng(F, abc)", "a^b = a ** b\n2^3", "F(x) = xy\ny"]],
  ["dotat", ["0.d(f).a(n-1).e(n-1).f(nil)", "0.p(1+2)"]],
])("%s has no false alarm on golfers' habits", (language, programs) => {
  expect(programs.flatMap((code) => faultsOf(code, { language }))).toEqual([]);
});

test("a symbol that the program defines gets no hint about other languages", () => {
  expect(faultsOf("[a] = a\n[1 + 2]", { language: "algebraic" })[0].message).not.toContain("hint");
});

describe.each(LANGUAGE_IDS)("%s has no false alarm", (language) => {
  const alarmed = (programs, original) =>
    programs.filter((code) => faultsOf(code, { language, original }).length > 0);

  test("on the examples", () => {
    const programs = examplePrograms(language).map(({ code }) => code);
    expect(alarmed(programs, false)).toEqual([]);
  });

  test("on the table's examples", () => {
    const { commands, conflicts } = getLanguage(language);
    const examplesOf = (table) =>
      table.flatMap(({ overloads }) => overloads.map(({ example }) => example[0]));
    expect([...alarmed(examplesOf(commands), false), ...alarmed(examplesOf(conflicts), true)]).toEqual([]);
  });
});

describe.each(["at", "fynyl", "jagl"])("in %s, a command that is said to fit no overload", (language) => {
  let claims = 0;
  function holds(code, original) {
    const findings = faultsOf(code, { language, original }).filter(({ message }) =>
      message.startsWith("no overload"),
    );
    if (findings.length === 0) return;
    claims++;
    const [{ span }] = findings;
    const commands = tokenize(code, { language }).filter(
      ({ kind }) => kind === "command" || kind === "control",
    );
    const commandStarts = new Set(commands.map(({ start }) => start));
    // What is known rests on every earlier command having found an overload, so only the first that finds none counts.
    const outcomes = [];
    const tracer = (step) => {
      const isCommand = commandStarts.has(step.span.start);
      const hasFitted = step.overload() !== undefined;
      if (step.span.start === span.start) outcomes.push(hasFitted ? "false alarm" : "confirmed");
      else if (language === "jagl" && isCommand && !hasFitted) outcomes.push("spoiled");
    };
    const limits = { steps: 1000, outputBytes: 1000, depth: 100, timeMs: 1000 };
    const { error } = run(code, { language, original, stdin: "3\n4\n", seed: 1, limits, tracer });
    if (language === "jagl" || !error) expect(outcomes[0], code).not.toBe("false alarm");
  }

  test("finds none when it runs", () => {
    for (const item of conformanceCases(language)) for (const mode of modesOf(item)) holds(item.code, mode);
    fc.assert(fc.property(randomPrograms(language), fc.boolean(), holds), settings);
    expect(claims).toBeGreaterThan(settings.numRuns / 20);
  });
});

test("a mistake in only one mode is reported for that mode", () => {
  const counts = [undefined, false, true].map(
    (original) => faultsOf("(1)lPP", { language: "jagl", original }).length,
  );
  expect(counts).toEqual([0, 1, 0]);
});

test("a finding is placed in its part, and the header's values count", () => {
  expect(faultsOf("rP", { language: "jagl", header: "Ti" })).toEqual([]);
  expect(faultsOf("rP", { language: "jagl", header: "T" })).toMatchObject([
    { line: 1, column: 1, span: { start: 0, end: 1 } },
  ]);
  const footer = "1\n5r m {d*}";
  const [finding] = faultsOf("2", { language: "fynyl", header: "3", footer });
  expect(finding).toMatchObject({ part: "footer", line: 2, column: 4 });
  expect(applyEdits(footer, finding.fix.edits)).toBe("1\n5r m{d*}");
});

test("a fix that would reach into another part is left out", () => {
  const [finding] = faultsOf("f(x)=x", { language: "algebraic", footer: "f(2)" });
  expect([finding.part, finding.fix]).toEqual([undefined, undefined]);
});

test("span is in the normalised text, and codeSpan and the fix in the text as given", () => {
  const code = "\ufeff1\r\n2\r\nx=1;x";
  const [{ span, codeSpan, fix }] = faultsOf(code, { language: "algebraic" });
  expect([span.start, codeSpan.start]).toEqual([7, code.indexOf(";")]);
  expect(applyEdits(code, fix.edits)).toBe("\ufeff1\r\n2\r\nx=1\r\nx");
});
