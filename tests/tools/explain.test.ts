import { describe, expect, test } from "vitest";
import { displayWidth } from "../../src/core/display-width.js";
import { explain, formatAnswer, LANGUAGE_IDS } from "../../src/index.js";
import { examplePrograms } from "../support/cases.js";

/** The comments of the rows, without their indentation. */
function commentsOf(language, code, input, options) {
  const { rows } = explain(code, { language, input, ...options });
  return rows.filter(({ comment }) => comment).map(({ comment }) => comment.replace(/^# +/, ""));
}

function commandsAt(language, code, input, wanted) {
  return explain(code, { language, input }).commands.filter((command) => command.code === wanted);
}

describe("with input", () => {
  test("the push of a shorthand block is no run", () => {
    expect(commandsAt("jagl", "20rm%+oP", "", "m")).toMatchObject([{ runs: 20, value: "0" }]);
    expect(commandsAt("jagl", "20rm%+oP", "", "+")).toMatchObject([{ runs: 7, value: "5" }]);
  });

  test("a command that no overload fitted did nothing, and its block never ran", () => {
    expect(commentsOf("jagl", "Tir{1}/", "5").slice(-2)).toEqual([
      "push 1 (never ran)",
      "does nothing to these operands",
    ]);
  });

  test.each([
    ["fynyl", "9 5&n", "&n", "5"],
    ["fynyl", "9 5 1.$", ".$", undefined],
    ["fynyl", "9 0{1}?", "?", undefined],
    ["fynyl", "9 2r.m$", ".m", undefined],
    ["fynyl", "9 Q", "Q", undefined],
    ["fynyl", "9 5 2.,", ".,", "(9 5)"],
    ["fynyl", "{2*}.&q 4q", "q", "8"],
    ["jagl", "9#", "#", undefined],
    ["jagl", "9 0{1}w", "w", undefined],
    ["jagl", "5 1{3+}f", "f", "8"],
  ])("in %s %s, the value of %s is its own: %s", (language, code, command, value) => {
    expect(commandsAt(language, code, "", command)[0].value).toBe(value);
  });

  test("the values in a recursive function are those of its first call", () => {
    expect(commentsOf("algebraic", "F(n)=n&n*F(n-1)|1\nF(n)", "5").slice(1, 9)).toEqual([
      "n → 5 (1 of 6 runs)",
      "if not 0, then → 120",
      "n → 5 (1 of 5 runs)",
      "times → 120",
      "call F → 24",
      "with n → 5",
      "minus 1 → 4",
      "if 0, then 1 → 120",
    ]);
    expect(commandsAt("fynyl", "{d 1>{d[k*}?}.&k 5k", "", "*")).toMatchObject([{ runs: 4, value: "120" }]);
    const inDotat = "0.d(f).a(n).e(n.<(2).&(1).|(n.*(@.f(n.-(1))))).f(5)";
    expect(commandsAt("dotat", inDotat, "", ".*(")).toMatchObject([{ runs: 4, value: "120" }]);
  });

  test.each([
    ["fynyl", "2Z m{d{7*}?}", "", "*"],
    ["jagl", "2r{d{7*}f}/", "", "*"],
    ["at", "§?ň*770", "0 1", "*"],
  ])(
    "in %s %s, a branch that the first turn skips has no value from another",
    (language, code, input, skipped) => {
      expect(commandsAt(language, code, input, skipped)).toMatchObject([{ runs: 1, value: undefined }]);
    },
  );

  test("an implied product has a line of its own", () => {
    expect(commentsOf("algebraic", "ab", "3 4")).toEqual([
      "print: a, from input → 3",
      "times → 12",
      "b, from input → 4",
    ]);
    expect(commandsAt("algebraic", "ab", "3 4", "b")).toMatchObject([{ runs: 1 }]);
  });

  test("operands that are implied at one place are told apart", () => {
    expect(commandsAt("at", "?", "ab", "")).toMatchObject([
      { runs: 1, value: "{ab}" },
      { runs: 1, value: "{}" },
      { runs: 0, neverRan: true },
    ]);
  });

  test("an operator that a tail call or a return leaves has run", () => {
    expect(commandsAt("algebraic", "F(n)=n&F(n-1)\nF(3)", "", "&")).toMatchObject([
      { runs: 4, value: undefined },
    ]);
    expect(commandsAt("algebraic", "F(n)={n&$G() 2}\nG()=1\nF(3)", "", "$")).toMatchObject([{ runs: 1 }]);
  });

  test.each([
    ["fynyl", "{1E}L"],
    ["at", "¤ōč"],
    ["jagl", "{1 0/}~"],
    ["dotat", "0.d(f).a(x).e(x).f(1)"],
    ["algebraic", "(1)"],
  ])("in %s %s, nothing that began is said never to have run", (language, code) => {
    expect(explain(code, { language, input: "" }).text).not.toContain("never ran");
  });

  test("the place of an error is marked", () => {
    expect(commentsOf("fynyl", "1 0/", "").at(-1)).toBe("divide (error here)");
    expect(commentsOf("algebraic", "1+a", "").at(-1)).toBe("a, from input (error here)");
  });

  test.each([
    ["T", "hi", '"hi"'],
    ["TC", "żółw", '"włóż"'],
    ["Tky", "a b", '("a" "b")'],
    ["3r{g}/", "", '("0" "1" "2")'],
    ["T{48-}/", "19", "(1 9)"],
    ["T{d*}/", "ab", "(9409 9604)"],
    ["65 68r", "", "(65 66 67)"],
    ["(72 105)C", "", "(105 72)"],
  ])("Jagl's %s on %j is shown as %s", (code, input, value) => {
    expect(explain(code, { language: "jagl", input }).commands.at(-1).value).toBe(value);
  });
});

test.each([
  ["fynyl", ".RIr m!S", ["read a line", "to integer", "range 1..n", "map", "factorial", "sum"]],
  ["fynyl", ".RD m{d+}", ["read a line", "characters", "map", "duplicate", "concatenate"]],
  ["fynyl", "::R(", ["evaluate all input", "start a new stack"]],
  ["jagl", "m%l", ["block: prime? or minimum", "filter", "length"]],
  ["fynyl", "3r&r r", ["push 3", "range 1..n", "store in r", "push r"]],
  [
    "jagl",
    "Ti r[/b[",
    ["read a line", "to number", "range 0..n-1", "block: increment", "map", "sum", "increment"],
  ],
  ["jagl", "{+]}", ["block:", "add", "decrement or rotate left"]],
  ["algebraic", "2n%7", ["print: 2", "times n, from input", "modulo 7"]],
  ["dotat", "0.p(hi).+(2)", ["0", 'print "hi"', "plus 2"]],
])("without input, %s %s has short lines", (language, code, comments) => {
  expect(commentsOf(language, code)).toEqual(comments);
});

test("the lines follow --original", () => {
  expect(commentsOf("jagl", "(1)(2)v", undefined, { original: true }).at(-1)).toBe("union");
});

describe("a header and a footer", () => {
  const options = { language: "jagl", header: "Ti", footer: "P", input: "4" };

  test("run, but are not counted, explained or posted", () => {
    const explanation = explain("rb", options);
    expect(explanation).toMatchObject({
      bytes: 2,
      text: "rb\nr   # range 0..n-1 → (0 1 2 3)\n b  # sum → 6\n",
      commands: [{ span: { start: 0, end: 1 }, line: 1 }, { column: 2 }],
      result: { stdout: "6" },
    });
    expect(formatAnswer("rb", explanation, options)).not.toMatch(/Ti|\bP\b/);
  });

  test("may enclose the code, and have their errors placed in them", () => {
    const { commands } = explain("d*", { language: "fynyl", header: "3r m{", footer: "}", input: "" });
    expect(commands).toMatchObject([{ depth: 0, runs: 3 }, { description: "multiply" }]);
    expect(explain("1", { ...options, footer: "(" }).error).toMatchObject({ part: "footer", line: 1 });
  });
});

describe("the layout", () => {
  test.each(LANGUAGE_IDS)("of every example in %s is at most 100 columns wide", (language) => {
    for (const { code, cases } of examplePrograms(language)) {
      for (const input of [undefined, cases[0].stdin ?? ""]) {
        const { text, rows } = explain(code, { language, input, limits: { steps: 2000 } });
        expect(text.split("\n").filter((line) => displayWidth(line) > 100)).toEqual([]);
        expect(rows.map((row) => `${row.code}${row.comment}\n`).join("")).toBe(text);
      }
    }
  });

  test("of @'s FizzBuzz fits a screen, with its numbers spelled out", () => {
    const { code } = examplePrograms("at").find(({ file }) => file === "fizzbuzz.at");
    const { text } = explain(code, { language: "at" });
    expect(text.split("\n").length).toBeLessThan(45);
    expect(text).toMatch(/\/1<140> +# +divide: 1, 140\n/);
  });

  test("aligns the comments of each line by themselves", () => {
    expect(explain("1 2+\n  3   *", { language: "fynyl" }).text).toBe(
      "1 2+\n1     # push 1\n  2   # push 2\n   +  # add\n\n  3   *\n  3      # push 3\n      *  # multiply\n",
    );
  });

  test("does not take a # in the code for a comment", () => {
    expect(explain('"  # "', { language: "jagl" }).rows).toEqual([
      { code: '"  # "  ', comment: '# push "  # "' },
    ]);
  });
});
