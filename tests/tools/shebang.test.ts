import { check, explain, judge, measure, Recording, run, tokenize, trace } from "pentaglot";
import { describe, expect, test } from "vitest";

const LINE = "#!/usr/bin/env pentaglot\n";

describe.each([
  ["at", "+12"],
  ["algebraic", "1 + 2"],
  ["dotat", "0.p(3)"],
  ["fynyl", "1 2+"],
  ["jagl", "1 2+P"],
])("a #! line before %s", (language, code) => {
  const script = LINE + code;
  const options = { language };
  const moved = ({ start, end }) => ({ start: start + LINE.length, end: end + LINE.length });
  const lowered = (item) => ({ ...item, line: item.line + 1, span: moved(item.span) });

  test("does not run or count", () => {
    const { stdout } = run(code, options);
    expect(stdout).toContain("3");
    expect(run(`\ufeff${script.replace("\n", "\r\n")}`, options)).toEqual(run(code, options));
    expect(check(script, options)).toEqual(check(code, options));
    expect(judge(script, [{ stdin: "", stdout }], options)).toMatchObject({ passed: 1, ...measure(code) });
  });

  test("leaves places as they are in the file", () => {
    const plain = explain(code, { language, input: "" });
    expect(explain(script, { language, input: "" })).toEqual({
      ...plain,
      commands: plain.commands.map(lowered),
    });
    const steps = (text) => {
      const all = [];
      trace(text, options, (step) => all.push(step));
      return all;
    };
    expect(steps(script)).toEqual(steps(code).map(lowered));
    expect(new Recording(script, options).at(1).step).toEqual(steps(script)[0]);
    expect(tokenize(script, options)).toEqual([
      { kind: "comment", start: 0, end: LINE.length - 1 },
      ...tokenize(code, options).map((token) => ({ ...token, ...moved(token) })),
    ]);
  });
});

test("an error is placed on the file's line", () => {
  expect(run(`${LINE}1 0/`, { language: "fynyl" }).error).toMatchObject({ line: 2, column: 4 });
});

test.each(["#!", "#!/bin/sh", "#!/opt/fynyl/bin/ruby", "#!notfynyl", " #!fynyl", "\n#!fynyl"])(
  "%j is code",
  (line) => {
    expect(measure(`${line}\n1`).bytes).toBe(line.length + 2);
  },
);
