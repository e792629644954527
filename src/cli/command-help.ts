import { displayWidth } from "../core/display-width.js";
import { visible } from "../core/preview.js";
import { catalog, type LanguageId } from "../languages/catalog.js";
import { STDOUT } from "../node/stdio.js";
import type { CommandHelp, OverloadHelp } from "../tools/doc.js";
import { type Colors, colorsFor } from "./colors.js";
import { print, printError } from "./command.js";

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
    const { code, input, output, expression = code } = overload.example;
    const given = input === undefined ? "" : `  with input ${oneLine(input)}`;
    return [
      `  ${signature(overload)}`,
      colors.dim(`      ${oneLine(expression)}${given}  →  ${oneLine(output)}`),
    ];
  });
  if (difference) lines.push(colors.yellow(`  Under --original, ${symbol} ${difference}.`));
  return `${colors.bold(symbol)}  ${colors.cyan(name)}\n${lines.join("\n")}\n`;
}

/** Prints what a query found: each entry with its examples, or for an empty query a list of all. */
export function printCommands(found: readonly CommandHelp[], query: string, language: LanguageId): void {
  const colors = colorsFor(STDOUT);
  if (found.length === 0) {
    printError(`No ${catalog[language].name} command matches ${visible(JSON.stringify(query))}.\n`);
  } else {
    print(query ? found.map((entry) => formatEntry(entry, colors)).join("\n") : formatList(found, colors));
  }
}
