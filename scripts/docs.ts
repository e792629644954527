import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { LANGUAGE_IDS } from "../src/index.js";
import { withFreshReference } from "./command-reference.js";

for (const language of LANGUAGE_IDS) {
  const path = `docs/languages/${language}.md`;
  if (existsSync(path)) writeFileSync(path, withFreshReference(readFileSync(path, "utf8"), language));
}
