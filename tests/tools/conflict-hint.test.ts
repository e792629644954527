import { run } from "pentaglot";
import { expect, test } from "vitest";

const jagl = { language: "jagl", limits: { steps: 10_000 } };

test.each([
  ["3{dP]}w", ["w"]],
  ["(1 2)lDD1R", ["l"]],
  ["1l1{1}w", ["l", "w"]],
])("the failure of %s names the commands that differ", (code, conflicts) => {
  const { error, stderr } = run(code, jagl);
  expect(error.conflicts).toEqual(conflicts);
  expect(error.message).not.toContain("--original");
  expect(stderr.match(/--original/g)).toHaveLength(1);
});

test.each([
  ["a run that succeeds", "(1)lP", {}],
  ["a letter in a string", '"w"DD', {}],
  ["a command after the failure", "D1{0}w", {}],
  ["a syntax error", "1{0}w}", {}],
  ["a run under the flag", "(1)lDDD", { original: true }],
])("%s gets no hint", (_, code, options) => {
  const { error, stderr } = run(code, { ...jagl, ...options });
  expect(error?.conflicts).toBeUndefined();
  expect(stderr).not.toContain("--original");
});

test("without a report, the error is only data", () => {
  const { error, stderr } = run("3{dP]}w", { ...jagl, reportError: false });
  expect([error.kind, error.conflicts, stderr]).toEqual(["runtime", ["w"], ""]);
});
