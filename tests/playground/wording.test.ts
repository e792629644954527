import { expect, test } from "vitest";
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
