import { transfer } from "comlink";
import { useRef, useState } from "preact/hooks";
import { runner } from "../engine/client.js";
import type { Ending, RunMessage } from "../engine/streaming-host.js";
import { appendToTail, EMPTY_TAIL, type Tail } from "../output-tail.js";
import type { Workspace } from "../workspace.js";

export interface RunView {
  readonly status: "idle" | "running" | "stopped" | "ended";
  /** What ran; the output and an error's place hold for it alone. */
  readonly ran?: Workspace;
  readonly stdout: Tail;
  readonly stderr: Tail;
  readonly ending?: Ending;
  readonly elapsedMs?: number;
}

export interface RunControl {
  readonly view: RunView;
  /** Settles when the program has ended, and never if it is stopped. */
  start(workspace: Workspace): Promise<void>;
  /** Stops listening; the caller stops the worker. */
  abandon(): void;
  /** Shows the output of a run that was made elsewhere and stopped. */
  showStopped(stdout: string): void;
  clear(): void;
}

const IDLE: RunView = { status: "idle", stdout: EMPTY_TAIL, stderr: EMPTY_TAIL };
const REDRAW_MS = 80;

export function useRun(): RunControl {
  const [view, setView] = useState(IDLE);
  const finish = useRef<((last: Partial<RunView>) => void) | undefined>(undefined);

  function start(workspace: Workspace): Promise<void> {
    const { port1: port, port2: remote } = new MessageChannel();
    const startedAt = performance.now();
    let current: RunView = { ...IDLE, status: "running", ran: workspace };
    const redraw = setInterval(() => setView(current), REDRAW_MS);
    finish.current = (last): void => {
      finish.current = undefined;
      clearInterval(redraw);
      port.onmessage = null;
      port.close();
      setView({ ...current, ...last, elapsedMs: performance.now() - startedAt });
    };
    setView(current);
    return new Promise((resolve, reject) => {
      port.onmessage = ({ data }: MessageEvent<RunMessage>): void => {
        if ("stdout" in data) current = { ...current, stdout: appendToTail(current.stdout, data.stdout) };
        else if ("stderr" in data)
          current = { ...current, stderr: appendToTail(current.stderr, data.stderr) };
        else resolve(finish.current?.({ status: "ended", ending: data.ending }));
      };
      runner.call((engine) => engine.run(workspace, transfer(remote, [remote])), Infinity).catch(reject);
    });
  }

  const abandon = (): void => finish.current?.({ status: "stopped" });
  const clear = (): void => {
    abandon();
    setView(IDLE);
  };
  const showStopped = (stdout: string): void =>
    setView({ ...IDLE, status: "stopped", stdout: appendToTail(EMPTY_TAIL, stdout) });
  return { view, start, abandon, showStopped, clear };
}
