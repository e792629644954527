export const SETTINGS_SECTION = "pentaglot";

export interface Settings {
  readonly original: boolean;
  readonly header: string;
  readonly footer: string;
  readonly trim: boolean;
  /** Whether inlay hints show what each command gave on the first case. */
  readonly valueHints: boolean;
  /** Whether inlay hints show the numbers behind literals. */
  readonly literalHints: boolean;
  readonly shortenSeconds: number;
}

export const DEFAULT_SETTINGS: Settings = {
  original: false,
  header: "",
  footer: "",
  trim: false,
  valueHints: true,
  literalHints: true,
  shortenSeconds: 10,
};

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

/** Takes a client's settings, with or without their section around them. What is missing or mistyped stays as in `base`. */
export function readSettings(given: unknown, base: Settings): Settings {
  const fields = fieldsOf(fieldsOf(given)[SETTINGS_SECTION] ?? given);
  const usable = Object.entries(base).flatMap(([name, old]) => {
    const value = fields[name];
    const isNegative = typeof value === "number" && value < 0;
    return typeof value === typeof old && !isNegative ? [[name, value]] : [];
  });
  return { ...base, ...Object.fromEntries(usable) };
}
