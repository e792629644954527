import { join } from "node:path";

/** A path in the built package; every chunk of the command lies in its `cli` folder. */
export function installedPath(relative: string): string {
  return join(__dirname, "..", relative);
}
