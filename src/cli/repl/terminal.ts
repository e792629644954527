import { type CompleterResult, createInterface } from "node:readline";
import { catalog, type LanguageId } from "../../languages/catalog.js";
import { complete } from "../../tools/complete.js";
import type { DocOptions } from "../../tools/doc.js";
import { print } from "../command.js";
import type { ReplConsole } from "./console.js";
import { loadHistory, saveHistory } from "./history.js";

const HISTORY_SIZE = 1000;

function completions(line: string, options: DocOptions): CompleterResult {
  const { typed, candidates, isCertain } = complete(line, options);
  // Readline replaces what was typed with a lone completion, and lists several.
  if (isCertain) return [[candidates[0].insert.slice(0, candidates[0].caret)], typed];
  return [candidates.map(({ name, symbol }) => `${name} ${symbol}`), typed];
}

/** Reads entries with line editing until Ctrl-D; gives the exit status. */
export async function converse(console: ReplConsole, language: LanguageId): Promise<number> {
  print(
    `${catalog[language].name} on Pentaglot. :help finds commands, Tab turns a name into its symbol, Ctrl-D leaves.\n`,
  );
  const editor = createInterface({
    input: process.stdin,
    output: process.stdout,
    history: loadHistory(language),
    historySize: HISTORY_SIZE,
    completer: (line: string) => completions(line, console.options),
  });
  const prompt = (): void => {
    editor.setPrompt(console.isContinuing ? `${"...".padStart(language.length + 1)} ` : `${language}> `);
    editor.prompt();
  };
  editor.on("history", (lines) => saveHistory(language, lines));
  editor.on("SIGINT", () => {
    console.discard();
    editor.write(null, { ctrl: true, name: "e" });
    editor.write(null, { ctrl: true, name: "u" });
    print("^C\n");
    prompt();
  });
  // A Ctrl-C that comes just as an evaluation ends must not end the process.
  process.on("SIGINT", () => {});
  prompt();
  for await (const line of editor) {
    // Out of raw mode, Ctrl-C is a signal and a program's input is echoed.
    const wasRaw = process.stdin.isRaw;
    process.stdin.setRawMode(false);
    console.accept(line);
    if (console.exitCode !== undefined) return console.exitCode;
    process.stdin.setRawMode(wasRaw);
    prompt();
  }
  print("\n");
  return console.finish();
}
