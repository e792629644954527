import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import extension from "../../../editors/vscode/package.json" with { type: "json" };
import manifest from "../../../package.json" with { type: "json" };
import { DEFAULT_SETTINGS } from "../../../src/editors/lsp/settings.js";
import { catalog, LANGUAGE_IDS, tokenize } from "../../../src/index.js";
import { detectLanguage } from "../../../src/languages/detect.js";
import { extensionFolder } from "../../support/extension.js";

// VS Code reads these facts before any of our code runs, so the manifest has to repeat them.
const { languages, configuration } = extension.contributes;

test("the manifest has the package's version, the catalog's languages and the server's settings", () => {
  expect(extension.version).toBe(manifest.version);
  expect(languages.map(({ id, aliases, extensions }) => [id, aliases[0], extensions])).toEqual(
    LANGUAGE_IDS.map((id) => [id, catalog[id].name, catalog[id].extensions]),
  );
  const defaults = Object.entries(configuration.properties).map(([name, setting]) => [
    name.replace("pentaglot.", ""),
    setting.default,
  ]);
  expect(Object.fromEntries(defaults)).toEqual(DEFAULT_SETTINGS);
});

test.each([
  ...LANGUAGE_IDS.map((id) => `#!/usr/bin/env -S pentaglot -l ${id}`),
  ...["atlang", "dotatrun", "fynyl", "jagli", "node"].map((command) => `#!/usr/bin/env ${command}`),
  "#!/opt/fynyl/bin/pentaglot --language=jagl",
  "#!/usr/bin/env fynyl-other",
])("it reads %s as the command does", async (line) => {
  const claims = languages.filter(({ firstLine }) => new RegExp(firstLine).test(line));
  expect(claims.map(({ id }) => id).join()).toBe((await detectLanguage("script", line)) ?? "");
});

test.each(languages)("the brackets and comments of $id are its scanner's", ({ id, configuration }) => {
  const { brackets, comments } = JSON.parse(readFileSync(join(extensionFolder, configuration), "utf8"));
  const lastKind = (code) => tokenize(code, { language: id }).at(-1).kind;
  for (const [open, close] of brackets)
    expect(lastKind(`${id === "dotat" ? "0.p" : ""}${open}1${close}`)).toMatch(/bracket|string/);
  if (comments) expect(lastKind(comments.blockComment.join(" note "))).toBe("comment");
});
