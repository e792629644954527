import { describe, expect, test } from "vitest";
import {
  check,
  explain,
  findCommands,
  formatAnswer,
  judge,
  LANGUAGE_IDS,
  parseCases,
  Recording,
  tokenize,
  trace,
} from "../../src/index.js";
import { examplePrograms } from "../support/cases.js";

describe("explain", () => {
  test("puts each command in its own column, indented by its nesting", () => {
    const lines = explain("Σ¨1一", { language: "at" }).text.trimEnd().split("\n");
    expect(lines.map((line) => line.replace(/(# +)\S.*/, "$1."))).toEqual([
      "Σ¨1一",
      "Σ      # .",
      " ¨     #   .",
      "  1    #     .",
      "   一  #     .",
    ]);
  });

  test("grows in proportion to a long line", () => {
    const { text, commands } = explain("1 ".repeat(5000), { language: "fynyl" });
    expect(text.length / commands.length).toBeLessThan(120);
  });

  test("with input, names the overload that ran and its value", () => {
    const [strings] = findCommands("+", { language: "fynyl" })[0].overloads.filter(
      ({ operands }) => operands[0] === "string",
    );
    const { commands, result } = explain(".Rd+", { language: "fynyl", input: "ab" });
    expect(commands[2]).toMatchObject({ description: strings.phrase, value: '"abab"', runs: 1 });
    expect(result?.stdout).toBe('"abab"\n');
  });

  test.each([
    ["at", "@{+12}", "@"],
    ["fynyl", '"1 2+"e', "e"],
    ["jagl", '"1 2+"~', "~"],
  ])("with input, %s does not take evaluated code for its caller", (language, code, caller) => {
    const { commands } = explain(code, { language, input: "" });
    expect(commands.find((command) => command.code === caller)).toMatchObject({ runs: 1, value: "3" });
  });

  test("with input, stops an endless program", () => {
    expect(explain("¤ōħ", { language: "at", input: "" }).result?.exitCode).toBe(124);
  });

  test("an answer has its byte count, and fences that the code cannot close", () => {
    const code = '"é\n````\n<b>"';
    const options = { language: "fynyl", link: "https://example.org/a(b)#v1.x" };
    const answer = formatAnswer(code, explain(code, options), options);
    expect(answer).toMatch(/^# \[Fynyl\]\(.*\), 13 bytes\n/);
    expect(answer).toContain(`\n\`\`\`\`\`\n${code}\n\`\`\`\`\`\n`);
    expect(answer).toContain("(https://example.org/a%28b%29#v1.x)");
  });
});

test.each([
  ["algebraic", "1\n(2", "syntax", 2, 3],
  ["algebraic", "F(1)", "mistake", 1, 1],
  ["algebraic", "F(x) = x\nF(1, 2)", "mistake", 2, 1],
  ["at", "{😀}2", "mistake", 1, 4],
  ["at", "^Ō1", "conflict", 1, 2],
  ["fynyl", "1 Q", "mistake", 1, 3],
  ["jagl", "1 ?", "mistake", 1, 3],
  ["jagl", "(1)(2)v", "conflict", 1, 7],
])("check of %s %j finds a %s", (language, code, category, line, column) => {
  const { ok, findings } = check(code, { language });
  expect(findings).toMatchObject([
    { category, line, column: category === "syntax" ? expect.any(Number) : column },
  ]);
  expect(ok).toBe(category !== "syntax");
});

test("trace cuts long values and stacks short", () => {
  const steps = [];
  trace("100000r d M C", { language: "fynyl" }, (step) => steps.push(step));
  expect(steps.map(({ command }) => command)).toEqual(["100000", "r", "d", "M", "C"]);
  expect(JSON.stringify(steps).length).toBeLessThan(5000);
});

describe("cases", () => {
  // Case files that users have stored must keep opening: add to these, never change them.
  test.each([
    ['[{"stdin":"a","stdout":"b"},{"name":"n","stdout":"","exit":1,"other":true}]'],
    ['{"stdin":"a","stdout":"b"}\n\n{"name":"n","stdout":"","exit":1}\n'],
  ])("%j is a case file", (text) => {
    expect(parseCases(text)).toEqual([
      { stdin: "a", stdout: "b" },
      { name: "n", stdin: "", stdout: "", exit: 1 },
    ]);
  });

  test("one object may span lines, and a file with no cases is an error", () => {
    expect(parseCases('{\n  "stdout": "b"\n}')).toEqual([{ stdin: "", stdout: "b" }]);
    expect(() => parseCases("[]")).toThrow("no cases");
  });

  test.each([
    ["1o", { stdout: "1" }, {}, false],
    ["1o", { stdout: "1" }, { trim: true }, true],
    ["1o 1 0/", { stdout: "1\n" }, {}, true],
    ["1o 1 0/", { stdout: "1\n", exit: 0 }, {}, false],
    ["1o{}L", { stdout: "1\n" }, { limits: { steps: 10 } }, false],
  ])("%s against %j with %j passes: %s", (code, expected, options, passes) => {
    expect(
      judge(code, [{ stdin: "", ...expected }], { language: "fynyl", ...options }).results[0].passed,
    ).toBe(passes);
  });
});

describe("a recording", () => {
  const code = "1o 500{1000000?$}* 2o";
  const options = { language: "fynyl", seed: 5 };

  test("shows at any position, in any order, what a trace shows", () => {
    const steps = [];
    trace(code, options, (step) => steps.push(step));
    const recording = new Recording(code, options);
    expect(recording.end).toBe(steps.length + 1);
    for (const position of [1200, 3, steps.length, 601, 600])
      expect(recording.at(position).step).toEqual(steps[position - 1]);
    expect([0, 1, 2, recording.end].map((position) => recording.at(position).stdout)).toEqual([
      "",
      "",
      "1\n",
      "1\n2\n",
    ]);
  });

  test("steps over blocks and finds breakpoints both ways", () => {
    const recording = new Recording(code, options);
    const commandAt = (position) => recording.at(position).step?.command;
    expect(commandAt(recording.stepOver(4))).toBe("*");
    const breakpoints = [code.indexOf("?")];
    const first = recording.toBreakpoint(0, 1, breakpoints);
    const second = recording.toBreakpoint(first, 1, breakpoints);
    expect([commandAt(first), second - first]).toEqual(["?", 3]);
    expect(recording.toBreakpoint(second, -1, breakpoints)).toBe(first);
    expect(recording.toBreakpoint(first, 1, [])).toBe(recording.end);
  });

  test.each(LANGUAGE_IDS)("of %s stops at a breakpoint on the token of any command that ran", (language) => {
    const { code, cases } = examplePrograms(language).find(({ file }) => file.startsWith("fizzbuzz"));
    const { stdin } = cases[0];
    const recording = new Recording(code, { language, stdin });
    const ran = explain(code, { language, input: stdin }).commands.filter(({ runs }) => runs > 0);
    const tokens = tokenize(code, { language }).filter(({ start, end }) =>
      ran.some(({ span }) => start < span.end && span.start < end),
    );
    expect(tokens.length).toBeGreaterThan(5);
    expect(tokens.filter(({ start }) => recording.toBreakpoint(0, 1, [start]) === recording.end)).toEqual([]);
  });

  test("of an endless program is cut off", () => {
    expect(new Recording("¤0", { language: "at", limits: { timeMs: 60_000 } })).toMatchObject({
      truncated: true,
    });
  });
});
