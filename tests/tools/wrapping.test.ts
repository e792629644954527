import { judge, Recording, run, trace } from "pentaglot";
import { describe, expect, test } from "vitest";

describe.each([
  ["at", "+", "*23", "4", "10\n"],
  ["algebraic", "n = 2", "F(x) = x * 3", "F(n) + 4", "10\n"],
  ["dotat", "0.p(1).&(", "2.*(3)", ".+(4)).p(0)", "10"],
  ["fynyl", "2 {", "3*", "}!4+", "10\n"],
  ["jagl", "2", "3*", "4+P", "10"],
])("%s between a header and a footer", (language, header, code, footer, stdout) => {
  const options = { language, header, footer };

  test("runs with them, and is counted without", () => {
    expect(judge(code, [{ stdin: "", stdout }], options)).toMatchObject({ passed: 1, bytes: code.length });
  });

  test("has the only steps, placed in its own text", () => {
    const steps = [];
    trace(code, options, (step) => steps.push(step));
    const joined = [];
    trace(`${header}\n${code}\n${footer}`, { language }, (step) => joined.push(step));
    const gist = ({ column, command, value, state }) => ({ column, command, value, state });
    expect(steps.length).toBeGreaterThan(1);
    expect(steps.map(gist)).toEqual(joined.filter(({ line }) => line === 2).map(gist));
    for (const { line, span, command } of steps) {
      expect([line, code.slice(span.start, span.end)]).toEqual([1, command]);
    }
    const recording = new Recording(code, options);
    expect(steps.map(({ step }) => recording.at(step).step)).toEqual(steps);
    expect(recording.end).toBe(steps.length + 1);
    expect(recording.at(recording.end).stdout).toBe(stdout);
  });
});

test.each([
  [{ header: "1\r\n1 0/" }, "2", "header", "<header>:2:4"],
  [{ header: "\ufeff1\n2", footer: "3" }, "\ufeff1\r\n1 0/", undefined, "p.fyn:2:4"],
  [{ header: "1\n2\n3" }, "#!/usr/bin/env pentaglot\n1 0/", undefined, "p.fyn:2:4"],
  [{ header: "1", footer: "\ufeff1\r\n1 0/" }, "#!/usr/bin/env pentaglot\n2\n3", "footer", "<footer>:2:4"],
])("an error is placed in its part: %j", (wrapping, code, part, place) => {
  const { error, stderr } = run(code, { language: "fynyl", fileName: "p.fyn", ...wrapping });
  expect([error.part, error.line, error.column]).toEqual([part, 2, 4]);
  expect(stderr.split("\n").slice(0, 2)).toEqual([`${place}: ${error.message}`, "  1 0/"]);
});

test("a syntax error is placed in its part", () => {
  expect(run("1", { language: "jagl", header: "2 {" }).error).toMatchObject({ part: "header", column: 3 });
  expect(run("1", { language: "jagl", footer: "}" }).error).toMatchObject({ part: "footer", column: 1 });
});

test("a warning is placed in its part", () => {
  const { stderr } = run(" é", { language: "fynyl", header: "è", footer: "  ê" });
  expect(stderr.match(/^\S+/gm)).toEqual(["<header>:1:1:", "1:2:", "<footer>:1:3:"]);
});

test("a #! line is no part of a string that the header opens", () => {
  const options = { language: "jagl", header: '"a', footer: 'c"p' };
  expect(run("#!/usr/bin/env pentaglot\nb", options).stdout).toBe("a\nb\nc");
});

test("a header that is no string is a wrong call", () => {
  expect(() => run("1", { language: "jagl", header: 1 })).toThrow("the header must be a string");
});

test.each([
  ["jagl", "1\u00a02"],
  ["jagl", '"a”'],
  ["fynyl", "1\u00a00 0/"],
])("the hint at a pasted character is given once: %s %j", (language, code) => {
  const { message, expected } = run(code, { language }).error;
  expect(`${message} ${expected}`.match(/perhaps pasted/g)).toHaveLength(1);
});
