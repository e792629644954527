// Generated code is text, which the type checker does not read. So that text never spells a member of ours: it
// gets the name from here, where renaming the member is a type error. Functions go through `CodeUnit.call`.

/** An expression for each member of a `T`. */
export type Members<T> = { readonly [Key in keyof T]-?: string };

/** `membersOf<List>("s0").length` is the text `s0.length`. */
export function membersOf<T>(object: string): Members<T> {
  return new Proxy({}, { get: (_, key) => `${object}.${String(key)}` }) as Members<T>;
}

/** An object literal with an expression for every member of a `T`. */
export function objectOf<T>(members: Members<T>): string {
  const entries = Object.entries(members).map(([key, value]) => `${key}: ${value}`);
  return `{ ${entries.join(", ")} }`;
}

/** A destructuring pattern that binds some members of a `T` to the given names. */
export function patternOf<T>(names: Partial<Members<T>>): string {
  return objectOf(names as Members<T>);
}
