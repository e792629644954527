import { type CommandHelp, type LanguageId, listCommands } from "../src/index.js";
import { inlineCode } from "../src/tools/markdown.js";

function codeCell(text: string): string {
  const lines = text.split("\n").map((line) => (line === "" ? "" : inlineCode(line).replaceAll("|", "\\|")));
  return text === "" ? "nothing" : lines.join("⏎<br>");
}

/** Escapes what Markdown would read as markup, outside the code spans that a summary may hold. */
function textCell(text: string): string {
  const parts = text.split(/(`[^`]+`)/);
  return parts.map((part, index) => part.replace(index % 2 ? /\|/g : /[\\`*_<[|]/g, "\\$&")).join("");
}

function table(commands: readonly CommandHelp[]): string {
  const hasValues = commands.some(({ overloads }) => overloads.some(({ example }) => example.expression));
  const rows = commands.flatMap(({ symbol, name, overloads }) =>
    overloads.map(({ operands, summary, example: { code, input, output, expression } }, index) => {
      const example =
        codeCell(expression ?? code) + (input === undefined ? "" : ` on input ${codeCell(input)}`);
      const result = (hasValues && !expression ? "prints " : "") + codeCell(output);
      const head = index === 0 ? [codeCell(symbol), name] : ["", ""];
      return `| ${[...head, operands.join(", "), textCell(summary), example, result].join(" | ")} |`;
    }),
  );
  return [
    `| Symbol | Name | Operands | Meaning | Example | ${hasValues ? "Gives" : "Prints"} |`,
    "|---|---|---|---|---|---|",
    ...rows,
  ].join("\n");
}

export function commandReference(language: LanguageId): string {
  const replaced = listCommands({ language, original: true }).filter(({ difference }) => difference);
  const overlay =
    replaced.length > 0
      ? `\n\nWith \`--original\` these rows replace the ones above.\n\n${table(replaced)}`
      : "";
  return table(listCommands({ language })) + overlay;
}

/** A language's page with the part between its two markers made anew. */
export function withFreshReference(page: string, language: LanguageId): string {
  const region = /<!-- commands -->[\s\S]*<!-- \/commands -->/;
  if (!region.test(page)) throw new Error(`the page of ${language} has no <!-- commands --> markers`);
  return page.replace(
    region,
    () => `<!-- commands -->\n\n${commandReference(language)}\n\n<!-- /commands -->`,
  );
}
