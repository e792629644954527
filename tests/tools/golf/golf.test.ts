import { describe, expect, test } from "vitest";
import { readTasks, TASK_FILES } from "../../../bench/golf/tasks.js";
import { coincidenceWarning, golf, judge, measure, run } from "../../../src/index.js";

const casesOf = (pairs) => pairs.map(([input, output]) => ({ stdin: `${input}`, stdout: `${output}` }));
const STARS = readTasks("tasks.jsonl").find(({ name }) => name === "stars");
const LAUGH = "0.d(ha).a(n).e(n.=(0).|(0.p(ha).&(@.ha(n.-(1))))).ha(0.g(0).2n(0))";
const LAUGHS = casesOf([1, 2, 5, 9].map((count) => [count, "ha".repeat(count)]));

test("every improvement passes and is shorter, and the last is the result", async () => {
  const heard = [];
  const options = { language: "dotat", candidates: 4000, onImprovement: (each) => heard.push(each) };
  const result = await golf(LAUGH, LAUGHS, options);
  expect(result).toMatchObject({ startBytes: LAUGH.length, ending: "candidates", code: heard.at(-1).code });
  expect(result.bytes).toBeLessThanOrEqual(53);
  heard.forEach(({ code, bytes }, index) => {
    expect(judge(code, LAUGHS, options)).toMatchObject({ failed: 0, bytes });
    expect(bytes).toBeLessThan(heard[index - 1]?.bytes ?? LAUGH.length);
  });
});

test("a bound on candidates makes a search repeatable", async () => {
  const once = async () => ({
    ...(await golf(LAUGH, LAUGHS, { language: "dotat", candidates: 2500 })),
    elapsedMs: 0,
  });
  expect(await once()).toEqual(await once());
});

test("a single case without input is a fair task, with or without a program", async () => {
  for (const start of [STARS.start, null]) {
    const result = await golf(start, STARS.cases, { language: "dotat", candidates: 500 });
    expect(result.bytes).toBeLessThan(STARS.bestBytes);
    expect(result.warnings).toEqual([]);
  }
});

test("it ends by itself when nothing is left to try, or nothing shorter can pass", async () => {
  expect(await golf(null, LAUGHS, { language: "dotat" })).toMatchObject({ code: null, ending: "finished" });
  const silent = await golf("0.+(1)", [{ stdin: "", stdout: "" }], { language: "dotat" });
  expect(silent).toMatchObject({ code: "", bytes: 0, ending: "shortest" });
});

test("a program that fails is refused, with its cases", async () => {
  const result = await golf(".p(ha)", LAUGHS, { language: "dotat" });
  expect(result).toMatchObject({ code: null, bytes: null, ending: "startFails", failedCases: [1, 2, 3] });
});

test("a signal ends the search with the best so far", async () => {
  const controller = new AbortController();
  const options = { language: "dotat", timeMs: Infinity, signal: controller.signal };
  const result = await golf(LAUGH, LAUGHS, { ...options, onImprovement: () => controller.abort() });
  expect(result.ending).toBe("stopped");
  expect(result.bytes).toBeLessThan(LAUGH.length);
  expect(await golf(LAUGH, LAUGHS, options)).toMatchObject({ code: null, ending: "stopped", candidates: 0 });
});

test("with no time at all, the given program is still judged", async () => {
  const result = await golf(LAUGH, LAUGHS, { language: "dotat", timeMs: 0 });
  expect(result.ending).toBe("time");
  expect(result.bytes).toBeLessThanOrEqual(LAUGH.length);
});

test("a callback that throws rejects the call", async () => {
  const onImprovement = () => {
    throw new Error("mine");
  };
  await expect(golf(LAUGH, LAUGHS, { language: "dotat", onImprovement })).rejects.toThrow("mine");
});

