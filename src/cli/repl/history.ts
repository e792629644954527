import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { LanguageId } from "../../languages/catalog.js";

// History is a convenience: where its file cannot be read or written, the REPL does without.

function historyPath(language: LanguageId): string {
  return join(
    process.env.XDG_STATE_HOME || join(homedir(), ".local", "state"),
    "pentaglot",
    `${language}.history`,
  );
}

/** Newest first. */
export function loadHistory(language: LanguageId): string[] {
  try {
    return readFileSync(historyPath(language), "utf8").split("\n").filter(Boolean);
  } catch {
    return [];
  }
}

export function saveHistory(language: LanguageId, lines: readonly string[]): void {
  try {
    const path = historyPath(language);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, lines.join("\n"), { mode: 0o600 });
  } catch {
    // See above.
  }
}
