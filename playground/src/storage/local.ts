// Storage can be switched off or full, and the playground works without it.

/** `localStorage` is shared by all tabs; `sessionStorage` is one tab's, and outlasts a reload. */
type Area = "localStorage" | "sessionStorage";

export function readLocal(key: string, area: Area = "localStorage"): string | null {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/** Says whether it was stored. Null removes the key. */
export function writeLocal(key: string, value: string | null, area: Area = "localStorage"): boolean {
  try {
    if (value === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, value);
    return true;
  } catch {
    return false;
  }
}
