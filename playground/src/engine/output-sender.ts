const PROMPT_MESSAGES = 1000;
const INTERVAL_MS = 15;

/** Posts output to the page: at once to begin with, then in batches, since a recording has a piece for each step. */
export function outputSender(port: MessagePort): (text: string) => void {
  let unsent = "";
  let messages = 0;
  let sentAt = 0;
  return (text) => {
    unsent += text;
    if (messages >= PROMPT_MESSAGES && performance.now() - sentAt < INTERVAL_MS) return;
    port.postMessage(unsent);
    unsent = "";
    messages++;
    sentAt = performance.now();
  };
}
