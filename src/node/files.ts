import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { MAX_ITEMS } from "../core/limits.js";
import { denial } from "../core/machine.js";
import { decodeText } from "./decode.js";
import { errorCode, reasonOf } from "./system-error.js";

/** Everywhere, or only under these directories. */
export type Scope = true | readonly string[];

/** Where a path really leads, also when its last parts do not exist yet. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (dirname(path) === path) throw error;
    return join(realPath(dirname(path)), basename(path));
  }
}

function isInside(path: string, directory: string): boolean {
  return path === directory || path.startsWith(directory.endsWith(sep) ? directory : directory + sep);
}

interface Access {
  readonly verb: string;
  readonly flag: string;
  readonly mode: number;
}

const READING: Access = { verb: "reading", flag: "--allow-read", mode: constants.O_RDONLY };
const WRITING: Access = {
  verb: "writing",
  flag: "--allow-write",
  mode: constants.O_WRONLY | constants.O_CREAT | constants.O_TRUNC,
};

type FileAction = <T>(path: string, use: (descriptor: number) => T) => T;

/** Opens files within a scope only. */
function gate(scope: Scope, { verb, flag, mode }: Access): FileAction {
  const roots = scope === true ? undefined : scope.map((directory) => realPath(resolve(directory)));
  return (path, use) => {
    const target = roots ? realPath(resolve(path)) : path;
    const denied = denial(
      `${verb} ${JSON.stringify(path)}`,
      `${flag} for the directory that really holds it`,
    );
    if (roots && !roots.some((root) => isInside(target, root))) throw denied;
    let descriptor: number | undefined;
    try {
      // What is still a link after resolving dangles, and may point anywhere. A FIFO must not block the run.
      descriptor = openSync(target, mode | constants.O_NONBLOCK | (roots ? constants.O_NOFOLLOW : 0));
      if (!fstatSync(descriptor).isFile()) throw new Error("it is not a regular file");
      return use(descriptor);
    } catch (error) {
      throw roots && errorCode(error) === "ELOOP" ? denied : new Error(reasonOf(error));
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  };
}

export function fileReader(scope: Scope, encoding?: string): (path: string) => string {
  const open = gate(scope, READING);
  return (path) =>
    open(path, (descriptor) => {
      if (fstatSync(descriptor).size > MAX_ITEMS) throw new Error(`it is larger than ${MAX_ITEMS} bytes`);
      return decodeText(readFileSync(descriptor), encoding);
    });
}

export function fileWriter(scope: Scope): (path: string, text: string) => void {
  const open = gate(scope, WRITING);
  return (path, text) => open(path, (descriptor) => writeFileSync(descriptor, text));
}
