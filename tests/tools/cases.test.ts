import { caseFilesOf, judge, parseCases, wouldPassTrimmed } from "pentaglot";
import { expect, test } from "vitest";

test.each([
  '{"stdin": "a",\n "stdout": "b"}',
  '\n{ "stdin":\r\n"a", "stdout": "b"\r\n}\r\n',
  '{"note":\n{"by": 1}, "stdin": "a", "stdout": "b"}',
])("one case may span lines: %j", (text) => {
  expect(parseCases(text)).toEqual([{ stdin: "a", stdout: "b" }]);
});

test.each([
  ['{"stdout": "a"\n{"stdout": "b"}', "line 1 is not valid JSON"],
  ['{"stdout": "a"}\n{"stdout": b}', "line 2 is not valid JSON"],
  ['{"stdin": "a",\n "stdout": b}', "the file is not valid JSON"],
])("%j names the place of its fault", (text, message) => {
  expect(() => parseCases(text)).toThrow(message);
});

const pairs = (text) => parseCases(text).map(({ stdin, stdout }) => [stdin, stdout]);

test.each([
  ["3 -> 9", "3", "9"],
  ["3=>9", "3", "9"],
  ["\t3\u00a0→\u00a09  ", "3", "9"],
  ["3 --> 9", "3", "9"],
  ["-3->-9", "-3", "-9"],
  ["[1, 2] -> [3]", "[1, 2]", "[3]"],
  ['{"a": 1} -> 1', '{"a": 1}', "1"],
  ['"a -> b" => " c\\n\\u00e9"', "a -> b", " c\né"],
  ['["a -> b", "c"] -> 2', '["a -> b", "c"]', "2"],
  ['"a" "b" -> "a", "b"', '"a" "b"', '"a", "b"'],
  ['5" -> 12"', '5"', '12"'],
  ['" -> 34', '"', "34"],
  ["p->next => 1", "p->next", "1"],
  ["-> Hello", "", "Hello"],
  ["0 ->", "0", ""],
  ['"" -> ""', "", ""],
  ['"input" -> "output"', "input", "output"],
])("%j is one case", (text, stdin, stdout) => {
  expect(parseCases(text)).toEqual([{ stdin, stdout, trim: true }]);
});

test.each([
  "Test cases\n\n3 -> 9\n\n4 => 16\n",
  "\ufeffSquares\r\n3 -> 9\r\n4 -> 16\r\n",
  "3 -> 9\r4 -> 16\r",
  "## Test cases\nA few, for example:\n```text\n3 -> 9\n4 -> 16\n```\n",
  "Test cases\n----------\n    Input -> Output\n    3     -> 9\n    4     -> 16",
  "[Test cases]\n3 -> 9\n4 -> 16",
  '[{"input": "3", "output": "9"}, {"input": "4", "stdout": "16"}]',
])("%j holds two squares", (text) => {
  expect(pairs(text)).toEqual([
    ["3", "9"],
    ["4", "16"],
  ]);
});

test("of two arrows on a line, the one that the other lines use parts it", () => {
  expect(pairs("x => x -> 1\ny -> 2")[0]).toEqual(["x => x", "1"]);
  expect(pairs("x => x -> 1\ny => 2")[0]).toEqual(["x", "x -> 1"]);
});

test.each([
  ["Title\n3 -> 9\n\n4 16", "line 4 has no arrow: 4 16"],
  ["Title\n3 9\n4 -> 16", "line 2 has no arrow: 3 9"],
  ["3 9", "line 1 has no arrow"],
  ['1 -> 1\n"a -> b"', "line 2 has no arrow"],
  ["1 -> 2 -> 3", "line 1 has more than one arrow"],
  ['1 -> 1\n"\\d" -> 1', "line 2 has a quoted side that is not a JSON string"],
  ['{"stdin": "a -> b', "line 1 is not valid JSON"],
  ['{"input": 3, "output": "9"}', 'line 1: "input" must be a string'],
  ["Input -> Output", "it holds no cases"],
  ["", "it holds no cases"],
])("%j is refused", (text, message) => {
  expect(() => parseCases(text)).toThrow(message);
});

test("stored files keep their meaning beside fields of their own", () => {
  expect(parseCases('{"stdin": "a -> b", "stdout": "c", "input": "x", "output": 1, "trim": "no"}')).toEqual([
    { stdin: "a -> b", stdout: "c" },
  ]);
  expect(parseCases('{"input": [1], "stdout": "c"}')).toEqual([{ stdin: "", stdout: "c" }]);
});

test("an arrow case ignores white space at the end, also once it is stored as JSON", () => {
  const cases = parseCases(JSON.stringify(parseCases('3 -> 9\n3 -> " 9"')));
  const { results } = judge("n * n", [...cases, { stdin: "3", stdout: "9" }], { language: "algebraic" });
  expect(results.map(({ passed }) => passed)).toEqual([true, false, false]);
  expect(results.map(wouldPassTrimmed)).toEqual([false, false, true]);
});

test.each([
  ["p.fyn", "p.cases.json"],
  ["a.b/p.v2.@", "a.b/p.v2.cases.json"],
  ["a.b/p", "a.b/p.cases.json"],
  ["C:\\a.b\\.p", "C:\\a.b\\.p.cases.json"],
])("the cases of %s are in %s", (program, cases) => {
  expect(caseFilesOf(program)[0]).toBe(cases);
});
