/** Ends the benchmark at a wrong argument or setting. */
export function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

export function refuseUnknown(what: string, names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    refuse(`There is no ${what} ${unknown}. Choose from: ${[...new Set(known)].join(" ")}`);
}
