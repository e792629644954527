import { describe, expect, test } from "vitest";
import { LANGUAGE_IDS, run } from "../../src/index.js";

const ENDLESS_PRINTERS = {
  at: "¤Ō1",
  algebraic: "F() = { 1 F() } F()",
  dotat: "0.d(f).a(x).e(0.p(1).&(@.f(0))).f(0)",
  fynyl: "{1O}L",
  jagl: "{1P1}u",
};

const ENDLESS_RECURSIONS = {
  at: "@Š",
  algebraic: "F() = 1 + F() F()",
  dotat: "0.d(f).a(x).e(1.+(@.f(0))).f(0)",
  fynyl: "{q 1}.&q q",
  jagl: '"d~1"d~',
};

const NESTED = { at: "^", algebraic: "(", dotat: "0.+(", fynyl: "{", jagl: "(" };

describe.each(LANGUAGE_IDS)("%s", (language) => {
  test.each([
    [{ timeMs: 20 }, "--timeout"],
    [{ steps: 100 }, "--max-steps"],
    [{ outputBytes: 100 }, "--max-output"],
  ])("stops at %j with the output so far", (limits, flag) => {
    const { stdout, exitCode, error } = run(ENDLESS_PRINTERS[language], { language, limits });
    expect({ exitCode, error }).toMatchObject({
      exitCode: 124,
      error: { kind: "limit", message: expect.stringContaining(flag) },
    });
    if (!limits.timeMs) expect(stdout).toMatch(/^(1\n?){10}/);
  });

  test("stops recursion at the depth limit", () => {
    const options = { language, stdin: "^@{^@{^@{^@{1}}}}", limits: { depth: 3 } };
    expect(run(ENDLESS_RECURSIONS[language], options).error?.message).toBe(
      "depth limit of 3 reached (--max-depth)",
    );
  });

  test("runs or refuses 300,000 levels of nesting", () => {
    const { error } = run(`${NESTED[language].repeat(300_000)}1`, { language });
    expect(error?.kind ?? "ran").toMatch(/ran|syntax/);
  });

  test("refuses a source over the size limit", () => {
    expect(run(" ".repeat(4_000_001), { language }).error?.message).toBe("the program is too long");
  });
});

test.each(["9 9 9^^", "9 12^r", '"x"{d+}L', "3{d*}L", "(1)60{d,}*p"])("Fynyl's %s is stopped", (code) => {
  expect(run(code, { language: "fynyl", limits: { timeMs: 500, memoryMb: 100 } }).exitCode).toBe(124);
});

test("the memory limit counts what is live, not garbage", () => {
  const limits = { memoryMb: 30 };
  expect(run("500{100000r$}*", { language: "fynyl", limits }).exitCode).toBe(0);
  expect(run("500{100000r}*", { language: "fynyl", limits }).error?.message).toContain("--max-memory");
});

test("the output limit never splits a character", () => {
  expect(run("¤ō{é}", { language: "at", limits: { outputBytes: 5 } }).stdout).toBe("éé");
});

describe.each(["__proto__", "constructor", "\\'`${x}`", "*/\u2028\u2029//"])(
  "%j is ordinary text",
  (text) => {
    const escaped = text.replace(/./gsu, "\\$&");
    test.each([
      ["at", `,ō{${text}}č`],
      ["dotat", `0.d(${escaped}).a(${escaped}).e(${escaped}.&(0.p(${escaped}))).${escaped}(1)`],
      ["fynyl", `"${text}"O`],
      ["jagl", `"${text}"p`],
    ])("in %s", (language, code) => {
      expect(run(code, { language })).toMatchObject({ stdout: text, exitCode: 0 });
    });
  },
);

test.each([
  ["algebraic", "F() = 1 x = 2", "F()"],
  ["fynyl", "{7}.&+ 5&A", "1 2+A"],
  ["dotat", "0.d(+).a(x).e(0.p(changed))", "0.+(1)"],
  ["jagl", "1 2", "x#"],
])("no %s state survives a run", (language, first, second) => {
  const fresh = run(second, { language });
  run(first, { language });
  expect(run(second, { language })).toEqual(fresh);
});

test("only the capabilities that the caller passes exist", () => {
  const capabilities = { readFile: (path) => `<${path}>` };
  expect(run('"a":r', { language: "fynyl", capabilities }).stdout).toBe('"<a>"\n');
  expect(run('"a":r', { language: "fynyl" }).error?.kind).toBe("permission");
  expect(run('"a" "b".w', { language: "fynyl", capabilities }).error?.kind).toBe("permission");
});

test.each([
  [{ language: "constructor" }],
  [{ language: "at", limits: { timeout: 1 } }],
  [{ language: "at", limits: { steps: Number.NaN } }],
  [{ language: "at", stdin: 5 }],
])("%j is a wrong call", (options) => {
  expect(() => run("1", options)).toThrow(TypeError);
});
