import type { Place, RunError } from "pentaglot";
import type { VNode } from "preact";
import type { Session } from "../hooks/use-session.js";
import { appendToTail, EMPTY_TAIL } from "../output-tail.js";
import { Card } from "./card.js";
import { Problem } from "./problem.js";
import { Scroller } from "./scroller.js";

interface OutputCardProps {
  session: Session;
  onShow(place: Place): void;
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

/** Standard error less the three lines that report the error, which is shown on its own. */
function warningsIn(stderr: string, error: RunError | undefined): string {
  return error ? stderr.split("\n").slice(0, -4).join("\n") : stderr;
}

export function OutputCard({ session, onShow }: OutputCardProps): VNode {
  const { output } = session;
  const { view } = session.debug;
  const stdout = view ? appendToTail(EMPTY_TAIL, view.moment.stdout) : output.stdout;
  const error = errorOf(session);
  const warnings = view ? "" : warningsIn(output.stderr.text, error);
  const isIdle = !view && output.status === "idle";
  const status = (
    <span class="aside" role="status">
      {statusOf(session)}
    </span>
  );
  return (
    <Card name="output" title="Output" aside={status}>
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
      {error && <Problem problem={error} tone="error" onShow={onShow} />}
      {error?.kind === "permission" && <p class="hint">The playground has no shell and no files.</p>}
    </Card>
  );
}
