import { LANGUAGE_IDS } from "../../languages/catalog.js";
import { findCommands } from "../../tools/doc.js";
import { UsageError } from "../arguments.js";
import { type CliCommand, printJson } from "../command.js";
import { printCommands } from "../command-help.js";
import { jsonFlag, languageFlag, originalFlag } from "../flags.js";
import { chosenLanguage, languageNamed } from "../program.js";

export const command: CliCommand = {
  name: "pentaglot doc",
  synopsis: "LANGUAGE [SYMBOL, WORDS or NUMBER] [options]",
  description:
    "Lists a language's commands, or finds one by its symbol or by what it does. A number gives its code.",
  flags: { ...languageFlag, ...originalFlag, ...jsonFlag },
  maxPositionals: Infinity,
  async run(args): Promise<number> {
    const words = [...args.positionals];
    if (!args.has("language") && words.length === 0) {
      throw new UsageError(`name a language: ${LANGUAGE_IDS.join(", ")}`);
    }
    const language = chosenLanguage(args) ?? languageNamed(words.shift() as string);
    const query = words.join(" ");
    const found = findCommands(query, { language, original: args.has("original") });
    if (args.has("json")) printJson(found);
    else printCommands(found, query, language);
    return found.length > 0 ? 0 : 1;
  },
};
