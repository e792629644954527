import { execFileSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { explain, formatAnswer, formatState, run, trace, visible } from "../../src/index.js";
import { hexDump } from "../../src/tools/hex-dump.js";
import { formatDiff } from "../../src/tools/output-diff.js";
import { cli } from "../support/command.js";

const hasXxd = !spawnSync("xxd", ["-v"]).error;
const plain = { red: String, green: String, dim: String };

describe("invisible characters", () => {
  test.each(
    "0085 00A0 00AD 034F 061C 115F 180E 2003 200B 200D 200E 2028 202E 202F 2060 2800 3000 3164 D800 FE0F FEFF FFFF E0041".split(
      " ",
    ),
  )("U+%s is named", (code) => {
    expect(visible(`a${String.fromCodePoint(Number.parseInt(code, 16))}b`)).toBe(`a<U+${code}>b`);
  });

  test("ASCII's controls get pictures, and what can be seen stays", () => {
    expect(visible("\0\t\r\n\x1b\x7f")).toBe("␀␉␍␊␛␡");
    const seen = "a b ż e\u0301 中 ❤\ufe0f 👩🏽\u200d💻";
    expect(visible(seen)).toBe(seen);
  });

  test("test names them in the input and the diff", () => {
    const input = JSON.stringify({ stdin: "a\u00a0", stdout: "a\u200bb" });
    const { stdout } = cli(["test", "-l", "fynyl", "-e", '"ab"O', "--cases", "-"], { input });
    expect(stdout).toContain('input: "a<U+00A0>"');
    expect(stdout).toContain("-a<U+200B>b\n");
  });

  test.each([
    ["caf\u00e9", "cafe\u0301", 'line 1, column 4: expected "é" (U+00E9), printed "e" (U+0065)'],
    ["\n😀", "\n😁", 'line 2, column 1: expected "😀" (U+1F600), printed "😁" (U+1F601)'],
    ["❤\ufe0f", "❤", "line 1, column 2: expected U+FE0F, printed nothing more"],
    [
      `${"x".repeat(300)}\n`,
      "x".repeat(301),
      'line 1, column 301: expected a line end, printed "x" (U+0078)',
    ],
  ])("a diff spells out what it may not show: %#", (expected, actual, last) => {
    expect(formatDiff(expected, actual, plain).at(-1)).toBe(last);
  });

  test("the caret of a report stays under its command", () => {
    const [, line, caret] = run('"\u200b\u00a0" 1 0/', { language: "fynyl" }).stderr.split("\n");
    expect(line).toBe('  "<U+200B><U+00A0>" 1 0/');
    expect(caret.indexOf("^")).toBe(line.indexOf("/"));
  });

  test("warnings, traces and explanations name them", () => {
    expect(run("1\u200b", { language: "fynyl" }).stderr).toContain("<U+200B>");
    const states = [];
    trace("{a\u2060}", { language: "at" }, ({ state }) => states.push(formatState(state)));
    expect(states.join()).toContain("a<U+2060>");
    const [code, , print] = explain('"\ufeff"O', { language: "fynyl" }).text.split("\n");
    expect([code, print.indexOf("O")]).toEqual(['"<U+FEFF>"O', 10]);
  });
});

describe("a Markdown answer", () => {
  const answerTo = (code) => formatAnswer(code, explain(code, { language: "at" }), { language: "at" });
  const controls = "{a\0\r\tb\x1b\x7f\n```\u00a0ż 0123456789abcdef}";

  test("shows stand-ins for what a post would alter", () => {
    const answer = answerTo(controls);
    expect(answer).toContain("\n{a␀␍␉b␛␡\n```<U+00A0>ż 0123456789abcdef}\n");
    expect(answer).toContain("\n00000000: 7b61 000d 0962 1b7f 0a60 6060 c2a0 c5bc  {a...b...```....\n");
    expect(answer).not.toMatch(/[^\P{Cc}\n]/u);
  });

  test.each(["{a\nż ❤\ufe0f}", "\ufeff{a\r\nb}"])("has no dump for %j", (code) => {
    expect(answerTo(code)).not.toContain("xxd");
  });

  test("leaves out a #! line, as its size does", () => {
    expect(answerTo("#!/usr/bin/env atlang\n+12")).toContain("3 bytes\n\n```\n+12\n```");
  });

  test.skipIf(!hasXxd)("has a dump that xxd reverses", () => {
    const reverse = (dump) => execFileSync("xxd", ["-r"], { input: `${dump}\n` });
    const rows = answerTo(controls).match(/^[\da-f]{8}: .*/gm);
    expect(reverse(rows.join("\n"))).toEqual(Buffer.from(controls));
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 70, size: "max" }), (bytes) =>
        reverse(hexDump(bytes)).equals(bytes),
      ),
      { seed: 1, numRuns: 40 },
    );
  });
});
