import type { RunError } from "pentaglot";

/** How the library names the command's flag for a limit or a permission. */
const FLAG_CLAUSE = /(?: \(--[\w-]+\)|, whatever --[\w-]+ allows|; it needs --[\w-]+)$/;

/** An error as the page tells it, where there are no flags to give. */
export function withoutFlags<E extends Pick<RunError, "kind" | "message">>(error: E): E {
  if (error.kind !== "limit" && error.kind !== "permission") return error;
  const reason = error.kind === "permission" ? ": the playground has no shell and no files" : "";
  return { ...error, message: error.message.replace(FLAG_CLAUSE, "") + reason };
}

/** The library's messages are clauses. */
export function asSentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}${/[.?!]$/.test(clause) ? "" : "."}`;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Whether the host of an address is the visitor's own computer. */
export function isLoopback(hostname: string): boolean {
  return /^(?:127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\]|(?:.+\.)?localhost\.?|)$/.test(hostname);
}
