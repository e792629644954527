import type { RunError } from "pentaglot";
import type { VNode } from "preact";
import type { ShowPlace } from "../editor/editors.js";
import type { Session } from "../hooks/use-session.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { appendToTail, EMPTY_TAIL } from "../output-tail.js";
import { Card } from "./card.js";
import { useCopier } from "./copy.js";
import type { Notify } from "./notice.js";
import { RunProblem } from "./problem.js";
import { Scroller } from "./scroller.js";

interface OutputCardProps {
  session: Session;
  control: WorkspaceControl;
  /** Whether the program or its input has changed since the run. */
  isStale: boolean;
  notify: Notify;
  onShow: ShowPlace;
}

function statusOf({ activity, debug, output: { status, ending, elapsedMs = 0 } }: Session): string {
  if (activity === "recording") return "Recording…";
  if (debug.view) return "Up to this step";
  if (status === "running") return "Running…";
  if (status === "stopped") return "Stopped";
  if (!ending) return "";
  const time = elapsedMs < 1000 ? `${Math.ceil(elapsedMs)} ms` : `${(elapsedMs / 1000).toFixed(1)} s`;
  return ending.exitCode === 0 ? `Finished in ${time}` : `Exit status ${ending.exitCode} after ${time}`;
}

/** The error that the output ends with: the run's, or the recording's once the debugger reaches it. */
export function errorOf({ debug: { view }, output }: Session): RunError | undefined {
  if (!view) return output.ending?.error;
  return view.moment.position === view.end ? view.error : undefined;
}

export function OutputCard({ session, control, isStale, notify, onShow }: OutputCardProps): VNode {
  const { output } = session;
  const { view } = session.debug;
  const stdout = view ? appendToTail(EMPTY_TAIL, view.moment.stdout) : output.stdout;
  const error = errorOf(session);
  const warnings = view ? "" : output.stderr.text;
  const isIdle = !view && output.status === "idle";
  const { copy, fallback } = useCopier();

  async function copyOutput(): Promise<void> {
    if (await copy(stdout.text))
      notify(stdout.dropped > 0 ? "Copied the part that is shown." : "Output copied.");
  }

  const aside = (
    <>
      <span class="aside" role="status">
        {statusOf(session)}
      </span>
      {stdout.text !== "" && (
        <button type="button" class="quiet aside" aria-label="Copy the output" onClick={copyOutput}>
          Copy
        </button>
      )}
    </>
  );
  return (
    <Card name="output" title="Output" aside={aside}>
      {isStale && (
        <p class="hint warn stale">Out of date: the program or its input has changed since this run.</p>
      )}
      {stdout.dropped > 0 && (
        <p class="hint">{`${stdout.dropped.toLocaleString("en")} earlier characters are not shown.`}</p>
      )}
      {stdout.text === "" && !error && (
        <p class="hint">{isIdle ? "Run the program to see what it prints." : "Nothing printed."}</p>
      )}
      {stdout.text !== "" && (
        <Scroller
          name="stdout"
          text={stdout.text}
          follow={view !== undefined || output.status === "running"}
        />
      )}
      {warnings && <Scroller name="stderr" text={warnings} />}
      {error && <RunProblem {...{ error, control, onShow }} />}
      {fallback}
    </Card>
  );
}
