import { describe, expect, test } from "vitest";
import { chromiumPath } from "../support/programs-on-path.js";
import { usePlayground } from "./visitor.js";

const CODE = ".editor-code .cm-content";
const casesOf = (inputs, answer) => inputs.map((n) => ({ stdin: `${n}`, stdout: `${answer(n)}` }));

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const { visitLink } = usePlayground();

  test("Golf shortens a program between its header and footer, offline, and adopting it can be undone", async () => {
    const code = "  d   *  ";
    const cases = casesOf([2, 3], (n) => n * n + 1);
    const fetches = [];
    const prepare = (context) => context.on("requestfinished", (request) => fetches.push(request.url()));
    const { page, field, click, text, focused } = await visitLink(
      { header: ":R", code, footer: "]", cases },
      { prepare },
    );
    await expect.poll(() => fetches.join()).toContain("golfer-");
    await page.context().setOffline(true);
    await click("Golf");
    await text(".found.best code").toBe("d*");
    await text(".caveat").toContain("not proven for other input");
    await text(".card-golf .warn").toContain("A coincidence is likely");
    await page.keyboard.press("Control+.");
    await text(".card-golf [role=status]").toContain("Shortened from 9 to 2 bytes.");
    await text(CODE).toBe(code);
    await page.locator(".found.best button").click();
    await text(CODE).toBe("d*");
    await page.keyboard.press("Control+z");
    await text(CODE).toBe(code);

    await field("Footer").fill("[");
    await text(".card-golf .warn").toContain("have changed");
    await text(".caveat").toBe("");
    await click("Search again");
    await text(".card-golf [role=status]").toContain("The program fails cases 1, 2.");
    await click("Close the search");
    await focused().toBe("Golf");
  });

  test("Golf asks for cases, and finds a program from them alone", async () => {
    const { page, field, click, text, focused } = await visitLink({ language: "algebraic" });
    await click("Golf");
    await focused().toBe("Cases to paste");
    await field("Cases to paste").fill("3 -> 9\n5 -> 25\n12 -> 144");
    await click("Add 3 cases");
    await click("Golf");
    await text(".found.best").toMatch(/^2 bytes/);
    await page.locator(".found.best button").click();
    await click("Run cases");
    await text(".verdict").toBe("pass|pass|pass");
  });

  test("the page works during a search, whose workers end with Stop", async () => {
    const cases = casesOf([1, 2, 3, 4], (n) => (n * 7919 ** 3) % 1000003);
    const { page, field, click, text } = await visitLink({ code: ":R 7919 3^* 1000003%", cases });
    await click("Golf");
    await page.getByLabel("Time for the next search").selectOption({ label: "10 min" });
    await page.locator(".card-code").getByRole("button", { name: "Golf" }).click();
    await text(".tried").toContain("candidates");
    await field("Code").fill("1 2+");
    await click("Run");
    await text(".stdout").toBe("3\n");
    await click("Stop searching");
    await text(".card-golf [role=status]").toMatch(/^Stopped\. /);
    await expect.poll(() => page.workers().length).toBe(2);
  });
});
