import { expect, test } from "vitest";
import { command, num, overload } from "../../../src/languages/at/commands/define.js";
import { applyMeta } from "../../../src/languages/at/commands/dispatch.js";
import { commands } from "../../../src/languages/at/commands/index.js";
import { List } from "../../../src/languages/at/values/list.js";

test("every symbol is one character, and one command is implied", () => {
  expect(commands.filter(({ symbol }) => [...symbol].length !== 1)).toEqual([]);
  expect(commands.filter(({ impliedAs }) => impliedAs)).toHaveLength(1);
});

test("all overloads of a command take as many operands", () => {
  const isUneven = ({ overloads, arity }) => overloads.some(({ operands }) => operands.length !== arity);
  expect(commands.filter(isUneven)).toEqual([]);
});

test("mapping never puts a list into a list", () => {
  const each = commands.find(({ name }) => name === "each");
  const wrap = command("w", "wrap", "", [overload([num], "", ["", ""], (x) => new List([x]))]);
  expect(() => applyMeta(each, wrap, new List([1]), { optimize: true })).toThrow("w gives a vector");
});
