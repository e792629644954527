import { type CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver";

/** Aborts when any of the tokens is cancelled, with the error that a cancelled request answers. */
export function signalOf(...tokens: CancellationToken[]): AbortSignal {
  const controller = new AbortController();
  const cancel = (): void => controller.abort(new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled"));
  for (const token of tokens) {
    if (token.isCancellationRequested) cancel();
    else token.onCancellationRequested(cancel);
  }
  return controller.signal;
}

/** Stops waiting for a result that others may still want. */
export function unlessAborted<T>(result: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener("abort", () => reject(signal.reason));
    result.then(resolve, reject);
  });
}
