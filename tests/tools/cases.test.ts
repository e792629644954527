import { parseCases } from "pentaglot";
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
