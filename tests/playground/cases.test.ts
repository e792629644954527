import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/programs-on-path.js";
import { usePlayground, workOf } from "./visitor.js";

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { visit, visitLink } = usePlayground();

  test("a first program meets no Hello World case, nor does one that takes the example's place", async () => {
    const tab = await visit();
    await tab.field("Code").fill("1 2+");
    expect((await workOf(tab)).cases).toEqual([]);
    await tab.page.getByLabel("Examples").selectOption({ label: "Hello, World!" });
    await tab.field("Code").press("Backspace");
    expect((await workOf(tab)).cases).toHaveLength(1);
    await tab.field("Code").fill("3");
    expect((await workOf(tab)).cases).toEqual([]);
  });

  test("a challenge's cases are pasted, and a faulty line is named", async () => {
    const tab = await visitLink({ code: ":R d*" });
    const { field, click, text, focused } = tab;
    await field("Cases to paste").fill("Squares\n\n3 -> 9\noops\n");
    await text("#paste-status").toMatch(/^Line 4 has no arrow: oops/);
    await field("Cases to paste").fill('Squares\n\n3 -> 9\n"4\\n" → 16\n');
    await click("Add 2 cases");
    await focused().toBe("Run cases");
    await click("Run");
    await text(".stdout").toBe("9\n");
    await text(".verdict").toBe("pass|pass");
    await click("Paste cases");
    await focused().toBe("Cases to paste");
    await field("Cases to paste").fill('[{"input": "2", "output": "4", "name": "two", "exit": 0}]');
    await click("Replace the others");
    await text(".case-notes").toBe("two; must exit with status 0");
    expect((await workOf(tab)).cases).toEqual([
      { stdin: "2", stdout: "4", name: "two", exit: 0, exact: true },
    ]);

    await click("Run cases");
    await text(".printed .advice").toMatch(/^Only the white space at the end differs[^-]*$/);
    await click("Ignore it");
    await text(".verdict").toBe("pass");
    await click("Remove case 1");
    await focused().toBe("Run cases");
  });

  test("a failed case gives each reason a line, and names no flag", async () => {
    const cases = ["1 0/", '{"xxxxxxxx"99999*O}L', '"a":r'].map((stdin) => ({ stdin, stdout: "1" }));
    const { page, click, text } = await visitLink({ code: ".Re", cases });
    await click("Run cases");
    await text(".verdict").toBe("fail|fail|fail");
    const [fault, limit, denial] = await page.locator(".printed").allInnerTexts();
    expect(fault).toMatch(/^It printed nothing\.\n+1:3\n.*zero/);
    expect(limit).toMatch(/limit of \d+ bytes reached$/);
    expect(denial).toMatch(/is denied: the playground has no shell and no files$/);
  });

  test("a Jagl run that the author's interpreter would finish offers it", async () => {
    const { click, text, focused } = await visitLink({ language: "jagl", code: "(7 8)l+P" });
    await click("Run");
    await text(".card-output .advice").toContain("another meaning to l");
    await click("Follow the author's interpreter");
    await focused().toBe("Run Ctrl+Enter");
    await click("Run");
    await text(".stdout").toBe("(7 8 2)");
  });

  test("the header and footer run everywhere, and are not counted, explained or posted", async () => {
    const tab = await visitLink({ code: "d*", stdin: "3", cases: [{ stdin: "4", stdout: "17" }] });
    const { page, field, click, text, clipboard } = tab;
    await click("Header and footer");
    await field("Header").fill(":R");
    await field("Footer").fill("]");
    await text(".size").toBe("2 bytes, 2 characters");
    await click("Run");
    await text(".stdout").toBe("10\n");
    await text(".verdict").toBe("pass");
    await page.getByLabel("Show values").check();
    await text(".explanation").toMatch(/^d\*\n.*→ 9\n$/s);
    await click("Debug");
    await text(".position").toBe("Step 1 of 2");
    await text(".editor-code .current-command").toBe("d");
    await text(".state-stack li").toBe("3|3");
    await click("Copy as answer");
    await expect.poll(clipboard).toContain("2 bytes\n\n```\nd*\n```");
    await text(".notice.warning").toContain("127.0.0.1, so it opens only on this computer");

    await field("Footer").fill("1\n0/");
    await click("Run");
    await text(".card-output .problem code").toBe("footer 2:2");
    await text(".editor-footer .cm-lintRange-error").toBe("/");
    await page.locator(".card-output .problem").click();
    await tab.focused().toBe("Footer");
    await field("Header").fill("1 }");
    await text(".findings .problem code").toContain("header 1:3");
    await page.reload();
    expect(await workOf(tab)).toMatchObject({ header: "1 }", code: "d*", footer: "1\n0/" });
  });

  test("output is copied, and marked while it is out of date", async () => {
    const { field, click, text, clipboard } = await visitLink({ code: ".5 :R 0/", stdin: "1" });
    await click("Run");
    await text(".card-output .problem").toContain("zero");
    await text(".stderr").toMatch(/^(?!.*zero).*\.5/s);
    await field("Code").fill(":R]");
    await click("Run");
    await text(".stdout").toBe("2\n");
    await text(".stale").toBe("");
    await click("Copy the output");
    await expect.poll(clipboard).toBe("2\n");
    await field("Input").fill("5");
    await text(".stale").toContain("Out of date");
    await field("Input").fill("1");
    await text(".stale").toBe("");
  });
});
