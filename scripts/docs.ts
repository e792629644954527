import { readFileSync, writeFileSync } from "node:fs";
import { generatedPages } from "./generated-pages.js";

for (const [path, refresh] of generatedPages) writeFileSync(path, refresh(readFileSync(path, "utf8")));
