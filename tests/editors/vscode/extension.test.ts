import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../support/command.js";
import { extensionFolder, hasExtensionTools } from "../../support/extension.js";
import { chromiumPath } from "../../support/programs-on-path.js";
import { loadExtension, standInFor } from "./stand-in.js";
import { openWorkbench } from "./workbench.js";

const SLOW = { timeout: 300_000 };
const SQUARES = JSON.stringify([3, 4, 12, 25].map((n) => ({ input: `${n}`, output: `${n * n}\n` })));

describe.skipIf(!hasExtensionTools)("the .vsix", SLOW, () => {
  let unpacked: string;

  beforeAll(() => {
    execFileSync(process.execPath, ["--import", "tsx", join(extensionFolder, "build.mts")], {
      stdio: "pipe",
    });
    const folder = mkdtempSync(join(tmpdir(), "pentaglot vsix "));
    execFileSync("unzip", ["-q", join(extensionFolder, "pentaglot.vsix"), "-d", folder]);
    unpacked = join(folder, "extension");
    return () => rmSync(folder, { recursive: true });
  }, SLOW.timeout);

  test("it names the licences of what it bundles", () => {
    const names = readFileSync(join(unpacked, "dist/THIRD-PARTY-LICENSES.md"), "utf8").match(/^# \S+$/gm);
    expect(names).toEqual(expect.arrayContaining(["# @vscode/debugadapter", "# vscode-languageclient"]));
  });

  test("its desktop half starts both servers, under a stand-in for VS Code", async () => {
    const path = join(folderWith({ "p.cases.json": '[{"input": "3", "output": "10\\n"}]' }), "p.fyn");
    const uri = { scheme: "file", path, fsPath: path, toString: () => pathToFileURL(path).href };
    const { vscode, registered } = standInFor({
      uri,
      languageId: "fynyl",
      version: 1,
      getText: () => ".RId*\n",
    });
    const { main } = JSON.parse(readFileSync(join(unpacked, "package.json"), "utf8"));
    const context = { subscriptions: [], asAbsolutePath: (relative) => join(unpacked, relative) };
    onTestFinished(() => Promise.all(context.subscriptions.map((each) => each.dispose())));
    await loadExtension(join(unpacked, main), vscode).activate(context);

    const { configurations, adapters } = registered;
    const launch = await configurations.resolveDebugConfigurationWithSubstitutedVariables(
      undefined,
      await configurations.resolveDebugConfiguration(undefined, { noDebug: true }),
    );
    expect(launch).toMatchObject({
      type: "pentaglot",
      program: path,
      language: "fynyl",
      stdin: "3",
      footer: "1+",
    });
    const token = { isCancellationRequested: false, onCancellationRequested: () => ({ dispose() {} }) };
    const [lens] = await registered.lenses.provideCodeLenses(vscode.workspace.textDocuments[0], token);
    expect(lens.command.title).toBe("5 bytes, 1/1 case passed");

    const { adapter } = adapters.createDebugAdapterDescriptor();
    context.subscriptions.push(adapter);
    const messages = [];
    adapter.onDidSendMessage((message) => messages.push(message));
    ["initialize", "launch", "configurationDone"].forEach((command, index) => {
      adapter.handleMessage({ seq: index + 1, type: "request", command, arguments: launch });
    });
    await expect.poll(() => messages.at(-1)?.event).toBe("terminated");
    expect(messages.map(({ body }) => body?.output ?? "").join("")).toBe("10\n");
  });

  describe.skipIf(!chromiumPath)("in VS Code for the web", () => {
    let workbench: Awaited<ReturnType<typeof openWorkbench>>;
    let page: Page;
    const poll = (look) => expect.poll(look, { timeout: 90_000, interval: 200 });
    const text = (selector) =>
      poll(async () =>
        (await page.locator(selector).allTextContents()).join("|").replace(/[\s\u200c]+/g, " "),
      );
    const editor = () => poll(() => workbench.command("fixture.editor"));
    const click = (label) => page.locator(".debug-toolbar").getByLabel(label).click();
    const CODE = ".editor-instance .view-lines";
    const LENS = ".codelens-decoration";
    const VARIABLES = ".debug-variables .monaco-list-row";

    beforeAll(async () => {
      workbench = await openWorkbench(unpacked);
      page = workbench.page;
      await workbench.load();
    }, SLOW.timeout);
    afterEach(async () => {
      await workbench.command("workbench.action.debug.stop");
      await page.locator(".debug-toolbar").waitFor({ state: "hidden" });
      await workbench.command("workbench.action.revertAndCloseActiveEditor");
      await workbench.command("notifications.clearAll");
    });
    afterAll(() => workbench?.close());

    test("it shows inlay hints and the lens, and follows the case file", async () => {
      await workbench.open({ "hints.fyn": ".RId*\n", "hints.cases.json": SQUARES });
      await text(CODE).toMatch(/d→3 \*→9/);
      await text(LENS).toContain("5 bytes, 4/4 cases passed");
      await workbench.command("fixture.write", "hints.cases.json", '[{"input": "7", "output": "48\\n"}]');
      await text(CODE).toContain("*→49");
      await page.locator(LENS).getByText("0/1").click();
      await text(".output-view .view-lines").toContain("FAIL case 1");
    });

    test("F5 debugs without a launch.json, stops at a column and steps back", async () => {
      await workbench.open({ "debug.fyn": "6 7*1+\n", "debug.cases.json": SQUARES });
      await text(CODE).toContain("→42");
      await workbench.command("cursorMove", { to: "right", value: 3 });
      await page.keyboard.press("Shift+F9");
      await page.locator(".codicon-debug-breakpoint").first().waitFor();
      await page.keyboard.press("F5");
      await text(VARIABLES).toContain("42");
      await click("Step Back");
      await text(VARIABLES).toMatch(/0 ?= ?6.*1 ?= ?7/);
      await text(CODE).not.toContain("→");
      await click("Step Over");
      await text(VARIABLES).toContain("42");
      await click("Continue");
      await text(".repl").toContain("43");
      await text(CODE).toContain("→42");
    });

    test("it tells which language a .@ file is, and runs it", async () => {
      for (const [name, code, language] of [
        ["a.@", "+12", "at"],
        ["b.@", "0.p(greetings)", "dotat"],
      ]) {
        await workbench.open({ [name]: code });
        await text(LENS).toContain(`${code.length} bytes`);
        await editor().toMatchObject({ language });
      }
      await workbench.command("pentaglot.run");
      await text(".repl").toContain("greetings");
    });

    test("Tab completes a name, and Shorten replaces the program", async () => {
      await workbench.open({ "short.fyn": "", "short.cases.json": SQUARES });
      await page.keyboard.type(".R I duplic");
      await text(".suggest-widget .focused").toContain("duplicate");
      await page.keyboard.press("Tab");
      await page.keyboard.type(" *");
      await editor().toMatchObject({ text: ".R I d *" });
      await page.locator(LENS).getByText("Shorten").click();
      await editor().toMatchObject({ text: expect.stringMatching(/^.{1,5}$/) });
    });

    test("it asked for nothing beyond 127.0.0.1", () => {
      expect(workbench.blocked).toEqual([]);
    });
  });
});
