import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readGuide } from "../../playground/build/read-guide.js";
import { LANGUAGE_IDS, run } from "../../src/index.js";

describe.each(LANGUAGE_IDS)("the tutorial of %s", (language) => {
  const guide = readGuide(readFileSync(`docs/tutorials/${language}.md`, "utf8"));
  const samples = guide.flatMap((block) => block.samples ?? []);

  test("has samples, and the language's page links to it", () => {
    expect(samples.length).toBeGreaterThan(5);
    expect(readFileSync(`docs/languages/${language}.md`, "utf8")).toContain(`(../tutorials/${language}.md)`);
  });

  test.each(samples)("$code prints what it says", ({ code, stdin, stdout }) => {
    const result = run(code, { language, stdin });
    expect([result.stdout.replace(/\n$/, ""), result.stderr]).toEqual([stdout, ""]);
  });
});

test("a section ends at the next heading of its rank", () => {
  expect(readGuide("# A\n\na\n\n## B\n\n[b](c.md) `<d>` & _e_\n\n## F\n\nf", "B")).toEqual([
    { kind: "paragraph", text: ["b", " ", { tag: "code", text: "<d>" }, " & ", { tag: "em", text: "e" }] },
  ]);
});

test("a program that does not say what it prints is refused", () => {
  expect(() => readGuide("# A\n\n```\n1\n```\n\nIt is nice.")).toThrow('no "this prints" follows');
});
