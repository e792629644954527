export const LANGUAGE_IDS = ["at", "algebraic", "dotat", "fynyl", "jagl"] as const;

export type LanguageId = (typeof LANGUAGE_IDS)[number];

export interface LanguageInfo {
  readonly name: string;
  readonly author: string;
  /** The first is the usual one. */
  readonly extensions: readonly string[];
  readonly homepage: string;
}

/** What is known of each language without loading its engine. */
export const catalog: Readonly<Record<LanguageId, LanguageInfo>> = {
  at: {
    name: "@",
    author: "Gemdude46",
    extensions: [".at", ".@"],
    homepage: "https://github.com/gemdude46/atLang",
  },
  algebraic: {
    name: "Algebraic Programming Language",
    author: "PythonshellDebugwindow",
    extensions: [".alg"],
    homepage: "https://esolangs.org/wiki/Algebraic_Programming_Language",
  },
  dotat: {
    name: ".@",
    author: "Łukasz Szpakowski",
    extensions: [".dotat", ".@"],
    homepage: "https://github.com/luckboy/dotat",
  },
  fynyl: {
    name: "Fynyl",
    author: "Conor O'Brien",
    extensions: [".fyn"],
    homepage: "https://github.com/ConorOBrien-Foxx/Fynyl",
  },
  jagl: {
    name: "Jagl",
    author: "globby",
    extensions: [".agl"],
    homepage: "https://github.com/globby/Jagl",
  },
};

export function isLanguageId(value: unknown): value is LanguageId {
  return LANGUAGE_IDS.some((id) => id === value);
}

export function unknownLanguage(value: unknown): string {
  return `unknown language ${JSON.stringify(value)}; the choices are ${LANGUAGE_IDS.join(", ")}`;
}
