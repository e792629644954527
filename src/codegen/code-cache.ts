const MAX_ENTRIES = 512;
const MAX_TOTAL_LENGTH = 4_000_000;

/** Remembers what text built at run time compiled to; when full, it starts again empty. One belongs to one run. */
export class CodeCache<T> {
  private readonly entries = new Map<string, T>();
  private totalLength = 0;

  get(text: string, compile: (text: string) => T): T {
    let compiled = this.entries.get(text);
    if (compiled === undefined) {
      compiled = compile(text);
      if (this.entries.size >= MAX_ENTRIES || this.totalLength + text.length > MAX_TOTAL_LENGTH) {
        // Evicting only the oldest would rescan the holes that deletions leave in a Map.
        this.entries.clear();
        this.totalLength = 0;
      }
      this.totalLength += text.length;
      this.entries.set(text, compiled);
    }
    return compiled;
  }
}
