import type { DebugProtocol } from "@vscode/debugprotocol";
import { type DebugAdapter, type DebugProtocolMessage, EventEmitter, workspace } from "vscode";
import type { JobWorker, Platform } from "../../../src/editors/lsp/platform.js";
import { uriOf } from "./program-paths.js";
import type { Delivery } from "./serve-debugging.js";

/**
 * Stands in for the adapter, which has a worker or a process of its own, since it blocks while it records a run.
 * It gets the program's text from the editor, so an unsaved or remote file can be debugged too.
 */
export class AdapterProxy implements DebugAdapter {
  private readonly sent = new EventEmitter<DebugProtocolMessage>();
  readonly onDidSendMessage = this.sent.event;
  private readonly adapter: JobWorker;
  /** Keeps the requests in order while a text is read. */
  private delivered = Promise.resolve();

  constructor(startAdapter: Platform["startWorker"]) {
    this.adapter = startAdapter({
      onMessage: (message) => this.sent.fire(message as DebugProtocolMessage),
      onCrash: (reason) => {
        const body = { category: "stderr", output: `The debugger has stopped: ${reason}\n` };
        this.sent.fire({ seq: 0, type: "event", event: "output", body });
        this.announceEnd();
      },
    });
  }

  handleMessage(message: DebugProtocolMessage): void {
    const request = message as DebugProtocol.Request;
    const { seq, command } = request;
    // An adapter that is busy or gone could not answer, and is about to be ended anyway.
    if (command === "terminate" || command === "disconnect") {
      this.sent.fire({ seq: 0, type: "response", request_seq: seq, command, success: true });
      if (command === "terminate") this.announceEnd();
      return;
    }
    this.delivered = this.delivered.then(async () => {
      const text = command === "launch" ? await textOf(request.arguments.program) : undefined;
      this.adapter.post({ request, text } satisfies Delivery);
    });
  }

  dispose(): void {
    this.sent.dispose();
    this.adapter.terminate();
  }

  private announceEnd(): void {
    this.sent.fire({ seq: 0, type: "event", event: "terminated" });
  }
}

async function textOf(program: string): Promise<string | undefined> {
  try {
    return (await workspace.openTextDocument(uriOf(program))).getText();
  } catch {
    return undefined;
  }
}
