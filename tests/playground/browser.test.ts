import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { LANGUAGE_IDS } from "../../src/index.js";
import { createStaticServer } from "../../src/node/static-server.js";
import { root } from "../support/cases.js";
import { cli } from "../support/command.js";
import { chromiumPath } from "../support/programs-on-path.js";
import { usePlayground } from "./visitor.js";

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { site, visit } = usePlayground();

  test("a first visit loads under 330 kB gzipped, and not the search", async () => {
    const paths = new Set();
    const prepare = (context) =>
      context.on("request", (request) => paths.add(new URL(request.url()).pathname));
    const { text } = await visit(`${site.address}index.html`, { prepare });
    await text(".explanation").not.toBe("");
    const sizes = [...paths].map(
      (path) => gzipSync(readFileSync(join(root, "dist/playground", path))).length,
    );
    expect([...paths].join()).toContain("worker-");
    expect([...paths].join()).not.toContain("golfer-");
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(330_000);
  });

  test.each(LANGUAGE_IDS)("%s runs, passes its cases, is explained and debugs", async (language) => {
    const { page, click, text } = await visit();
    await page.getByLabel("Language").selectOption(language);
    await page.getByLabel("Examples").selectOption({ label: "Hello, World!" });
    await page.keyboard.press("Control+Enter");
    await text(".verdict").toMatch(/^pass(\|pass)*$/);
    await text(".stdout").toMatch(/Hello, World!|^72\n101\n/);
    await text(".explanation").toContain("  # ");
    await text("[class^=token-]").not.toBe("");
    await click("Debug");
    await text(".position").toMatch(/^Step 1 of/);
    await text(".cm-content .current-command").not.toBe("");
    await text(".state h3").not.toBe("");
  });

  test.each([
    ["silent", ",ō{started}¤0", /^started$/],
    ["printing", "¤ō{line\n}", /^[line\n]{1,50000}$/],
  ])("Stop ends a %s endless program, whose output streams", async (_, code, output) => {
    const { write, field, click, text } = await visit();
    await write("at", code);
    await click("Run");
    await text(".stdout").toMatch(output);
    await click("Stop");
    await text(".card-output [role=status]").toBe("Stopped");
    await field("Code").fill("+12");
    await click("Run");
    await text(".stdout").toBe("3\n");
  });

  test("the debugger steps both ways, over blocks and to breakpoints, and the output rewinds", async () => {
    const { page, write, click, text } = await visit();
    await write("fynyl", "1o 3{2o}* 7o");
    await text(".token-number").toContain("7");
    await click("Debug");
    await click("Step");
    await text(".stdout").toBe("1\n");
    await click("Back");
    await text(".stdout").toBe("");
    await text(".state-stack li").toBe("1");
    await page.locator(".token-number", { hasText: "2" }).click({ modifiers: ["Alt"] });
    await click("Continue");
    await text(".cm-content .current-command").toBe("2");
    await click("Continue");
    await text(".stdout").toBe("1\n2\n");
    await click("Rewind");
    await text(".stdout").toBe("1\n");
    await click("Back");
    await click("Step over");
    await text(".cm-content .current-command").toBe("*");
    await text(".stdout").toBe("1\n2\n2\n2\n");
  });

  test.each([
    ["algebraic", "S(n) = n & 1 + S(n - 1) S(1000000)", "1000000\n"],
    ["fynyl", "20000{d{[q]}?}.&q q", "20000\n"],
  ])("%s recurses deep on a worker's small stack", async (language, code, output) => {
    const { write, click, text } = await visit();
    await write(language, code);
    await click("Run");
    await text(".stdout").toBe(output);
  });

  test("the timeline reaches into a million steps", async () => {
    const { page, write, click, text } = await visit();
    await write("fynyl", "0 1000000{]}*");
    await click("Debug");
    await page.getByLabel("Timeline").fill("900003");
    await text(".state-stack li").toBe("900000");
    await page.keyboard.press("ArrowLeft");
    await text(".state-stack li").toBe("899999");
  });

  test("a permalink makes the round trip and does not run", async () => {
    const author = await visit();
    await author.write("jagl", "T(1 2)sp");
    await author.page.getByLabel("--original").check();
    await author.field("Input").fill("żółw");
    await author.click("Add case");
    await author.field("Expected output of case 1").fill("wrong");
    await author.click("Copy as answer");
    await expect.poll(author.clipboard).toMatch(/^# \[Jagl\].*, 8 bytes/);
    const [, link] = /playground\]\((.*)\)/.exec(await author.clipboard());
    await author.click("Copy link");
    await expect.poll(author.clipboard).toBe(link);

    const { field, click, text } = await visit(link);
    await text(".cm-content").toBe("T(1 2)sp");
    expect([
      await field("Input").inputValue(),
      await field("Expected output of case 1").inputValue(),
    ]).toEqual(["żółw", "wrong"]);
    await text(".card-output .hint").toContain("Run the program");
    await click("Run");
    await text(".stdout").toBe("[1, 2]");
    await text(".verdict").toBe("fail");
  });

  test("own work survives a reload, a damaged link and a good one", async () => {
    const { page, write, field, click, text, clipboard } = await visit();
    await write("at", "{shared}");
    await click("Copy link");
    await expect.poll(clipboard).toContain("#v2.");
    const link = await clipboard();
    await field("Code").fill("{mine}");
    await page.waitForURL(site.address);
    await text(".size").toContain("6 bytes");
    await page.reload();
    await text(".cm-content").toBe("{mine}");
    await page.goto(link.slice(0, -5));
    await text(".notice").toContain("damaged");
    await text(".cm-content").toBe("{mine}");
    await page.goto(link);
    await text(".cm-content").toBe("{shared}");
    await page.getByLabel("Examples").selectOption({ label: "@: {mine}" });
    await text(".cm-content").toBe("{mine}");
  });

  test("markup in code and output stays text", async () => {
    const markup = "<img src=x onerror=alert(1)><marquee>";
    const { page, write, click, text } = await visit();
    await write("fynyl", `"${markup}"d O`);
    await click("Run");
    await text(".stdout").toContain(markup);
    await click("Debug");
    await text(".state-stack li").toContain(markup);
    expect(await page.locator("main img[src=x], marquee").count()).toBe(0);
  });

  test("findings, errors, help and the palette lead into the code", async () => {
    const { page, write, click, text } = await visit();
    await write("at", "/10 1");
    await text(".findings .warning").toContain("ignored");
    await click("Run");
    await page.locator(".card-output .problem").click();
    expect(await page.evaluate(() => getSelection()?.toString())).toBe("/");
    await page.locator(".token-command").first().hover();
    await text(".cm-tooltip").toContain("divide");
    await write("at", "");
    await page.keyboard.press("Control+k");
    await page.getByRole("combobox", { name: "Search the commands" }).fill("hello");
    await page.keyboard.press("Enter");
    await text(".cm-content").toBe("ħ");
    await text(".size").toBe("2 bytes, 1 character");
  });

  test("the site works from a sub-path, and fits 380 px", async () => {
    const parent = createStaticServer(join(root, "dist"));
    await once(parent.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void parent.close());
    const folder = `http://127.0.0.1:${parent.address().port}/playground/`;
    const { page, click, text } = await visit(`${folder}index.html`, {
      viewport: { width: 380, height: 700 },
    });
    await click("Debug");
    await text(".position").toMatch(/^Step 1/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
  });

  test("the server serves the site alone, and names a busy port", async () => {
    expect((await fetch(`${site.address}..%2f..%2fpackage.json`)).status).toBe(404);
    const second = cli(["playground", "--port", new URL(site.address).port]);
    expect(second).toMatchObject({ stderr: expect.stringContaining("in use"), status: 2 });
  });
});
