import type { DebugProtocol } from "@vscode/debugprotocol";
import { withoutFinalLineEnd } from "../../../src/core/source.js";
import { DebugAdapter } from "../../../src/editors/dap/adapter.js";

export interface Delivery {
  readonly request: DebugProtocol.Request;
  /** With `launch`: the program, if the editor could read it. */
  readonly text?: string;
}

/** The other end of an `AdapterProxy`. Gives the function that takes its messages. */
export function serveDebugging(send: (message: unknown) => void): (delivery: Delivery) => void {
  const texts = new Map<string, string>();
  const adapter = new DebugAdapter({
    async readProgram(path): Promise<string> {
      const text = texts.get(path);
      if (text === undefined) throw new Error(`cannot open ${path}`);
      return withoutFinalLineEnd(text);
    },
  });
  adapter.onDidSendMessage(send);
  return ({ request, text }) => {
    if (text !== undefined) texts.set(request.arguments.program, text);
    adapter.handleMessage(request);
  };
}
