import { describe, expect, test } from "vitest";
import { bytesOf } from "../../../src/core/golfing/bytes.js";
import { judge } from "../../../src/index.js";
import { prune } from "../../../src/tools/golf/prune.js";
import { wander } from "../../../src/tools/golf/wander.js";
import { WorkerSearch } from "../../../src/tools/golf/worker-search.js";
import { drive } from "../../support/golf.js";

const casesFor = (output) => [2, 3, 7, 12].map((n) => ({ stdin: `${n}\n`, stdout: `${output(n)}\n` }));

/** The strategy with no help from the language's own rewrites and guesses. */
const unaided = (strategy) => (search) => {
  search.golfing = { rewrites: () => [] };
  return strategy(search);
};

function searchOn(cases, rules) {
  const found = [];
  const assignment = { cases, rules, share: { index: 0, count: 1 }, memoryBytes: 2 ** 26 };
  return { search: new WorkerSearch(assignment, (each) => found.push(each)), found };
}

describe("an offer", () => {
  test("that loops, grows or prints for ever just fails", () => {
    const { search } = searchOn([{ stdin: "", stdout: "1\n" }], { language: "fynyl" });
    for (const code of ["{}L", "2{d*}L", "{1o}L", "9d^d^r", '"a"{d+}L'])
      expect(search.offer(code), code).toBe(false);
    expect(search.offer("1")).toBe(true);
  });

  test("that draws a random number fails, even if every draw would pass", () => {
    const { search } = searchOn([{ stdin: "", stdout: "1\n" }], { language: "fynyl" });
    expect(judge("(1 1)?", search.cases, { language: "fynyl" }).failed).toBe(0);
    expect(search.offer("(1 1)?")).toBe(false);
  });

  test("must give a case's exit status, and a denied command gives none", () => {
    const { search } = searchOn([{ stdin: "", stdout: "", exit: 1 }], { language: "fynyl" });
    expect(["", "2.E", '"a":r', "1.E"].map((code) => search.offer(code))).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  test("may end in an error, but a clean one of its size takes its place", () => {
    const { search, found } = searchOn([{ stdin: "", stdout: "1" }], { language: "jagl" });
    for (const code of ["1P+", "1PH", "1PD", "1PZ"]) expect(search.offer(code), code).toBe(true);
    expect(found).toEqual([
      { code: "1P+", bytes: 3, endsInError: true },
      { code: "1PH", bytes: 3, endsInError: false },
    ]);
  });

  test("is judged with each case's own trimming", () => {
    const cases = [{ stdin: "", stdout: "1" }];
    expect(searchOn(cases, { language: "fynyl" }).search.offer("1")).toBe(false);
    expect(searchOn(cases, { language: "fynyl", trim: true }).search.offer("1")).toBe(true);
    expect(searchOn([{ ...cases[0], trim: true }], { language: "fynyl" }).search.offer("1")).toBe(true);
  });

  test("may warn as much as the given program", () => {
    const { search } = searchOn([{ stdin: "", stdout: "1\n" }], { language: "fynyl" });
    expect(search.submit("500 {q} * 1")).toEqual([]);
    expect(search.passes("500{q}*1")).toBe(true);
  });

  test("may be as slow as the given program", () => {
    const { search } = searchOn([{ stdin: "", stdout: "3000000\n" }], { language: "fynyl" });
    expect(search.submit("0 3000000 {]} *")).toEqual([]);
    expect(search.passes("0 3000000{]}*")).toBe(true);
  });
});

test.each([
  ["fynyl", ".RI d d $ * 0 +", (n) => n * n, ":Rd*"],
  ["at", "+ 0 * 1 * 3 ň", (n) => 3 * n, "*3ň"],
  ["algebraic", "((n) * (n)) + 0", (n) => n * n, "nn"],
])("pruning needs to know nothing of %s", (language, start, output, shortest) => {
  expect(drive(unaided(prune), { language, start, cases: casesFor(output) }).code).toBe(shortest);
});

test("the workers' shares of the pruning leave nothing out", () => {
  const options = { language: "algebraic", start: "nn+0", cases: casesFor((n) => n * n) };
  const codes = [0, 1, 2].map(
    (index) => drive(unaided(prune), { ...options, share: { index, count: 3 } }).code,
  );
  expect(codes).toContain("nn");
});

test("the walk gets past a program that no single cut shortens", () => {
  const options = { language: "algebraic", start: "n*3+nn*5", cases: casesFor((n) => 3 * n + 5 * n * n) };
  expect(drive(unaided(prune), options).bytes).toBe(8);
  expect(drive(unaided(wander), { ...options, candidates: 30_000, untilBytes: 7 }).bytes).toBeLessThan(8);
});

test("sizes are in UTF-8", () => {
  expect(bytesOf("aňက😀")).toBe(10);
});
