import { displayWidth } from "../../core/display-width.js";
import { visible } from "../../core/preview.js";
import { catalog, LANGUAGE_IDS } from "../../languages/catalog.js";
import { STDOUT } from "../../node/stdio.js";
import { type CommandHelp, findCommands, type OverloadHelp } from "../../tools/doc.js";
import { UsageError } from "../arguments.js";
import { type Colors, colorsFor } from "../colors.js";
import { type CliCommand, print, printError, printJson } from "../command.js";
import { jsonFlag, languageFlag, originalFlag } from "../flags.js";
import { chosenLanguage, languageNamed } from "../program.js";

function signature({ operands, summary }: OverloadHelp): string {
  return operands.length > 0 ? `(${operands.join(", ")}) ${summary}` : summary;
}

function formatList(commands: readonly CommandHelp[], colors: Colors): string {
  const symbolWidth = Math.max(...commands.map(({ symbol }) => displayWidth(symbol))) + 2;
  const nameWidth = Math.max(...commands.map(({ name }) => name.length)) + 2;
  const rows = commands.map(({ symbol, name, overloads }) => {
    const head =
      colors.bold(symbol) +
      " ".repeat(symbolWidth - displayWidth(symbol)) +
      colors.cyan(name.padEnd(nameWidth));
    return `${head}${overloads.map(signature).join(`\n${" ".repeat(symbolWidth + nameWidth)}`)}\n`;
  });
  return rows.join("");
}

function formatEntry({ symbol, name, overloads, difference }: CommandHelp, colors: Colors): string {
  const oneLine = (text: string): string => visible(text.replaceAll("\n", "⏎"));
  const lines = overloads.flatMap((overload) => {
    const { code, input, output } = overload.example;
    const given = input === undefined ? "" : `  with input ${oneLine(input)}`;
    return [`  ${signature(overload)}`, colors.dim(`      ${oneLine(code)}${given}  →  ${oneLine(output)}`)];
  });
  if (difference) lines.push(colors.yellow(`  Under --original, ${symbol} ${difference}.`));
  return `${colors.bold(symbol)}  ${colors.cyan(name)}\n${lines.join("\n")}\n`;
}

export const command: CliCommand = {
  name: "pentaglot doc",
  synopsis: "LANGUAGE [SYMBOL or WORDS] [options]",
  description: "Lists a language's commands, or finds one by its symbol or by what it does.",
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
    const colors = colorsFor(STDOUT);
    if (args.has("json")) printJson(found);
    else if (found.length === 0)
      printError(`No ${catalog[language].name} command matches ${visible(JSON.stringify(query))}.\n`);
    else
      print(query ? found.map((entry) => formatEntry(entry, colors)).join("\n") : formatList(found, colors));
    return found.length > 0 ? 0 : 1;
  },
};
