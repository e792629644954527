import type { LanguageId } from "../src/index.js";

const OPERATORS = ["+", "-", "*"];
const OPERATIONS = 5;

const SPELLINGS: Record<LanguageId, (operations: readonly (readonly [string, number])[]) => string> = {
  at: (operations) => `${operations.map(([operator, digit]) => operator + digit).join("")}Σ¨19`,
  algebraic: (operations) =>
    `F(x) = x${operations.map(([operator, digit]) => ` ${operator} ${digit}`).join("")} F(7)`,
  dotat: (operations) =>
    `0.d(f).a(x).e(x${operations.map(([operator, digit]) => `.${operator}(${digit})`).join("")}).f(7).p(done)`,
  fynyl: (operations) => `5r m{${operations.map(([operator, digit]) => digit + operator).join(" ")}} f+`,
  jagl: (operations) => `5r{${operations.map(([operator, digit]) => digit + operator).join(" ")}}/bP`,
};

/** A different program for each index, in its commands as well as its numbers, so that V8 has seen none before. */
export function oneLiner(language: LanguageId, index: number): string {
  const choices = OPERATORS.length * 9;
  const operations = Array.from({ length: OPERATIONS }, (_, place) => {
    const choice = Math.floor(index / choices ** place) % choices;
    return [OPERATORS[choice % OPERATORS.length], 1 + Math.floor(choice / OPERATORS.length)] as const;
  });
  return SPELLINGS[language](operations);
}
