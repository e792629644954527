import { describe, expect, test } from "vitest";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { Repl, run } from "../../../src/index.js";
import { language } from "../../../src/languages/dotat/index.js";
import { MAX_NESTING } from "../../../src/languages/dotat/syntax/parse.js";
import { flatten, textOf, tracerFor } from "../../support/inspect.js";

describe("outline", () => {
  const describeAll = (source) =>
    flatten(language.outline(source)).map(
      ({ span, description }) => `${textOf(source, span)} ${description}`,
    );

  test("tells names, text, parameters and defined methods apart", () => {
    expect(describeAll("0.d(s).a(n).e(n.+(k)).s(1).p(n)")).toEqual([
      "0 the number 0",
      '.d( define the method "s"',
      's the text "s"',
      '.a( with the parameter "n"',
      'n the text "n"',
      ".e( with the body",
      "n the parameter n",
      ".+( plus",
      'k the name "k", which is nil if evaluated',
      '.s( call "s" with',
      "1 the number 1",
      '.p( print "n"',
      'n the text "n"',
    ]);
  });

  test("describes every built-in method", () => {
    for (const { symbol } of language.commands.filter(({ symbol }) => !/^[.@\\]/.test(symbol))) {
      expect(language.outline(`x.${symbol}(y)`)[1]).toMatchObject({
        symbol,
        description: expect.any(String),
      });
    }
  });

  test.each(["", "@", "12", "Σň"])("%j has one node, without symbol or children", (source) => {
    expect(language.outline(source).map(Object.keys)).toEqual([["span", "description"]]);
  });

  test("a call has children even if its argument is empty", () => {
    expect(language.outline(".f()")).toMatchObject([{ children: [] }]);
  });
});

describe("tokens", () => {
  test("go on after a mistake", () => {
    const source = "@ .@c@. x.+(1).p(2)";
    expect(language.tokenize(source).map((token) => `${token.kind} ${textOf(source, token)}`)).toEqual([
      ...[
        "control @",
        "comment .@c@.",
        "invalid x",
        "bracket .",
        "command +",
        "bracket (",
        "number 1",
        "bracket )",
      ],
      ...["bracket .", "command p", "bracket (", "string 2", "bracket )"],
    ]);
  });

  test("tell whether another line is needed", () => {
    expect(["0.p(a", "0.p", "0 .@ note", "0.p(a\\"].map(language.isUnfinished)).not.toContain(false);
    expect(["0.p(a)", "", "0.p(a b", "0.p(a))"].map(language.isUnfinished)).not.toContain(true);
  });
});

describe("warnings", () => {
  const warned = (source) => language.warnings(source).map(({ span }) => textOf(source, span));

  test("point at unknown methods, missing parameters, long literals and pasted characters", () => {
    expect(warned("0.d(f).e(1).f(–1).ff(9999999999)")).toEqual([".e(", "–1", ".ff(", "9999999999"]);
  });

  test("leave text and data alone", () => {
    expect(warned("0.p(a.b(c)).d(q).a(x).e(x.y(z)).t(q).|(nil)")).toEqual([]);
  });
});

test("a session goes on from the last value and keeps the last object with methods as @", () => {
  const session = new Repl(new MemoryHost(""), { language: "dotat", limits: { steps: 10_000 } });
  const enter = (line) => {
    const { error } = session.evaluate(line);
    return error?.kind ?? session.state()[0].rows[0].value;
  };
  const lines = ["2.d(f).a(x).e(@.*(x))", ".f(4)", ".+(1)", "@.d(l).a(x).e(@.l(x)).l(0)", "@.f(5).2t(0)"];
  expect(lines.map(enter)).toEqual(["2 {f}", "8", "9", "limit", "«10»"]);
});

describe("trace", () => {
  const stepsOf = tracerFor("dotat");

  test("reports each leaf and call after it has finished", () => {
    const steps = stepsOf("1.+(2.*(3))", (step, text) => `${text} ${step.value()} ${step.depth}`);
    expect(steps).toEqual(["1 1 0", "2 2 1", "3 3 2", ".*( 6 1", ".+( 7 0"]);
  });

  test("shows an argument as pending code until it is evaluated", () => {
    const steps = stepsOf("0.d(f).a(x).e(7.+(x)).f(1.+(2))", (step, text) => [text, step.state()[0].rows]);
    const rowsAt = new Map(steps);
    const call = { label: "@.f", value: "0 {f}" };
    expect(rowsAt.get("7")).toEqual([call, { label: "x", value: "1.+(2)", indent: 1, status: "pending" }]);
    expect(rowsAt.get("x")).toEqual([call, { label: "x", value: "3", indent: 1 }]);
  });

  test("stays flat in a loop through a parameter", () => {
    const loop = "0.d(or).a(c).a(b).e(c.|(b)).d(l).a(n).e(@.or(n.=(0)).a(@.l(n.-(1)))).l(500)";
    expect(Math.max(...stepsOf(loop, ({ depth }) => depth))).toBeLessThan(10);
  });
});

describe("large programs", () => {
  const nested = (levels) => `${"0.&(".repeat(levels - 1)}0.p(in${")".repeat(levels)}`;

  test("nest up to the limit", () => {
    expect(run(nested(MAX_NESTING), { language: "dotat" }).stdout).toBe("in");
    expect(run(nested(MAX_NESTING), { language: "dotat", tracer: (step) => step.state() }).stdout).toBe("in");
    expect(language.outline(nested(MAX_NESTING))).toHaveLength(2);
    expect(run(nested(300_000), { language: "dotat" }).error.message).toContain("nested too deeply");
  });

  test("chain any number of calls and definitions", () => {
    const definitions = Array.from({ length: 20_000 }, (_, index) => `.d(f${index}).a(x).e(0.p(${index}))`);
    expect(run(`0${definitions.join("")}.f777(0)`, { language: "dotat" }).stdout).toBe("777");
  });
});
