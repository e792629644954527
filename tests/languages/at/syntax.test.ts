import { expect, test } from "vitest";
import { run } from "../../../src/index.js";
import { language } from "../../../src/languages/at/index.js";
import { MAX_NESTING } from "../../../src/languages/at/syntax/parse.js";

test("only an open string in the expression is unfinished", () => {
  expect(["ō{a{b}", "ō{a}", "+1", "1{"].map(language.isUnfinished)).toEqual([true, false, false, false]);
});

test("nesting past the limit is refused", () => {
  const { error } = run("^".repeat(MAX_NESTING + 1), { language: "at" });
  expect(error).toMatchObject({ kind: "syntax", message: "the program is nested too deeply" });
});
