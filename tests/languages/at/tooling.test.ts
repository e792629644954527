import { describe, expect, test } from "vitest";
import { language } from "../../../src/languages/at/index.js";
import { textOf } from "../../support/inspect.js";

describe("highlight", () => {
  test("names each token, and what follows the expression is a comment", () => {
    const code = "#+ x*{😀}ၤ the rest \n";
    expect(language.tokenize(code).map((token) => `${token.kind} ${textOf(code, token)}`)).toEqual([
      "control #",
      "command +",
      "invalid x",
      "command *",
      "string {😀}",
      "number ၤ",
      "comment the rest",
    ]);
  });
});

describe("outline", () => {
  test("nests operands under their command", () => {
    expect(language.outline("#+*ၤ ")).toMatchObject([
      {
        symbol: "#",
        description: "fold by",
        children: [
          { symbol: "+", span: { start: 1, end: 2 } },
          {
            symbol: "*",
            children: [{ description: "100" }, { symbol: "Š", span: { start: 4, end: 4 } }],
          },
        ],
      },
    ]);
  });

  test.each([
    ["Σ*2?1šħ", "sum"],
    ["Σ,ħ#+Š", "digit sum"],
    ["*#^ħ|ħ", "repeat"],
    ["Σ@ħ", undefined],
    ["Σ?ň1ħ", undefined],
  ])("names the overload of %s if the code decides it", (code, description) => {
    expect(language.outline(code)[0].description).toBe(description);
  });

  test.each([
    ["+12 \n", []],
    ["+123 4", ["3 4"]],
    ["#?{}", ["#"]],
    ["ō“", ["“"]],
  ])("warnings for %j", (code, places) => {
    expect(language.warnings(code).map(({ span }) => textOf(code, span))).toEqual(places);
  });
});
