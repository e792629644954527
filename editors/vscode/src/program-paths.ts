import { Uri, type WorkspaceFolder } from "vscode";

/** As VS Code names a source to a debug adapter: a file by its path, and anything else by its URI. */
export function pathOf(uri: Uri): string {
  return uri.scheme === "file" ? uri.fsPath : uri.toString();
}

/** A path is in the folder's file system, since `${file}` gives no scheme. A single letter before a colon is a drive. */
export function uriOf(program: string, folder?: WorkspaceFolder): Uri {
  if (/^[a-z][\w+.-]+:/i.test(program)) return Uri.parse(program);
  if (!folder || /^[a-z]:/i.test(program)) return Uri.file(program);
  if (!/^[\\/]/.test(program)) return Uri.joinPath(folder.uri, program);
  return folder.uri.scheme === "file"
    ? Uri.file(program)
    : folder.uri.with({ path: program.replaceAll("\\", "/") });
}
