/** Code that runs before and after a program, and is not counted, explained or posted. */
export interface Wrapping {
  header?: string;
  footer?: string;
}

/** Joins the parts with newlines, as Try It Online does; an empty header or footer adds none. */
export function wrap(code: string, { header, footer }: Wrapping): string {
  return `${header ? `${header}\n` : ""}${code}${footer ? `\n${footer}` : ""}`;
}
