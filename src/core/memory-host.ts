import type { Capabilities, HeapProbe, Host } from "./host.js";

let decoder: { decode(bytes: Uint8Array): string } | undefined;

function decodeNatively(bytes: Uint8Array): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(bytes);
}

const FEW_BYTES = 12;

/** A few ASCII bytes are not worth a call of the decoder, or making one. */
function decode(bytes: Uint8Array): string {
  if (bytes.length > FEW_BYTES) return decodeNatively(bytes);
  let text = "";
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] >= 0x80) return decodeNatively(bytes);
    text += String.fromCharCode(bytes[index]);
  }
  return text;
}

/** A host whose input is a string and whose output is collected in strings. */
export class MemoryHost implements Host {
  stdout = "";
  stderr = "";
  readonly capabilities: Capabilities | undefined;
  readonly heap: HeapProbe | undefined;
  /** Hears each piece of standard output as it is added. */
  onOutput: ((text: string) => void) | undefined;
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
    const text = decode(bytes);
    this.stdout += text;
    this.onOutput?.(text);
  }

  writeError(text: string): void {
    this.stderr += text;
  }
}
