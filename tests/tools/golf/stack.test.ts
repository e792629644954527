import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesOf } from "../../../src/core/golfing/bytes.js";
import { run } from "../../../src/index.js";
import { getGolfing } from "../../../src/languages/golfing.js";
import { Digest } from "../../../src/tools/golf/stack/digest.js";
import { findProgram, shortenWindows } from "../../../src/tools/golf/stack/index.js";
import { Memo, MISSING, PairTable } from "../../../src/tools/golf/stack/tables.js";
import { drive } from "../../support/golf.js";

const WRAPPINGS = { fynyl: { header: ".RI" }, jagl: { header: "Ti", footer: "P" } };
const NUMBERS = ["3", "4", "7", "10", "12", "25"];
const PAIRS = ["3\n5", "12\n4", "7\n2", "9\n13"];
const LISTS = ["(3 1 2)", "(5 9 2 7)", "(4 4 8)", "(10 3 6 1 7)"];
const TEXTS = ["hello world", "a b c", "stack", "one two"];

const finding = (search) => findProgram(search, search.golfing.stacks);
const shortening = (search) => shortenWindows(search, search.golfing.stacks);

/** Undefined if the program fails on an input. */
function casesOf(code, inputs, rules) {
  const results = inputs.map((input) => run(code, { ...rules, stdin: `${input}\n`, limits: { steps: 500 } }));
  if (results.some(({ stderr, stdout }) => stderr !== "" || stdout.length > 200)) return undefined;
  return results.map(({ stdout }, index) => ({ stdin: `${inputs[index]}\n`, stdout }));
}

function rediscover(code, inputs, rules, options) {
  const cases = casesOf(code, inputs, rules);
  return drive(finding, { ...rules, cases, untilBytes: bytesOf(code), candidates: 3e6, ...options });
}

describe.each(["fynyl", "jagl"])("from the cases, in %s", (language) => {
  const rules = { language, ...WRAPPINGS[language] };

  test("a random program of the alphabet is found, or one no longer, by the time its size is exhausted", () => {
    const bench = getGolfing(language).stacks.open(false);
    const texts = bench.alphabet("", "").map(({ text }) => text);
    const ofSize = (size) => fc.constantFrom(...texts.filter((text) => text.length === size));
    const programs = fc
      .oneof(
        fc.tuple(ofSize(1), ofSize(1), ofSize(1)),
        fc.tuple(ofSize(1), ofSize(2)),
        fc.tuple(ofSize(2), ofSize(1)),
      )
      .map((pieces) => pieces.join(""))
      // Pieces that run together may make what the alphabet lacks, `?` may be random, and `~` may get a string.
      .filter((code) => !/\de|[\dA-F]x|[?~]/.test(code))
      .filter((code) => casesOf(code, NUMBERS, rules)?.every(({ stdout }) => !stdout.includes("{")));
    fc.assert(
      fc.property(programs, (code) => {
        expect(rediscover(code, NUMBERS, rules, { untilExhausted: 3 }).bytes, code).toBeLessThanOrEqual(3);
      }),
      { seed: 13, numRuns: Number(process.env.PLANTED_RUNS ?? 20) },
    );
  });

  test("the shares together leave nothing out, and do not all try the same", () => {
    let misses = 0;
    for (const code of language === "fynyl" ? ["!DS", "d]*", "r_j", "7~-"] : ["d[*", "3^g", "7S-", "rbm"]) {
      const shares = [0, 1, 2].map((index) =>
        rediscover(code, NUMBERS, rules, { share: { index, count: 3 }, untilExhausted: 3 }),
      );
      expect(Math.min(...shares.map(({ bytes }) => bytes ?? Infinity)), code).toBeLessThanOrEqual(3);
      misses += shares.filter(({ bytes }) => bytes === undefined).length;
    }
    expect(misses).toBeGreaterThan(0);
  });

  test("a full memory loses nothing", () => {
    const code = language === "fynyl" ? "rm!S" : "rm%B";
    expect(rediscover(code, NUMBERS, rules, { memoryBytes: 400_000, candidates: 2e7 }).bytes).toBe(4);
  });
});

test.each([
  ["a space that is needed", "jagl", "Ti", "P", "[ rb", NUMBERS],
  ["digits that must not run together", "fynyl", "", "", "7 8", [""]],
  ["two inputs", "fynyl", ".RI.RI", "", "~]*", PAIRS],
  ["a list", "jagl", "T~", "P", "jb[", LISTS],
  ["a string, and a footer that prints it", "fynyl", ".R", "o", "H/ms", TEXTS],
  ["a footer of several commands", "jagl", "T", "Cp Kp", "jJ", TEXTS],
  ["a footer that takes two values", "fynyl", ".RI", "-", "d!", NUMBERS],
  ["a footer that prints the stack", "jagl", "Ti", "#", "d[", NUMBERS],
  ["printing that comes before the stack", "fynyl", ":R", "", "_dO", LISTS],
  ["an empty last line", "fynyl", ".RI", "", "0,y", NUMBERS],
  ["several lines of output", "fynyl", ".RI", "", "d]d", NUMBERS],
  ["a header that prints", "fynyl", "'>O.RI", "", "d*]", NUMBERS],
  ["the header's variable", "fynyl", ".RI&k", "", "k!s", NUMBERS],
  ["a header that takes a command's name", "fynyl", "{3*}.&d .RI", "", "d]", NUMBERS],
  ["a header and footer around a block", "fynyl", "{", "}.&q :R q", "d*]", NUMBERS],
  ["code that reads for itself", "fynyl", "", "", ":Rrm!S", NUMBERS],
  ["code that reads and prints for itself", "jagl", "", "", "Tid*[P", NUMBERS],
  ["a block that prints", "jagl", "", "", "Tpr", TEXTS],
  ["one case without input", "jagl", "", "", "9d^P", [""]],
  ["a range as long as a large input", "fynyl", ".RI", "", "rS", ["1500", "2048", "3001"]],
])("a program is found with %s", (_, language, header, footer, code, inputs) => {
  const rules = { language, header, footer };
  const results = inputs.map((input) => run(code, { ...rules, stdin: `${input}\n` }));
  const cases = results.map(({ stdout }, index) => ({ stdin: `${inputs[index]}\n`, stdout }));
  const { bytes } = drive(finding, { ...rules, cases, untilBytes: bytesOf(code), candidates: 1e7 });
  expect(bytes).toBeLessThanOrEqual(bytesOf(code));
});

