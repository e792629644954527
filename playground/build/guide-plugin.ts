import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { readGuide } from "./read-guide.js";

/** Makes `page.md?guide` a module whose default export is the page as a `Guide`, and `?guide=Keys` that section. */
export const guidePlugin: Plugin = {
  name: "guide",
  load(id): string | undefined {
    const [, path, heading] = /^(.*\.md)\?guide(?:=(\w+))?$/.exec(id) ?? [];
    if (path === undefined) return undefined;
    return `export default ${JSON.stringify(readGuide(readFileSync(path, "utf8"), heading))};`;
  },
};