test("the header and footer run, but are neither counted nor changed; nor is a #! line", async () => {
  const rules = { language: "dotat", header: ".d(f).a(x).e(", footer: ").f(.g().2n())" };
  const cases = casesOf([
    [1, "odd"],
    [2, ""],
    [7, "odd"],
    [8, ""],
  ]);
  const code = "x .%(2) .=(1) .&(0.p(odd))";
  const result = await golf(`#!/usr/bin/env dotatrun\r\n${code}`, cases, { ...rules, candidates: 10_000 });
  expect(result.startBytes).toBe(code.length);
  expect(result.bytes).toBeLessThanOrEqual("x.%(2).>().&(.p(odd))".length);
  expect(judge(result.code, cases, rules).failed).toBe(0);
});

test.each([
  [[1, LAUGHS, { language: "dotat" }], "the code must be a string"],
  [["", [], { language: "dotat" }], "at least one case"],
  [["", [{ stdin: "" }], { language: "dotat" }], "cases[0].stdout must be a string"],
  [["", LAUGHS], "the options must be an object"],
  [["", LAUGHS, { language: "perl" }], "unknown language"],
  [["", LAUGHS, { language: "dotat", timeMs: NaN }], "timeMs must be a number"],
  [["", LAUGHS, { language: "dotat", jobs: 1.5 }], "jobs must be a whole number"],
  [["", LAUGHS, { language: "dotat", limits: { time: 1 } }], "unknown limit"],
  [["", LAUGHS, { language: "dotat", header: 1 }], "header must be a string"],
  [["", LAUGHS, { language: "dotat", signal: true }], "signal must be an AbortSignal"],
])("wrong call %# is a TypeError", async (args, message) => {
  const error = await golf(...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});

describe("the warning of a coincidence", () => {
  const numbers = (count, output) =>
    casesOf(Array.from({ length: count }, (_, index) => [index, output(index)]));

  test.each([
    ["one case with input", casesOf([[30, 1346269]])],
    ["three long outputs", numbers(3, (n) => 7n ** BigInt(30 + n))],
    ["five small numbers", numbers(5, (n) => n * n)],
    ["ten answers of yes or no", numbers(10, (n) => (n % 3 ? "true" : "false"))],
    ["many cases that nearly all agree", numbers(40, (n) => Number(n === 7))],
    ["the same case many times", casesOf(Array(30).fill([5, 120]))],
  ])("is given for %s", (_, cases) => expect(coincidenceWarning(cases, 6, 1e8)).toContain("coincidence"));

  test.each([
    ["one case without input", casesOf([["", 7]])],
    ["ten numbers", numbers(10, (n) => n ** 3)],
    ["sixty answers of yes or no", numbers(60, (n) => n % 2)],
    ["four long outputs", numbers(4, (n) => 7n ** BigInt(30 + n))],
  ])("is not given for %s", (_, cases) => expect(coincidenceWarning(cases, 6, 1e8)).toBeUndefined());

  test("needs less of the cases for a program that had few rivals", () => {
    const cases = numbers(5, (n) => n * n);
    expect(coincidenceWarning(cases, 2, 1e8)).toBeUndefined();
    expect(coincidenceWarning(cases, 6, 1e8)).toBeDefined();
  });
});

test("each task of the benchmark is passed by its start and its best", () => {
  for (const { start, best, bestBytes, cases, ...options } of Object.values(TASK_FILES).flatMap(readTasks)) {
    expect(measure(best).bytes).toBe(bestBytes);
    for (const code of [best, start ?? best]) {
      const outputs = cases.map(({ stdin }) => run(code, { ...options, stdin }).stdout);
      expect(outputs, code).toEqual(cases.map(({ stdout }) => stdout));
    }
  }
});

test("Node's library, which loads the searches late, has every export", async () => {
  const [anywhere, onNode] = await Promise.all([
    import("../../../src/index.js"),
    import("../../../src/node/library.js"),
  ]);
  expect(Object.keys(onNode).sort()).toEqual(Object.keys(anywhere).sort());
});