test("a program is found although others agree with it on the smallest cases", () => {
  const inputs = ["10", "11", "12", "13", "14", "15", "99", "250", "1234"];
  const { code } = rediscover("DS]", inputs, { language: "fynyl", header: ".RI" }, { untilExhausted: 3 });
  expect(code).toBe("DS]");
});

test("a short program that makes long ranges is found before its size is called exhausted", () => {
  const cases = [1500, 2048, 4321].map((n) => ({ stdin: `${n}`, stdout: `${(n * (n + 1)) / 2}\n` }));
  const options = { language: "fynyl", header: ".RI", cases, untilExhausted: 2 };
  expect(drive(finding, { ...options, share: { index: 1, count: 2 } }).code).toBe("rS");
});

test("--original changes what is found", () => {
  const rules = { language: "jagl", header: "T~", footer: "P", original: true };
  expect(rediscover("M", LISTS, rules).code).toBe("M");
});

test.each([
  ["variables in a block", "fynyl", ".RI", "", "1~1~{&b&abab+}*$", "1~1~{~y+}*$", NUMBERS],
  ["a variable used far away", "fynyl", ".RI", "", "&n5 9n{~y+}*$", "5~9~{~y+}*$", NUMBERS],
  ["a map", "fynyl", ".RI", "", "rm{2^}S9+", "rdz*S9+", NUMBERS],
  ["an array's items", "fynyl", ":R&n", "", "(n1+n2*7)", "(n]n2*7)", NUMBERS],
  ["shorthand", "jagl", "Ti", "P", "1+0Sr{m}%+o", "[ rm%b", NUMBERS],
  ["a loop that prints", "jagl", "Ti", "", "{dP32p1-d}u", "{dPkp]d}u", NUMBERS],
  ["a block down to its literal", "jagl", "T", "p", '{"aeiou"Sen}%', '"aeiou"-', TEXTS],
  ["another loop", "fynyl", ".RI.RI", "", "{0>}{~y%}W$", "{~y%}w$", PAIRS],
  ["values that the rest ignores", "jagl", "Ti", "P", "d7*SD913+", "7*913+", NUMBERS],
  ["a string that prints like a number", "jagl", "Ti", "", "913*gp", "913*P", NUMBERS],
])("windows shorten %s", (_, language, header, footer, start, best, inputs) => {
  const rules = { language, header, footer };
  const cases = casesOf(start, inputs, rules);
  const { bytes } = drive(shortening, { ...rules, cases, start, untilBytes: bytesOf(best), candidates: 2e7 });
  expect(bytes).toBeLessThanOrEqual(bytesOf(best));
});

test("windows leave code alone that parses only with its header and footer", () => {
  const rules = { language: "jagl", header: "Ti{", footer: "}~P" };
  const start = "1+}~{2*";
  expect(drive(shortening, { ...rules, cases: casesOf(start, NUMBERS, rules), start }).code).toBe(start);
});

test("the shares of the windows together shorten every place", () => {
  const rules = { language: "fynyl", header: ".RI" };
  const start = "913*1+917*";
  const options = { ...rules, cases: casesOf(start, NUMBERS, rules), start, candidates: 1e5 };
  const results = [0, 1, 2].map(
    (index) => drive(shortening, { ...options, share: { index, count: 3 } }).code,
  );
  expect(results).toContain("913*]917*");
});

test("a value nested too deeply to take apart counts as too large", () => {
  const bench = getGolfing("fynyl").stacks.open(false);
  bench.steps = 1e6;
  const { stack } = bench.run(bench.operationOf("50000r f,"), [], { unread: "" });
  expect([stack.length, new Digest(bench).take(stack[0], 1e6)]).toEqual([1, false]);
});

test("a table of pairs keeps its ids as it grows and is cut back", () => {
  const table = new PairTable();
  for (let id = 0; id < 5000; id++) expect(table.intern(id, -id)).toBe(id);
  table.truncate(100);
  expect([table.intern(99, -99), table.intern(4000, -4000), table.second(100)]).toEqual([99, 100, -4000]);
});

test("a memo may forget, but never gives another key's value", () => {
  const memo = new Memo(2 ** 16);
  for (let key = 0; key < 20_000; key++) memo.set(key % 7, key, -key, 3 * key);
  const values = Array.from({ length: 20_000 }, (_, key) => memo.get(key % 7, key, -key));
  expect(values.filter((value, key) => value !== MISSING && value !== 3 * key)).toEqual([]);
  expect(values.filter((value) => value !== MISSING).length).toBeGreaterThan(2000);
});
