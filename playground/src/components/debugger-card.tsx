import { visible } from "pentaglot";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CodeEditor } from "../editor/code-editor.js";
import type { DebugView } from "../hooks/use-debugger.js";
import type { Session } from "../hooks/use-session.js";
import { useShortcuts } from "../hooks/use-shortcuts.js";
import { Card } from "./card.js";
import { Drawn } from "./drawn.js";
import type { Notify } from "./notice.js";
import { StatePanelView } from "./state-panel.js";

interface DebuggerCardProps {
  view: DebugView;
  session: Session;
  editor: CodeEditor;
  notify: Notify;
}

function positionText({ position, end, truncated }: DebugView): string {
  const steps = (end - 1).toLocaleString("en");
  if (position === 0) return "At the start";
  if (position < end)
    return `Step ${position.toLocaleString("en")} of ${truncated ? "the first " : ""}${steps}`;
  return truncated ? `Still running after ${steps} steps` : "At the end";
}

export function DebuggerCard({ view, session, editor, notify }: DebuggerCardProps): VNode {
  const { position, end } = view;
  const { step } = view.moment;
  const { move } = session.debug;
  const timeline = useRef<HTMLInputElement>(null);
  // The arrow keys then step at once.
  useLayoutEffect(() => timeline.current?.focus(), []);

  const states = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // In a long tree or call stack, what matters is the current node or the innermost frame.
    const area = states.current;
    const row = area?.querySelector<HTMLElement>(".state-tree .current, .state-frames li:last-child");
    if (area && row) area.scrollTop = row.offsetTop + 3 * row.offsetHeight - area.clientHeight;
  }, [step]);

  const toBreakpoint = (direction: 1 | -1) => (): void =>
    move({ from: position, direction, breakpoints: editor.breakpointOffsets() });
  const controls: [name: string, key: string, action: () => void][] = [
    ["Rewind", "Shift+F8", toBreakpoint(-1)],
    ["Back", "Shift+F7", () => move({ to: position - 1 })],
    ["Step", "F7", () => move({ to: position + 1 })],
    ["Step over", "F10", () => move({ over: position })],
    ["Continue", "F8", toBreakpoint(1)],
  ];
  useShortcuts(Object.fromEntries(controls.map(([, key, action]) => [key, action])));

  function toggleBreakpoint(): void {
    if (!editor.toggleBreakpoint()) notify("Put the cursor on a command in the code first.");
  }

  return (
    <Card name="debugger" title="Debugger" closing={{ label: "Close the debugger", run: session.stop }}>
      <div class="toolbar">
        {controls.map(([name, key, action]) => (
          <button
            type="button"
            key={name}
            class={name === "Step" ? "primary" : ""}
            title={key}
            aria-keyshortcuts={key}
            onClick={action}
          >
            {name}
          </button>
        ))}
        <button
          type="button"
          class="push"
          title="On the command at the cursor (F9, or Alt+click)"
          onClick={toggleBreakpoint}
        >
          Breakpoint
        </button>
      </div>
      <div class="timeline">
        <input
          ref={timeline}
          type="range"
          aria-label="Timeline"
          aria-valuetext={positionText(view)}
          min={0}
          max={end}
          value={position}
          onInput={(event) => move({ to: event.currentTarget.valueAsNumber })}
        />
        <span class="position">{positionText(view)}</span>
      </div>
      <div class="moment" aria-busy={view.moment.position !== position}>
        {step ? (
          <p class="step">
            After{" "}
            <code class="current-command">
              <Drawn text={visible(step.command)} />
            </code>
            {step.overload && `: ${step.overload}`}
            {step.value !== undefined && <code class="result">{` → ${visible(step.value)}`}</code>}
          </p>
        ) : (
          <p class="hint">
            Rewind and Continue stop at breakpoints. To set one, put the cursor on a command and press F9.
          </p>
        )}
        <div class="states" ref={states}>
          {step?.state.map((panel) => (
            <StatePanelView key={panel.title} panel={panel} />
          ))}
        </div>
      </div>
    </Card>
  );
}
