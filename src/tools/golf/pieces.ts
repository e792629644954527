import { effectsOf } from "../../core/commands.js";
import type { Language } from "../../core/language.js";

const DIGITS = [..."0123456789"];

/** A program's tokens and the white space between them, which join to give it back. */
export function piecesOf(code: string, language: Language): string[] {
  const cuts = language.tokenize(code).flatMap(({ start, end }) => [start, end]);
  const bounds = [...new Set([0, ...cuts, code.length])].sort((left, right) => left - right);
  return bounds.slice(1).map((end, index) => code.slice(bounds[index], end));
}

/** What an edit may put into any program: digits, and the commands that are one token and stay within the run. */
export function symbolsOf(language: Language): string[] {
  const symbols = language.commands
    .filter((command) => !effectsOf(command).some((effect) => effect === "shell" || effect === "files"))
    .map(({ symbol }) => symbol)
    .filter((symbol) => language.tokenize(symbol).length === 1);
  return [...new Set([...symbols, ...DIGITS])];
}

export function spliced(pieces: readonly string[], start: number, count: number, added = ""): string {
  return pieces.slice(0, start).join("") + added + pieces.slice(start + count).join("");
}
