import { describeSize, measure, normalizeText, type RunError } from "pentaglot";
import { render, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { CodeEditor } from "../editor/code-editor.js";
import { analyst } from "../engine/client.js";
import { useAnalyst } from "../hooks/use-analyst.js";
import type { Session } from "../hooks/use-session.js";
import { useShortcuts } from "../hooks/use-shortcuts.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { Card } from "./card.js";
import { CommandDetails } from "./command-help.js";
import { Palette } from "./palette.js";
import { Problem } from "./problem.js";

interface CodeCardProps {
  editor: CodeEditor;
  control: WorkspaceControl;
  session: Session;
  /** Of a run of the code as it is now. */
  error: RunError | undefined;
}

export function CodeCard({ editor, control, session, error }: CodeCardProps): VNode {
  const { workspace, generation } = control;
  const { code, language, original } = workspace;
  const frame = useRef<HTMLDivElement>(null);
  const [isPaletteOpen, setPaletteOpen] = useState(false);
  const analysis = useAnalyst(() => analyst.call((engine) => engine.analyse(workspace)), [code, generation]);
  const findings = analysis?.findings ?? [];
  const mistakes = findings.filter(({ category }) => category !== "conflict");
  const conflicts = findings.filter(({ category }) => category === "conflict");
  const currentSpan = session.debug.view?.moment.step?.span;

  editor.events = {
    onChange: (changed) => control.edit({ code: changed }),
    async helpFor(symbol): Promise<HTMLElement | undefined> {
      const [command] = await analyst.call((engine) => engine.findCommands(symbol, { language, original }));
      const element = document.createElement("div");
      if (command) render(<CommandDetails command={command} />, element);
      return command && element;
    },
  };
  useLayoutEffect(() => frame.current?.append(editor.element), []);
  useLayoutEffect(() => editor.load(code), [generation]);
  useLayoutEffect(() => {
    if (analysis?.code !== editor.code) return;
    editor.showTokens(analysis.tokens);
    editor.showProblems(analysis.findings, error);
  }, [analysis, error]);
  useLayoutEffect(() => editor.showCurrent(currentSpan), [currentSpan]);
  useShortcuts({
    "Mod+Enter": session.run,
    "Mod+Shift+Enter": session.startDebugging,
    "Mod+.": session.stop,
    "Mod+k": () => setPaletteOpen(true),
    F9: () => editor.toggleBreakpoint(),
  });

  const list = (shown: typeof findings): VNode[] =>
    shown.map((finding) => (
      <Problem
        key={`${finding.span.start} ${finding.message}`}
        problem={finding}
        tone={finding.category === "conflict" ? "note" : finding.severity}
        onShow={(place) => editor.select(place)}
      />
    ));

  const size = <span class="aside size">{describeSize(measure(normalizeText(code)))}</span>;
  return (
    <Card name="code" title="Code" aside={size}>
      <div class="editor" ref={frame} />
      {code.endsWith("\n") && (
        <p class="hint">The final newline counts here, as with -e. A file's last newline does not.</p>
      )}
      <div class="findings" aria-live="polite">
        {list(mistakes)}
        {conflicts.length > 0 && (
          <details>
            <summary>{`Commands that differ under --original: ${conflicts.length}`}</summary>
            {list(conflicts)}
          </details>
        )}
      </div>
      <div class="toolbar">
        <button type="button" class="primary" aria-keyshortcuts="Control+Enter" onClick={session.run}>
          Run{" "}
          <span class="key" aria-hidden="true">
            Ctrl+Enter
          </span>
        </button>
        <button type="button" title="Ctrl+." disabled={!session.activity} onClick={session.stop}>
          Stop
        </button>
        <button type="button" title="Ctrl+Shift+Enter" onClick={session.startDebugging}>
          Debug
        </button>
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
          onInsert={(symbol) => editor.insert(symbol)}
          onClose={() => setPaletteOpen(false)}
        />
      )}
    </Card>
  );
}
