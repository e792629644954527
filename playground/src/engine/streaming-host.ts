import type { Host, RunResult } from "pentaglot";

export type Ending = Pick<RunResult, "exitCode" | "error">;

/** The ending travels with the output, so that it cannot overtake it. */
export type RunMessage =
  { readonly stdout: string } | { readonly stderr: string } | { readonly ending: Ending };

const CHARACTERS_PER_MS = 4000;
const MESSAGE_COST_MS = 0.5;
const BURST_MS = 100;

/** Sends a run's output to the page, no faster than the page can take it. */
export class StreamingHost implements Host {
  private readonly port: MessagePort;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private unread: string | undefined;
  private busyUntil = 0;

  constructor(stdin: string, port: MessagePort) {
    this.unread = stdin;
    this.port = port;
  }

  read(): string | undefined {
    const text = this.unread;
    this.unread = undefined;
    return text;
  }

  write(bytes: Uint8Array): void {
    this.send({ stdout: this.decoder.decode(bytes) }, bytes.length);
  }

  writeError(text: string): void {
    this.send({ stderr: text }, text.length);
  }

  finish(ending: Ending): void {
    this.send({ ending }, 0);
  }

  private send(message: RunMessage, size: number): void {
    this.port.postMessage(message);
    this.busyUntil = Math.max(this.busyUntil, performance.now()) + MESSAGE_COST_MS + size / CHARACTERS_PER_MS;
    // A running program receives no replies, and a static site cannot share memory to sleep on.
    while (performance.now() < this.busyUntil - BURST_MS);
  }
}
