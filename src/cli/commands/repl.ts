import { normalizeText } from "../../core/source.js";
import { isLanguageId, LANGUAGE_IDS, type LanguageId } from "../../languages/catalog.js";
import { isTerminal, STDIN } from "../../node/stdio.js";
import { type Arguments, UsageError } from "../arguments.js";
import type { CliCommand } from "../command.js";
import { grantedCapabilities, programFlags, type RunSettings, runFlags, runSettings } from "../flags.js";
import { chosenLanguage, loadProgram } from "../program.js";
import { ReplConsole } from "../repl/console.js";
import { converse } from "../repl/terminal.js";

export async function startRepl(
  language: LanguageId,
  args: Arguments,
  settings: RunSettings,
  firstEntry?: string,
): Promise<number> {
  const console = new ReplConsole(language, settings, await grantedCapabilities(args, true));
  if (firstEntry !== undefined) console.evaluate(normalizeText(firstEntry));
  if (console.exitCode === undefined && isTerminal(STDIN)) return converse(console, language);
  while (console.exitCode === undefined) {
    const line = console.repl.readLine();
    if (line === undefined) break;
    console.accept(line);
  }
  return console.finish();
}

export const command: CliCommand = {
  name: "pentaglot repl",
  synopsis: "LANGUAGE | FILE | -l LANGUAGE [-e CODE] [options]",
  description:
    "Evaluates lines one by one and keeps the state. A file or -e CODE runs first. Limits apply to each line.",
  flags: { ...programFlags, ...runFlags },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const [word] = args.positionals;
    const settings = runSettings(args);
    if (isLanguageId(word)) return startRepl(word, args, settings, args.text("eval"));
    if (word !== undefined || args.has("eval")) {
      const { language, source } = await loadProgram(args);
      return startRepl(language, args, settings, source);
    }
    const language = chosenLanguage(args);
    if (!language) throw new UsageError(`name a language: ${LANGUAGE_IDS.join(", ")}`);
    return startRepl(language, args, settings);
  },
};
