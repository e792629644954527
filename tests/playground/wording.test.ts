import { expect, test } from "vitest";
import { describeResult } from "../../playground/src/golf/summary.js";
import { alignedPieces } from "../../playground/src/number-characters.js";
import { isLoopback, withoutFlags } from "../../playground/src/wording.js";
import { ceilingError, limitError } from "../../src/core/limits.js";
import { denial } from "../../src/core/machine.js";

test.each([
  ...["timeMs", "steps", "outputBytes", "memoryMb", "depth"].map((name) => limitError(name, 5)),
  ceilingError("depth", "a value is nested too deeply"),
  denial("running a shell command", "--allow-shell"),
])("the page names no flag for: $message", ({ kind, message }) => {
  expect(message).toContain("--");
  expect(withoutFlags({ kind, message }).message).toMatch(/^[^-]{20,}$/);
});

test.each([
  [{ ending: "time", bytes: 3, startBytes: 3 }, "Found nothing shorter than 3 bytes."],
  [{ ending: "stopped", bytes: 1, startBytes: 3 }, "Stopped. Shortened from 3 to 1 byte."],
  [{ ending: "stopped", bytes: null, startBytes: 3 }, "Stopped. The program had not been tested yet."],
  [{ ending: "time", bytes: null, startBytes: null }, "Found no program that passes."],
])("a search that ends as %j is told so", (result, sentence) => {
  expect(describeResult(result)).toBe(sentence);
});

test("a program's own text is left as it is", () => {
  const error = { kind: "runtime", message: "not a number: (--x)" };
  expect(withoutFlags(error)).toEqual(error);
});

test("only the visitor's own computer is a loopback host", () => {
  const hosts = ["127.0.0.1", "localhost", "[::1]", "a.localhost", "127.example.org", "notlocalhost"];
  expect(hosts.filter(isLoopback)).toEqual(hosts.slice(0, 4));
});

test("an explanation keeps its columns around a drawn number", () => {
  const text = "+ၤ1\n+    # add\n ၤ   # 100\n  1  # 1\n\n2\n2  # 2\n";
  const drawn = alignedPieces(text, new Map([["ၤ", 100]])).map((piece) =>
    typeof piece === "string" ? piece : piece.gap ? " ".repeat(piece.gap) : `${piece.value}'`,
  );
  expect(drawn.join("")).toBe("+100'1\n+       # add\n 100'   # 100\n     1  # 1\n\n2\n2  # 2\n");
});
