import { describe, expect, test } from "vitest";
import { language } from "../../../src/languages/dotat/index.js";
import { flatten, textOf } from "../../support/inspect.js";

describe("outline", () => {
  const describeAll = (source) =>
    flatten(language.outline(source)).map(
      ({ span, description }) => `${textOf(source, span)} ${description}`,
    );

  test("tells names, text, parameters and defined methods apart", () => {
    expect(describeAll("0.d(s).a(n).e(n.+(k)).s(1).p(n)")).toEqual([
      "0 0",
      '.d( define "s"',
      's the text "s"',
      '.a( with the parameter "n"',
      'n the text "n"',
      ".e( as",
      "n n",
      ".+( plus",
      'k "k", which is nil',
      '.s( call "s" with',
      "1 1",
      '.p( print "n"',
      'n the text "n"',
    ]);
  });

  test("follows a two-step command to its a", () => {
    const calls = describeAll("x.s(v).a(y).ss(1).a(2).a(3)").filter((line) => line.startsWith(".a("));
    expect(calls).toEqual([".a( by", ".a( of length", ".a( and"]);
  });

  test("describes every built-in method", () => {
    for (const { symbol } of language.commands.filter(({ symbol }) => !/^[.@\\0]/.test(symbol))) {
      expect(language.outline(`x.${symbol}(y)`)[1]).toMatchObject({
        symbol,
        description: expect.any(String),
      });
    }
  });

  test.each(["", "@", "12", "Σň"])("%j has one node, without symbol or children", (source) => {
    expect(language.outline(source).map(Object.keys)).toEqual([["span", "description", "role"]]);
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
