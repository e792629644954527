import { platformHeap } from "../core/heap.js";
import type { Capabilities, Host } from "../core/host.js";
import { MemoryHost } from "../core/memory-host.js";
import { InputDecoder } from "./input-decoder.js";
import { isTerminal, readStdin, STDERR, STDIN, STDOUT, writeFully } from "./stdio.js";

const READ_BYTES = 65_536;

/** The process's own streams. */
export class StdioHost implements Host {
  readonly heap = platformHeap;
  readonly capabilities: Capabilities;
  private reader: { buffer: Buffer; decoder: InputDecoder } | undefined;
  private interactive: boolean | undefined;
  private readonly givenInput: Host | undefined;

  /** An `input` takes the place of standard input. */
  constructor(capabilities: Capabilities, input?: string) {
    this.capabilities = capabilities;
    this.givenInput = input === undefined ? undefined : new MemoryHost(input);
  }

  read(timeMs: number): string | undefined {
    if (this.givenInput) return this.givenInput.read(timeMs);
    this.reader ??= { buffer: Buffer.allocUnsafeSlow(READ_BYTES), decoder: new InputDecoder() };
    const { buffer, decoder } = this.reader;
    const count = readStdin(buffer, timeMs);
    if (count === undefined) return "";
    return count > 0 ? decoder.write(buffer.subarray(0, count)) : decoder.end() || undefined;
  }

  write(bytes: Uint8Array): void {
    writeFully(STDOUT, bytes);
  }

  writeError(text: string): void {
    writeFully(STDERR, text);
  }

  prompt(text: string): void {
    this.interactive ??= !this.givenInput && isTerminal(STDIN);
    if (this.interactive) this.writeError(text);
  }
}
