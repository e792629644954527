import type { Capabilities } from "../core/host.js";
import { fileReader, fileWriter, type Scope } from "./files.js";
import { runShell } from "./shell.js";

export interface Permissions {
  shell?: boolean;
  read?: Scope;
  write?: Scope;
  /** Of the files that the program reads. */
  encoding?: string;
  /** Lets shell commands use this process's standard streams. */
  shareStreams?: boolean;
}

/** The real shell and file system, as far as the permissions reach. */
export function nodeCapabilities({
  shell,
  read,
  write,
  encoding,
  shareStreams = false,
}: Permissions): Capabilities {
  return {
    shell: shell ? (command, allowance) => runShell(command, allowance, shareStreams) : undefined,
    readFile: read ? fileReader(read, encoding) : undefined,
    writeFile: write ? fileWriter(write) : undefined,
  };
}
