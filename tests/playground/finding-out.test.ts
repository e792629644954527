import { describe, expect, test } from "vitest";
import { LANGUAGE_IDS } from "../../src/index.js";
import { chromiumPath } from "../support/programs-on-path.js";
import { usePlayground, workOf } from "./visitor.js";

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { visit, visitLink } = usePlayground();

  test("@'s number characters are drawn as their values, and text stays text", async () => {
    const tab = await visitLink({ language: "at", code: ",ō{→}++ၤ\u200b" });
    const { page, click, text } = tab;
    await text(".cm-content .drawn-number").toBe("100|4107");
    await text(".explanation .drawn-number[data-value='100']").not.toBe("");
    await page.locator(".explanation").selectText();
    expect(await page.evaluate(() => getSelection().toString())).toMatch(/^,ō\{→\}\+\+<100><4107>\n/);
    await tab.field("Code").press("End");
    await page.keyboard.press("Control+k");
    await page.getByRole("combobox", { name: "Search the commands" }).fill("1000");
    await text("#command-0 .symbol .drawn-number[data-value='1000']").toBe("Ꮸ");
    await page.keyboard.press("Enter");
    await text(".cm-content .drawn-number").toBe("100|4107|1000");
    expect((await workOf(tab)).code).toBe(",ō{→}++ၤ\u200bᏨ");
    await click("Debug");
    await page.getByLabel("Timeline").fill("3");
    await text(".step .drawn-number[data-value='100']").toBe("ၤ");
  });

  test("the palette ranks, and inserts code that works", async () => {
    const { page, text } = await visitLink({});
    const insert = async (query) => {
      await page.keyboard.press("Control+k");
      await page.getByRole("combobox", { name: "Search the commands" }).fill(query);
      await page.keyboard.press("Enter");
      await text("dialog").toBe("");
    };
    await insert("block");
    await insert("length");
    await text(".cm-content").toBe("{s}");
    await insert("0-9");
    await text(".cm-content").toMatch(/^\{s\d+\}$/);
  });

  test("Tab completes a name that was just typed, and otherwise moves on", async () => {
    const tab = await visitLink({ language: "at" });
    const { page, field, text, focused } = tab;
    await field("Code").focus();
    for (const name of ["sum", "range", "1000"]) {
      await page.keyboard.type(name);
      await page.keyboard.press("Tab");
    }
    await text(".size").toBe("7 bytes, 3 characters");
    await page.keyboard.type("hello");
    await text(".completions li").toContain("ħhelloTab");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    await focused().not.toBe("Code");
    await field("Code").press("Tab");
    await focused().not.toBe("Code");
    expect((await workOf(tab)).code).toBe("Σ¨Ꮸhello");
  });

  test("a finding's fix is one click, and one Undo", async () => {
    const { page, text, focused } = await visitLink({ language: "jagl", code: "TirbP" });
    await page.locator(".fix").click();
    await text(".cm-content").toBe("Ti rbP");
    await text(".findings .warning").toBe("");
    await focused().toBe("Code");
    await page.keyboard.press("Control+z");
    await text(".cm-content").toBe("TirbP");
  });

  test("each language has its tutorial, whose programs load, and --original where it matters", async () => {
    const { page, click, text, focused } = await visit();
    await click("Tutorial");
    const withOriginal = [];
    for (const language of LANGUAGE_IDS) {
      await page.getByLabel("Language").selectOption(language);
      const sample = page.locator(".sample", { hasText: /on .* prints/ }).first();
      await sample.getByRole("button").click();
      await page.keyboard.press("Control+Enter");
      await text(".stdout").toContain(await sample.locator(".hint code").last().textContent());
      if (await page.getByLabel("--original").isVisible()) withOriginal.push(language);
    }
    expect(withOriginal).toEqual(["at", "dotat", "jagl"]);
    await text(".guide").toContain("TirbP");
    await click("Close the tutorial");
    await focused().toBe("Tutorial");
    await click("Keys");
    await text("dialog tr").toContain("Ctrl+KSearch the commands");
    await page.keyboard.press("Escape");
    await focused().toBe("Keys");
  });

  test("the Examples menu works by keyboard, and closing the debugger returns the focus", async () => {
    const { page, click, text, focused } = await visitLink({ code: "1 2+" });
    const menu = page.getByLabel("Examples");
    await menu.press("ArrowDown");
    await expect.poll(() => menu.evaluate((element) => element.matches(":open"))).toBe(true);
    await text(".cm-content").toBe("1 2+");
    for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await text(".cm-content").toContain("Hello, World!");
    await focused().toBe("Examples");
    await click("Debug");
    await focused().toBe("Timeline");
    await click("Close the debugger");
    await focused().toBe("Debug");
  });
});
