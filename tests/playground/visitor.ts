import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { decodeLink, encodeLink } from "../../playground/src/storage/permalink.js";
import { binPath } from "../support/command.js";
import { chromiumPath } from "../support/programs-on-path.js";

export const blank = { language: "fynyl", original: false, code: "", stdin: "", cases: [] };
export const EARLIER = "optgroup option[value^=own]";

/** The work as a link from the page gives it. */
export async function workOf({ page, click }) {
  await click("Copy link");
  await page.waitForURL(/#v2/);
  return decodeLink(new URL(page.url()).hash.slice(1));
}

async function openTab(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  return {
    page,
    field,
    click: (name) => page.getByRole("button", { name, exact: true }).click(),
    text: (selector) => expect.poll(async () => (await page.locator(selector).allTextContents()).join("|")),
    focused: () =>
      expect.poll(() =>
        page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
      ),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    anotherTab: () => openTab(context, new URL(".", url).href),
    async write(language, code) {
      await page.getByLabel("Language").selectOption(language);
      await page.getByLabel("Examples").selectOption("blank");
      await field("Code").fill(code);
    },
  };
}

/** Serves the built playground and starts Chromium, for the tests of the enclosing suite. */
export function usePlayground() {
  const site = { address: "" };
  let server: ChildProcessWithoutNullStreams;
  let browser: Browser;

  beforeAll(async () => {
    server = spawn(process.execPath, [binPath(), "playground", "--port", "0"]);
    [site.address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
    browser = await chromium.launch({ executablePath: chromiumPath, args: ["--disable-quic"] });
  });

  afterAll(async () => {
    await browser?.close();
    server?.kill();
  });

  /** A first visit, which fails the test on any page error or outside request. */
  async function visit(url = site.address, { prepare, ...options } = {}) {
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const faults = [];
    context.on("weberror", (fault) => faults.push(fault.error().message));
    context.on(
      "request",
      (request) => request.url().startsWith(new URL(".", url).href) || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await prepare?.(context);
    return openTab(context, url);
  }

  const linkTo = async (work) => `${site.address}#${await encodeLink({ ...blank, ...work })}`;

  async function visitLink(work, options) {
    const tab = await visit(await linkTo(work), options);
    await tab.text(".notice").toContain("Opened");
    await tab.click("Dismiss");
    return tab;
  }

  return { site, visit, linkTo, visitLink };
}
