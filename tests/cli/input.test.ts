import { describe, expect, test } from "vitest";
import { InputDecoder } from "../../src/node/input-decoder.js";
import { cli, start } from "../support/command.js";

const marked = Object.entries({
  "UTF-8": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
});

describe.each(marked)("standard input in %s with a byte-order mark", (_, encode) => {
  test.each([
    ["pentaglot", ["-l", "fynyl", "-e", ".RI2*"], "21\n", "42\n"],
    ["pentaglot", ["trace", "-l", "fynyl", "-e", ".RI2*"], "21\n", "42\n"],
    ["pentaglot", ["repl", "fynyl"], "21 2*\r\n", "stack: 42\n"],
    ["jagli", ["-c", "Ti2*P"], "21", "42"],
  ])("%s %j", (bin, args, text, stdout) => {
    expect(cli(args, { bin, input: encode(text) })).toMatchObject({ stdout, status: 0 });
  });

  test("arrives in whole characters, and only the first mark is dropped", () => {
    const decoder = new InputDecoder();
    const pieces = Array.from(encode("\ufeffż😀\n"), (byte) => decoder.write(Buffer.of(byte)));
    expect([...pieces, decoder.end()].filter(Boolean)).toEqual(["\ufeff", "ż", "😀", "\n"]);
  });
});

test("only what may become a mark is held back", () => {
  for (const text of ["\n", "a", "\0", "ﬁ"]) expect(new InputDecoder().write(Buffer.from(text))).toBe(text);
  const decoder = new InputDecoder();
  expect([decoder.write(Buffer.of(0xef)), decoder.end()]).toEqual(["", "\ufffd"]);
});

test("UTF-32 is refused", () => {
  const input = Buffer.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0);
  expect(cli(["-l", "fynyl", "-e", ".R"], { input }).stderr).toContain("it is UTF-32");
});

test("the time limit ends a wait for input after a shell command has shared it", async () => {
  const running = start(["-l", "at", "-e", ",š,${true}š", "--allow-shell", "--timeout", "1"]);
  running.type("a\n");
  await running.see("time limit");
  expect(await running.status).toBe(124);
});
