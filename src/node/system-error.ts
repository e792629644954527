export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

const REASONS = new Map([
  ["ENOENT", "no such file or directory"],
  ["EISDIR", "it is a directory"],
  ["EACCES", "permission denied"],
  ["ENOSPC", "no space left on the device"],
  ["ENOTDIR", "a part of the path is not a directory"],
  ["ELOOP", "too many symbolic links"],
  ["EADDRINUSE", "the port is in use"],
  ["ERR_INVALID_ARG_VALUE", "it holds a NUL character"],
]);

/** A system error's cause, without the call and the path that Node adds. */
export function reasonOf(error: unknown): string {
  return REASONS.get(errorCode(error) ?? "") ?? (error instanceof Error ? error.message : String(error));
}
