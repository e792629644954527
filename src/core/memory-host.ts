import type { Capabilities, HeapProbe, Host } from "./host.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function decodeOutput(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** A host whose input is a string and whose output is collected in strings. */
export class MemoryHost implements Host {
  stdout = "";
  stderr = "";
  readonly capabilities: Capabilities | undefined;
  readonly heap: HeapProbe | undefined;
  private unread: string | undefined;

  constructor(stdin: string, capabilities?: Capabilities, heap?: HeapProbe) {
    this.unread = stdin;
    this.capabilities = capabilities;
    this.heap = heap;
  }

  read(): string | undefined {
    const text = this.unread;
    this.unread = undefined;
    return text;
  }

  write(bytes: Uint8Array): void {
    this.stdout += decodeOutput(bytes);
  }

  writeError(text: string): void {
    this.stderr += text;
  }
}
