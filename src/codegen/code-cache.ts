const MAX_ENTRIES = 512;
const MAX_TOTAL_LENGTH = 4_000_000;

/** Remembers what text built at run time compiled to; the oldest entries make way. One belongs to one run. */
export class CodeCache<T> {
  private readonly entries = new Map<string, T>();
  private totalLength = 0;

  get(text: string, compile: (text: string) => T): T {
    let compiled = this.entries.get(text);
    if (compiled === undefined) {
      compiled = compile(text);
      this.totalLength += text.length;
      this.evict();
      this.entries.set(text, compiled);
    }
    return compiled;
  }

  private evict(): void {
    for (const oldest of this.entries.keys()) {
      if (this.entries.size < MAX_ENTRIES && this.totalLength <= MAX_TOTAL_LENGTH) return;
      this.entries.delete(oldest);
      this.totalLength -= oldest.length;
    }
  }
}
