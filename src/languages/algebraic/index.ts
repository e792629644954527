import type { Language } from "../../core/language.js";

function missing(): never {
  throw new Error("this language has no engine yet");
}

export const language: Language = {
  commands: [],
  conflicts: [],
  defaultDepth: 0,
  run: missing,
  startSession: missing,
  tokenize: missing,
  outline: missing,
  warnings: missing,
  isUnfinished: missing,
};
