/** The last part of a URI's path, decoded. */
export function fileNameOf(uri: string): string {
  const name = uri.replace(/[?#].*/s, "").replace(/^[^:]*:(?:.*\/)?/s, "");
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
