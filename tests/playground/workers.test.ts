import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { createStaticServer } from "../../src/node/static-server.js";
import { root } from "../support/cases.js";
import { chromiumPath } from "../support/programs-on-path.js";
import { usePlayground } from "./visitor.js";

const beforeEngine = (script) => (context) =>
  context.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: script + (await response.text()) });
  });

/** With its clock stopped, the engine never notices a time limit. */
const stopEngineClock = beforeEngine("Date.now = () => 1e6;");

const hangAfterOutput = beforeEngine(`
  const { postMessage: sendToPort } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (text) {
    sendToPort.call(this, text);
    while (text === "so far");
  };`);

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { site, visit } = usePlayground();

  test("every feature works offline, after Stop too", async () => {
    const { page, write, click, text, clipboard } = await visit();
    await text(".explanation").not.toBe("");
    await page.context().route("http://**", (route) => route.abort());
    await page.context().setOffline(true);
    await write("at", ",ō{started}¤0");
    await click("Run");
    await text(".stdout").toBe("started");
    await click("Stop");
    await page.getByLabel("Language").selectOption("jagl");
    await page.getByLabel("Examples").selectOption({ label: "Hello, World!" });
    await page.getByLabel("Show values").check();
    await text(".explanation").toContain("→");
    await click("Debug");
    await text(".position").toMatch(/^Step 1 of/);
    await click("Run");
    await text(".stdout").toContain("Hello, World!");
    await text(".verdict").toMatch(/^pass(\|pass)*$/);
    await click("Copy as answer");
    await expect.poll(clipboard).toMatch(/^# \[Jagl\].*#v2\./s);
  });

  test("a case that never answers fails with its output, and the next one runs", async () => {
    const { write, field, click, text } = await visit(site.address, { prepare: stopEngineClock });
    await write("fynyl", '.RI {"so far"O {}L}*');
    for (const [index, input] of ["1", "0"].entries()) {
      await click("Add case");
      await field(`Input of case ${index + 1}`).fill(input);
    }
    await click("Run cases");
    await text(".verdict").toBe("fail|pass");
    await text(".actual").toBe("so far");
    await text(".printed").toMatch(/Time limit of 5 s reached\.$/);
  });

  test("values that never come leave the explanation, and later code is still read", async () => {
    const { page, write, field, text } = await visit(site.address, { prepare: stopEngineClock });
    await write("at", "¤0");
    await page.getByLabel("Show values").check();
    await text(".card-explanation").toMatch(/No values: the run took too long.*¤0/s);
    await field("Code").fill("+12");
    await text(".explanation").toContain("→ 3");
  });

  test("a recording that never answers is stopped, with its output", async () => {
    const { write, field, click, text } = await visit(site.address, { prepare: hangAfterOutput });
    await write("at", ",ō{so far}¤0");
    await click("Debug");
    await text(".notice").toContain("time limit of 20 s reached");
    await text(".stdout").toBe("so far");
    await field("Code").fill("+12");
    await click("Debug");
    await text(".position").toMatch(/^Step 1 of/);
  });

  test("a program that hoards memory meets the limit, and the tab lives on", async () => {
    const { write, field, click, text } = await visit();
    await write("fynyl", "{99999r m]}L");
    await click("Run");
    await text(".card-output .problem").toContain("memory limit");
    await field("Code").fill("1 2+");
    await click("Run");
    await text(".stdout").toBe("3\n");
  });

  test("a strict content security policy gives the engine's error", async () => {
    const server = createStaticServer(join(root, "dist/playground")).prependListener(
      "request",
      (_, response) =>
        response.setHeader("Content-Security-Policy", "default-src 'self'; style-src 'self' 'unsafe-inline'"),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const { write, click, text } = await visit(`http://127.0.0.1:${server.address().port}/`);
    await write("algebraic", "F(x) = x + 1 F(2)");
    await click("Run");
    await text(".card-output .problem").toContain("generating JavaScript is forbidden");
  });
});
