import { expect, test } from "vitest";
import { commandFor, commands } from "../../../src/languages/jagl/commands/index.js";
import { conflicts } from "../../../src/languages/jagl/commands/original.js";
import { parse } from "../../../src/languages/jagl/syntax/parse.js";

test("the overlay keeps the traits of each command, since the parser and highlighter know no mode", () => {
  const traitsOf = ({ name, keywords, overloads, difference, ...traits }) => traits;
  expect(conflicts.map(traitsOf)).toEqual(conflicts.map(({ symbol }) => traitsOf(commandFor(symbol))));
});

test("a command has shorthand exactly if its entry says so", () => {
  const parsed = commands.filter(({ symbol }) => parse(`+${symbol}`)[0].kind === "shorthand");
  expect(parsed).not.toEqual([]);
  expect(parsed).toEqual(commands.filter(({ hasShorthand }) => hasShorthand));
});
