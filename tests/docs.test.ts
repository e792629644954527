import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { generatedPages } from "../scripts/generated-pages.js";

test.each(generatedPages)("%s is up to date; `npm run docs` renews it", (path, refresh) => {
  const page = readFileSync(path, "utf8");
  expect(page).toBe(refresh(page));
});

test("links between pages lead somewhere", () => {
  const pages = readdirSync("docs", { recursive: true }).filter((name) => name.endsWith(".md"));
  const targets = ["README.md", "CONTRIBUTING.md", ...pages.map((name) => join("docs", name))].flatMap(
    (path) => {
      const prose = readFileSync(path, "utf8").replace(/(`+)[\s\S]*?\1/g, "");
      return [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
        join(dirname(path), target),
      );
    },
  );
  expect(targets).toContain("docs/usage.md");
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
