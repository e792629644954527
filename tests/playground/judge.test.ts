import { expect, test } from "vitest";
import { judge } from "../../playground/src/engine/judge.js";
import { judgeCase, Recording } from "../../src/index.js";

test.each(['.RO" \n"O', '" "O.RO', ".RO 1 0/", '.RO {"          "9999*O}L', ".RO {", ""])(
  "the page judges %j as the library does",
  (code) => {
    const testCase = { stdin: "ż", stdout: "ż\n" };
    const { passed, stdout, error } = judgeCase(code, testCase, { language: "fynyl", trim: true });
    let heard = "";
    const verdict = judge({ code, language: "fynyl" }, testCase, (text) => {
      heard += text;
    });
    expect([verdict, heard]).toMatchObject([{ passed, stdout, error }, stdout]);
  },
);

test("a recording reports its output once, whatever is replayed", () => {
  const heard = [];
  const recording = new Recording("1o 2o", { language: "fynyl", onOutput: (text) => heard.push(text) });
  expect([recording.at(2).stdout, heard]).toEqual(["1\n", ["1\n", "2\n"]]);
});
