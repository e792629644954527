import type { Name, NameKind, Occurrence, Renaming } from "../language.js";

export function refuse(reason: string): Renaming {
  return { ok: false, reason };
}

/** A name while its occurrences are being collected. */
export interface OpenName extends Name {
  readonly occurrences: Occurrence[];
}

/** Collects names under keys that tell them apart. */
export class NameTable {
  private readonly names = new Map<string, OpenName>();

  /** The name of that key, which is made if it is new. */
  get(key: string, kind: NameKind, text: string): OpenName {
    const name = this.names.get(key) ?? { kind, text, occurrences: [] };
    this.names.set(key, name);
    return name;
  }

  list(): OpenName[] {
    return [...this.names.values()];
  }
}

/** For `Naming.rename`, which may get a name from another reading of the same source. */
export function standsForSame(a: Name, b: Name): boolean {
  return a.kind === b.kind && a.occurrences[0].start === b.occurrences[0].start;
}
