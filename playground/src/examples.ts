import { type LanguageId, parseCases } from "pentaglot";
import { areSameCases, type Workspace } from "./workspace.js";

export interface Example {
  readonly title: string;
  readonly workspace: Workspace;
}

const files = import.meta.glob<string>("../../examples/*/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

const TITLES = new Map([
  ["hello", "Hello, World!"],
  ["cat", "Cat"],
  ["truth-machine", "Truth machine"],
  ["fizzbuzz", "FizzBuzz"],
  ["primes", "Primes"],
  ["quine", "Quine"],
]);

export function examplesOf(language: LanguageId): Example[] {
  return [...TITLES].flatMap(([name, title]) => {
    const stem = `../../examples/${language}/${name}.`;
    const path = Object.keys(files).find((file) => file.startsWith(stem) && !file.endsWith(".json"));
    if (!path) return [];
    const cases = parseCases(files[`${stem}cases.json`]).map(({ stdin, stdout }) => ({ stdin, stdout }));
    const code = files[path].replace(/\n$/, "");
    return [{ title, workspace: { language, original: false, code, stdin: cases[0].stdin, cases } }];
  });
}

function helloOf(language: LanguageId): Workspace {
  return examplesOf(language)[0].workspace;
}

/** It has no case, which the visitor's first program would fail. */
export function firstWorkspace(language: LanguageId): Workspace {
  return { ...helloOf(language), cases: [] };
}

/** Whether it is the Hello World example's case alone, which a program in that one's place has no use for. */
export function hasHelloCase({ language, cases }: Workspace): boolean {
  return areSameCases(cases, helloOf(language).cases);
}
