import { afterEach, expect, test, vi } from "vitest";
import { MemoryHost } from "../../src/core/memory-host.js";
import { run, runWithHost } from "../../src/index.js";

// What a sweep over the overloads cannot see: long code, long rows of returns, and hoarding.

const algebraicLoop = (body) => `F(x, n) = {\n${body}\nn - 1 & F(x, n - 1)\n}\nF(1, 1000)`;

test.each([
  ["algebraic", "statements", (length) => algebraicLoop("x=x+1\n".repeat(length))],
  ["algebraic", "an expression", (length) => algebraicLoop(`x=x${"+1".repeat(length)}`)],
  ["algebraic", "conditions that skip", (length) => algebraicLoop(`x=x${"+(0&1+1+1)".repeat(length)}`)],
  ["algebraic", "a body on the heap", (length) => `F(n) = n & F(n - 1)${"+1".repeat(length)}\nF(9000)`],
  ["at", "a loop", (length) => `¤,č${"^".repeat(length)}0`],
  ["at", "code given to @", (length) => `¤,č@{${"^".repeat(length)}0}`],
  [
    "dotat",
    "a chain",
    (length) => `0.d(f).a(n).e(n.=(0).|(n${".+(1)".repeat(length)}.&(@.f(n.-(1))))).f(1000)`,
  ],
])("%s: the length of %s counts as steps", (language, _, program) => {
  const options = { language, stdin: "a".repeat(1000), limits: { steps: 100_000 } };
  expect(run(program(3), options).exitCode).toBe(0);
  expect(run(program(3000), options).stderr).toContain("--max-steps");
});

test("algebraic: what a long body skips does not count", () => {
  const code = `G(x) = {\nx & $1\n${"x=x+1\n".repeat(3000)}}\n${algebraicLoop("x = G(x)")}`;
  expect(run(code, { language: "algebraic", limits: { steps: 100_000 } }).exitCode).toBe(0);
});

afterEach(() => vi.restoreAllMocks());

// Enough to fill the first buffer, so that the host hears of it at once.
const SIGNAL = "7".repeat(100);

test.each([
  ["algebraic", "a recursion", `P() = { ${SIGNAL} 0 }\nF(n) = { n | $P()\nF(n - 1) + 1 }\nr = F(100000)`],
  ["dotat", "a compiled recursion", `0.d(f).a(n).e(n.=(0).&(0.p(${SIGNAL})).|(@.f(n.-(1)).+(1))).f(100000)`],
  [
    "dotat",
    "an interpreted one",
    `0.d(f).a(n).e(n.=(0).&(0.p(${SIGNAL})).|(@.|(0).f(n.-(1)).+(1))).f(100000)`,
  ],
])("%s: the clock is watched while %s returns", (language, _, code) => {
  // Time runs out when the bottom of the recursion prints.
  const host = new MemoryHost("");
  vi.spyOn(Date, "now").mockImplementation(() => (host.stdout === "" ? 0 : 100_000));
  const { error } = runWithHost(code, host, { language, limits: { timeMs: 60_000 } });
  expect(error?.message).toContain("--timeout");
});

test.each([
  ["at", "operands that wait", `${"+#|¨0\uffff".repeat(500)}{a}`],
  ["algebraic", "frames", "F(n) = F(n + 1) + n\nF(2 ** 5000)"],
  ["dotat", "unevaluated arguments", "0.d(f).a(x).e(@.f(@.g(x))).f(0)"],
  ["dotat", "interpreted frames", `0.d(f).a(x).e(@.f(x)${".+(x)".repeat(400)}).f(0)`],
  ["dotat", "compiled frames", "0.d(f).a(x).e(@.f(x).+(x)).f(0)"],
])("%s: %s meet the memory limit where the heap cannot be measured", (language, _, code) => {
  const limits = { memoryMb: 8, depth: 1e9, steps: 30_000_000 };
  expect(runWithHost(code, new MemoryHost(""), { language, limits }).error?.message).toContain(
    "--max-memory",
  );
});
