import type { Moment } from "pentaglot";
import { useRef, useState } from "preact/hooks";
import { runner } from "../engine/client.js";
import { type CutOff, callKeepingOutput } from "../engine/cut-off.js";
import { LatestTask } from "../engine/latest.js";
import { TIME_LIMITS_MS } from "../engine/time-limits.js";
import type { Move, RecordingSummary } from "../engine/worker.js";
import type { Workspace } from "../workspace.js";

export interface DebugView extends RecordingSummary {
  readonly moment: Moment;
  /** Where the visitor wants to be, which the moment follows. */
  readonly position: number;
}

export interface DebugControl {
  readonly view: DebugView | undefined;
  start(workspace: Workspace): Promise<void>;
  move(move: Move): void;
  close(): void;
}

function momentAfter(move: Move): Promise<Moment> {
  return runner.call((engine) => engine.move(move), TIME_LIMITS_MS.replay);
}

export function useDebugger(
  onFailure: (error: Error) => void,
  onCutOff: (rest: CutOff) => void,
): DebugControl {
  const [view, setView] = useState<DebugView>();
  // A drag on the timeline asks for far more moments than can be replayed.
  const queue = useRef(new LatestTask());

  return {
    view,
    async start(workspace): Promise<void> {
      queue.current = new LatestTask();
      const recorded = await callKeepingOutput(
        (engine, output) => engine.record(workspace, output),
        TIME_LIMITS_MS.recording,
      );
      if ("cutOff" in recorded) return onCutOff(recorded.cutOff);
      const moment = await momentAfter({ to: 1 });
      setView({ ...recorded.answer, moment, position: moment.position });
    },
    move(move): void {
      const isExact = "to" in move;
      if (isExact) setView((now) => now && { ...now, position: Math.max(0, Math.min(now.end, move.to)) });
      const show = (moment: Moment): void =>
        setView((now) => now && { ...now, moment, position: isExact ? now.position : moment.position });
      queue.current.request(() => momentAfter(move).then(show, onFailure));
    },
    close: () => setView(undefined),
  };
}
