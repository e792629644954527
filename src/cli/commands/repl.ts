import { WrappedSource } from "../../core/wrapping.js";
import { isLanguageId, LANGUAGE_IDS, type LanguageId } from "../../languages/catalog.js";
import { isTerminal, STDIN } from "../../node/stdio.js";
import { type Arguments, UsageError } from "../arguments.js";
import type { CliCommand } from "../command.js";
import {
  grantedCapabilities,
  programFlags,
  type RunSettings,
  runFlags,
  runSettings,
  wrappingOf,
} from "../flags.js";
import { chosenLanguage, loadProgram } from "../program.js";
import { ReplConsole } from "../repl/console.js";
import { converse } from "../repl/terminal.js";

export async function startRepl(
  language: LanguageId,
  args: Arguments,
  settings: RunSettings,
  firstEntry?: string,
): Promise<number> {
  const wrapping = wrappingOf(args);
  if (wrapping.footer && firstEntry === undefined) {
    throw new UsageError("--footer runs after a program, so it needs a FILE or -e CODE");
  }
  const console = new ReplConsole(language, settings, await grantedCapabilities(args, true));
  const { text } = WrappedSource.of(firstEntry ?? "", wrapping);
  if (firstEntry !== undefined || text !== "") console.evaluate(text);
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
    "Evaluates lines one by one and keeps the state. A file or -e CODE runs first, with its header and footer. Limits apply to each line.",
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
