import { describe, expect, test } from "vitest";
import { complete, findCommands, LANGUAGE_IDS, listCommands } from "../../src/index.js";

describe("a search", () => {
  test.each([
    ["fynyl", { length: "s", len: "s", concat: "+", pop: "$", reverse: "_", reduce: "f", "!=": ":=" }],
    ["fynyl", { "string length": "s", "list length": "s", "to int": "I", multiplication: "*", chr: "c" }],
    ["jagl", { join: "$", loops: "u", size: "l", sorting: "J", filter: "%", map: "/", concatenation: "+" }],
    ["at", { loop: "¤", input: "Š", "read a number": "ň", fold: "#", println: "\\" }],
    ["algebraic", { input: "x", if: "&", else: "|", "^": "**", mod: "%" }],
    ["dotat", { stdin: "g", slice: "ss", "==": "=", "to string": "2t", ".p()": "p", this: "@" }],
  ])("in %s puts the command that is meant first", (language, wanted) => {
    const found = Object.keys(wanted).map((query) => [query, findCommands(query, { language })[0]?.symbol]);
    expect(Object.fromEntries(found)).toEqual(wanted);
  });

  test.each(LANGUAGE_IDS)("in %s finds each entry first by its name, and by each keyword", (language) => {
    for (const { symbol, name, keywords } of listCommands({ language })) {
      const symbolsFor = (query) => findCommands(query, { language }).map((found) => found.symbol);
      expect(symbolsFor(name)[0], name).toBe(symbol);
      for (const keyword of keywords) expect(symbolsFor(keyword), keyword).toContain(symbol);
    }
  });

  test("needs every word", () => {
    expect(findCommands("sort teleport", { language: "jagl" })).toEqual([]);
  });

  test.each([
    ["at", "1000", "Ꮸ"],
    ["at", "7", "7"],
    ["at", "52000", "*2疐"],
    ["fynyl", "-3", "_3"],
    ["jagl", "1000", "1000"],
  ])("in %s for %s gives the code of that number", (language, query, insert) => {
    expect(findCommands(query, { language })[0]).toMatchObject({ insert, caret: insert.length });
  });
});

test.each(LANGUAGE_IDS)("what the help of %s inserts is code, never a placeholder", (language) => {
  for (const { insert, caret } of listCommands({ language })) {
    expect(["0-9", "+o", "ab"]).not.toContain(insert);
    expect(caret).toBeLessThanOrEqual(insert.length);
  }
});

test(".@'s examples show the expression, and keep the program that prints it", () => {
  const [{ example }] = findCommands("+", { language: "dotat" })[0].overloads;
  expect(example).toMatchObject({ expression: "2.+(3)", output: "5", code: expect.stringContaining("0.p(") });
});

describe("completion", () => {
  test.each([
    ["at", "Ōsum", "sum", "Σ"],
    ["at", "+1000", "1000", "Ꮸ"],
    ["fynyl", "5rlen", "len", "s"],
    ["fynyl", "1 2to base", "to base", "x"],
    ["jagl", "Treverse", "reverse", "C"],
    ["dotat", "2.plus", "plus", "+()"],
    ["dotat", "2 plus", "plus", ".+()"],
  ])("in %s of %s is certain", (language, line, typed, insert) => {
    const { candidates, ...rest } = complete(line, { language });
    expect({ ...rest, insert: candidates[0].insert }).toEqual({ typed, insert, isCertain: true });
  });

  test("offers several where a word fits several", () => {
    const { candidates, isCertain } = complete("loop", { language: "at" });
    expect(candidates.map(({ insert }) => insert).join("")).toBe("¤§¶#");
    expect(isCertain).toBe(false);
  });

  test("leaves alone a number that is written as it is", () => {
    expect(complete("1000", { language: "jagl" }).candidates).toEqual([]);
  });
});
