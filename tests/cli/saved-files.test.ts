import { describe, expect, test } from "vitest";
import { cli, folderWith } from "../support/command.js";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

const savings = Object.entries({
  "a final newline": (text) => `${text}\n`,
  "a UTF-8 BOM": (text) => `\ufeff${text}`,
  CRLF: (text) => `${text}\n`.replaceAll("\n", "\r\n"),
  "UTF-16LE": (text) => utf16(`${text}\n`.replaceAll("\n", "\r\n")),
  "UTF-16BE": (text) => utf16(text).swap16(),
});

describe.each(savings)("saved with %s", (_, save) => {
  test.each([
    ["a.at", "{ż\nopen", "ż\nopen\n"],
    ["a.alg", "ж = 2\nж", "2\n"],
    ["a.dotat", "0.p(ż\\\nb)", "ż\nb"],
    ["a.fyn", '"ż\nb"s', "3\n"],
    ["a.agl", '"ż\nb"lP', "3"],
  ])("%s runs like the clean file", (name, code, stdout) => {
    expect(cli([name], { cwd: folderWith({ [name]: save(code) }) })).toEqual({
      stdout,
      stderr: "",
      status: 0,
    });
  });

  test("a case file and a job file read like the clean ones", () => {
    const twice = (value) => save(`${JSON.stringify(value)}\n${JSON.stringify(value)}`);
    const cwd = folderWith({
      cases: twice({ stdin: "ż", stdout: "ż" }),
      jobs: twice({ language: "at", code: "{ż}" }),
    });
    expect(cli(["test", "-l", "at", "-e", "¤ōč", "--cases", "cases"], { cwd }).stdout).toContain(
      "2 passed, 0 failed",
    );
    expect(cli(["batch", "jobs"], { cwd }).stdout.match(/"stdout":"ż\\n"/g)).toHaveLength(2);
  });
});

test.each([
  ["iso-8859-2", 0xb1, "ą"],
  ["windows-1252", 0x80, "€"],
])("a file in %s needs --encoding", (encoding, byte, character) => {
  const around = (before, after) => Buffer.concat([Buffer.from(before), Buffer.of(byte), Buffer.from(after)]);
  const cwd = folderWith({ "a.at": around("\n{", "}"), jobs: around('{"language":"at","code":"{', '}"}') });
  expect(cli(["a.at"], { cwd })).toMatchObject({
    stderr: expect.stringMatching(/line 2 .*--encoding/),
    status: 2,
  });
  expect(cli(["a.at", "--encoding", encoding], { cwd }).stdout).toBe(`${character}\n`);
  expect(JSON.parse(cli(["batch", "jobs"], { cwd }).stdout).error.message).toContain("--encoding");
  expect(JSON.parse(cli(["batch", "jobs", "--encoding", encoding], { cwd }).stdout).stdout).toBe(
    `${character}\n`,
  );
});

test("UTF-16 without a mark and an unknown encoding get advice", () => {
  const cwd = folderWith({ "a.fyn": Buffer.from("1 2+", "utf16le") });
  expect(cli(["a.fyn"], { cwd }).stderr).toContain("--encoding utf-16le");
  expect(cli(["a.fyn", "--encoding", "utf-16le"], { cwd }).stdout).toBe("3\n");
  expect(cli(["a.fyn", "--encoding", "morse"], { cwd }).stderr).toContain('"morse" is unknown');
});

test.each([
  ["jagl", "“hi”p", "smart quote"],
  ["jagl", "1\u00a02+P", "no-break space"],
  ["fynyl", "“hi”o", "smart quote"],
  ["algebraic", "2 – 1", "typographic dash"],
  ["at", "+1\u00a02", "no-break space"],
])("%s: %s gets a hint", (language, code, hint) => {
  expect(cli(["-l", language, "-e", code]).stderr).toContain(hint);
});
