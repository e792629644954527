/** Windows puts CRLF on the clipboard for every line end, so only there does it not stand for itself. */
export function fromClipboard(text: string): string {
  return navigator.platform.startsWith("Win") ? text.replaceAll("\r\n", "\n") : text;
}
