import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/programs-on-path.js";
import { blank, usePlayground, workOf } from "./visitor.js";

const CODE = ".editor-code .cm-content";
const mine = { ...blank, code: "1 2+", stdin: "in", header: "0", cases: [{ stdin: "", stdout: "3" }] };

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { site, visit, linkTo, visitLink } = usePlayground();

  async function visitWithOwnWork() {
    const tab = await visitLink({ ...mine, code: "1 2" });
    await tab.field("Code").press("Control+End");
    await tab.page.keyboard.type("+");
    return tab;
  }

  test("Undo and Back bring the whole work back after an example", async () => {
    const tab = await visitWithOwnWork();
    const { page, field, click, text } = tab;
    const ways = [
      () => page.keyboard.press("Control+z"),
      () => click("Undo"),
      () => page.goBack(),
      () => page.reload().then(() => page.goBack()),
      () => field("Code").press("Control+z"),
    ];
    for (const goBack of ways) {
      await page.getByLabel("Examples").focus();
      await page.getByLabel("Examples").selectOption({ label: "Hello, World!" });
      await text(CODE).toContain("Hello");
      await goBack();
      await text(CODE).toBe("1 2+");
      expect(await workOf(tab)).toEqual(mine);
    }
    await field("Code").press("Control+Shift+z");
    await text(CODE).toContain("Hello");
  });

  test("Undo goes through the example's edits, the example, and the edits before it, and stops there", async () => {
    const tab = await visitWithOwnWork();
    const { page, field, text } = tab;
    await page.getByLabel("Examples").selectOption("blank");
    await field("Code").fill("7");
    for (const code of [/^Type a program/, /^1 2\+$/, /^1 2$/, /^1 2$/]) {
      await field("Code").press("Control+z");
      await text(CODE).toMatch(code);
    }
    // Edits that can no longer be undone are not skipped.
    await page.getByLabel("Examples").selectOption("blank");
    await field("Code").fill("8");
    for (const language of ["at", "fynyl"]) await page.getByLabel("Language").selectOption(language);
    await field("Code").press("Control+z");
    await page.keyboard.type("9");
    expect((await workOf(tab)).code).toBe("98");
  });

  test("Back and Forward move between a link and the work, in whichever language", async () => {
    const tab = await visitWithOwnWork();
    const { page, field, text } = tab;
    await page.getByLabel("Language").selectOption("at");
    await field("Code").fill("{at}");
    await page.goto(await linkTo({ code: "9" }));
    await text(CODE).toBe("9");
    await field("Code").fill("99");
    await page.goBack();
    await text(CODE).toBe("{at}");
    await page.getByLabel("Language").selectOption("fynyl");
    expect(await workOf(tab)).toEqual(mine);
    await page.goForward();
    await text(CODE).toBe("99");
  });

  test("a link that opens in a new tab has the work behind it", async () => {
    const first = await visit(site.address);
    await first.field("Code").fill("1 2+");
    const page = await first.page.context().newPage();
    await page.goto(await linkTo({ code: "9" }));
    await expect.poll(() => page.locator(CODE).textContent()).toBe("9");
    await page.goBack();
    await expect.poll(() => page.locator(CODE).textContent()).toBe("1 2+");
  });
});
