import { describeSize, measure, normalizeText, type RunError } from "pentaglot";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Editors } from "../editor/editors.js";
import { analyst } from "../engine/client.js";
import { useAnalyst } from "../hooks/use-analyst.js";
import type { GolfControl } from "../hooks/use-golf.js";
import type { Session } from "../hooks/use-session.js";
import { useShortcuts } from "../hooks/use-shortcuts.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { PARTS, type Part } from "../parts.js";
import { Button } from "./button.js";
import { Card } from "./card.js";
import { Findings } from "./findings.js";
import type { Notify } from "./notice.js";
import { Palette } from "./palette.js";
import { PartEditor } from "./part-editor.js";
import { goToPasteBox } from "./paste-box.js";

interface CodeCardProps {
  editors: Editors;
  control: WorkspaceControl;
  session: Session;
  golf: GolfControl;
  /** Of a run of the code as it is now. */
  error: RunError | undefined;
  notify: Notify;
  onStop(): void;
}

export function CodeCard({ editors, control, session, golf, error, notify, onStop }: CodeCardProps): VNode {
  const { workspace, generation } = control;
  const { code, header, footer, original } = workspace;
  const [isPaletteOpen, setPaletteOpen] = useState(false);
  const lastFocused = useRef<Part>("code");
  const analysis = useAnalyst(
    () => analyst.call((engine) => engine.analyse(workspace)),
    [code, header, footer, original, generation],
  );
  const currentSpan = session.debug.view?.moment.step?.span;

  // Code that runs is never hidden, and a field does not vanish when its last character is deleted.
  const isWrapped = Boolean(header || footer);
  const [wantsWrapping, setWantsWrapping] = useState(false);
  const showsWrapping = isWrapped || wantsWrapping;
  useLayoutEffect(() => setWantsWrapping(isWrapped), [generation]);
  useLayoutEffect(() => editors.code.showCurrent(currentSpan), [currentSpan]);
  useShortcuts({
    "Mod+Enter": session.run,
    "Mod+Shift+Enter": session.startDebugging,
    "Mod+k": () => setPaletteOpen(true),
    F9: () => editors.code.toggleBreakpoint(),
  });

  function startGolf(): void {
    if (workspace.cases.length > 0) golf.start();
    else {
      notify("Golf needs cases to tell it what the program must do. Paste or add some first.");
      goToPasteBox();
    }
  }

  const aside = (
    <>
      {!isWrapped && (
        <button
          type="button"
          class="quiet aside wrapping-switch"
          aria-expanded={showsWrapping}
          title="Code that runs before and after the program, and is not counted or posted"
          onClick={() => setWantsWrapping(!showsWrapping)}
        >
          Header and footer
        </button>
      )}
      <span class="aside size">{describeSize(measure(normalizeText(code)))}</span>
    </>
  );
  return (
    <Card name="code" title="Code" aside={aside}>
      {PARTS.map((part) => (
        <PartEditor
          key={part}
          {...{ part, control, analysis, error }}
          editor={editors[part]}
          isHidden={part !== "code" && !showsWrapping}
          onFocus={() => {
            lastFocused.current = part;
            if (part !== "code") setWantsWrapping(true);
          }}
        />
      ))}
      {code.endsWith("\n") && (
        <p class="hint">The final newline counts here. A file's last newline does not.</p>
      )}
      <Findings analysis={analysis} editors={editors} />
      <div class="toolbar">
        <button type="button" class="primary" aria-keyshortcuts="Control+Enter" onClick={session.run}>
          Run{" "}
          <span class="key" aria-hidden="true">
            Ctrl+Enter
          </span>
        </button>
        <Button title="Ctrl+." isOff={!session.activity && !golf.isSearching} onClick={onStop}>
          Stop
        </Button>
        <Button title="Ctrl+Shift+Enter" onClick={session.startDebugging}>
          Debug
        </Button>
        <Button title="Look for a shorter program that passes the cases" onClick={startGolf}>
          Golf
        </Button>
        <button type="button" class="push" aria-keyshortcuts="Control+K" onClick={() => setPaletteOpen(true)}>
          Commands{" "}
          <span class="key" aria-hidden="true">
            Ctrl+K
          </span>
        </button>
      </div>
      {isPaletteOpen && (
        <Palette
          workspace={workspace}
          onInsert={(command) => editors[showsWrapping ? lastFocused.current : "code"].insert(command)}
          onClose={() => setPaletteOpen(false)}
        />
      )}
    </Card>
  );
}
