import { isLanguageId, LANGUAGE_IDS } from "../src/index.js";
import { benchSpeed } from "./speed.js";

const [part, ...names] = process.argv.slice(2);
for (const language of isLanguageId(part) ? [part] : LANGUAGE_IDS) await benchSpeed(language, names);
