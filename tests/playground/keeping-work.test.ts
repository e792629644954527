import { describe, expect, test } from "vitest";
import { describeSize } from "../../src/index.js";
import { cli } from "../support/command.js";
import { chromiumPath } from "../support/programs-on-path.js";
import { blank, EARLIER, usePlayground, workOf } from "./visitor.js";

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { site, visit, visitLink } = usePlayground();

  test("tabs keep their own drafts, and a later visit finds them all", async () => {
    const first = await visit();
    const second = await first.anotherTab();
    await first.write("at", "{first}");
    await second.write("jagl", "2P");
    const third = await first.anotherTab();
    await third.page.getByLabel("Language").selectOption("at");
    await third.text(".cm-content").toBe("{first}");
    await third.field("Code").fill("{third}");
    await third.text(EARLIER).toBe("@: {first}");
    for (const [tab, code] of [
      [first, "{first}"],
      [second, "2P"],
      [third, "{third}"],
    ]) {
      await tab.page.reload();
      await tab.text(".cm-content").toBe(code);
      await tab.page.close();
    }
    const later = await first.anotherTab();
    await later.text(".cm-content").toBe("{third}");
    await later.text(EARLIER).toBe("@: {first}");
    await later.page.getByLabel("Language").selectOption("jagl");
    await later.text(".cm-content").toBe("2P");
  });

  test("saved state of version 1 opens whole", async () => {
    const draft = {
      ...blank,
      language: "jagl",
      code: "1P\r\n",
      stdin: "x\r",
      cases: [{ stdin: "\r", stdout: "1" }],
    };
    const state = {
      language: "jagl",
      drafts: [{ ...draft, edited: true }],
      replaced: [{ ...blank, code: "2" }],
    };
    const localStorage = [{ name: "pentaglot.v1", value: JSON.stringify(state) }];
    const origins = [{ origin: new URL(site.address).origin, localStorage }];
    const tab = await visit(site.address, { storageState: { cookies: [], origins } });
    await tab.text(EARLIER).toBe("Fynyl: 2");
    expect(await workOf(tab)).toEqual(draft);
  });

  test("a tab of version 1 may go on saving beside a new one", async () => {
    const tab = await visitLink({ code: "new", header: "1" });
    await tab.field("Footer").fill("2");
    const old = await tab.anotherTab();
    for (const code of ["o", "ol", "old"]) {
      const state = { language: "fynyl", drafts: [{ ...blank, code, edited: true }], replaced: [] };
      await old.page.evaluate((text) => localStorage.setItem("pentaglot.v1", text), JSON.stringify(state));
    }
    await tab.text(EARLIER).toBe("Fynyl: old");
    await tab.page.reload();
    expect(await workOf(tab)).toEqual({ ...blank, code: "new", header: "1", footer: "2" });
  });

  test("full storage is reported until there is room, and leaving asks first", async () => {
    const { page, write, field, text } = await visit();
    await write("at", "1");
    await page.evaluate(() => {
      for (let size = 2 ** 23, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(key, "x".repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await field("Code").fill("{more than there is room for}");
    await text(".notice").toContain("not saving");
    const dialogs = [];
    page.on("dialog", (dialog) => dialogs.push(dialog.type()) && dialog.accept());
    await field("Code").click();
    await page.reload();
    expect(dialogs).toEqual(["beforeunload"]);
    await text(".cm-content").toBe("{more than there is room for}");
    await page.evaluate(() => localStorage.clear());
    await field("Code").fill("2");
    await text(".notice").toBe("");
  });

  test("Enter inserts one LF, Backspace takes one space, and U+FFFF is no line end", async () => {
    const tab = await visitLink({ code: '    "a b{}"' });
    await tab.field("Code").focus();
    const right = (count) => Array(count).fill("ArrowRight");
    for (const key of [...right(4), "Backspace", ...right(2), "Enter", ...right(3), "Shift+Enter"]) {
      await tab.page.keyboard.press(key);
    }
    await tab.page.keyboard.insertText("\uffff");
    expect((await workOf(tab)).code).toBe('   "a\n b{\n\uffff}"');
  });

  test("CR and other odd characters outlast edits in every field", async () => {
    const odd = "\ufeffa\rb\r\n␍\0\u00a0\u2028\uffff\r";
    const tab = await visitLink({ code: odd, stdin: odd, cases: [{ stdin: odd, stdout: odd }] });
    for (const name of ["Code", "Input", "Input of case 1", "Expected output of case 1"]) {
      await tab.field(name).press("Control+End");
      await tab.page.keyboard.type("z");
      await tab.field(name).press("Control+Home");
      await tab.page.keyboard.type("y");
    }
    const edited = `y${odd}z`;
    const cases = [{ stdin: edited, stdout: edited }];
    expect(await workOf(tab)).toEqual({ ...blank, code: edited, stdin: edited, cases });
  });

  test.each([
    ["Code", "code"],
    ["Input", "stdin"],
  ])("a CR in %s can be cut, pasted, deleted and brought back", async (name, key) => {
    const tab = await visitLink({ [key]: "␍\r\na\r" });
    const after = async (...keys) => {
      for (const pressed of keys) await tab.field(name).press(pressed);
      return (await workOf(tab))[key];
    };
    expect(await after("Control+End", "Backspace")).toBe("␍\r\na");
    expect(await after("Control+z")).toBe("␍\r\na\r");
    expect(await after("Control+a", "Control+x", "Control+v", "Control+v")).toBe("␍\r\na\r".repeat(2));
    expect(await after("Control+Home", "Delete")).toBe("\r\na\r␍\r\na\r");
  });

  test.each(['"a\r\nb"s', '"a\rb"s', '\ufeff"a"s', '"a"s\n', "#!/usr/bin/env pentaglot\r\n1 2+"])(
    "%j has the size and meaning that the command gives it",
    async (code) => {
      const { click, text } = await visitLink({ code });
      const program = ["-l", "fynyl", "-e", code];
      await text(".size").toBe(describeSize(JSON.parse(cli(["check", ...program, "--json"]).stdout)));
      await click("Run");
      await text(".stdout").toBe(cli(["run", ...program]).stdout);
    },
  );

  test("marks and breakpoints find their commands past a byte-order mark and CRLF", async () => {
    const { page, click, text } = await visitLink({ code: "\ufeff1\r\n2\r\n3\r\n45 0/" });
    await text(".token-number").toBe("1|2|3|45|0");
    await page.locator(".token-number", { hasText: "45" }).click({ modifiers: ["Alt"] });
    await click("Debug");
    await click("Continue");
    await text(".cm-content .current-command").toBe("45");
    await text(".step .current-command").toBe("45");
    await click("Run");
    await page.locator(".card-output .problem").click();
    expect(await page.evaluate(() => getSelection()?.toString())).toBe("/");
  });

  test("a failed case names invisible characters on both sides", async () => {
    const cases = [{ stdin: "a\u00a0b", stdout: "a\u200bb" }];
    const { click, text } = await visitLink({ code: ".RO", cases });
    await click("Run cases");
    await text(".given, .expected, .actual").toBe("a<U+00A0>b|a<U+200B>b|a<U+00A0>b");
  });
});
