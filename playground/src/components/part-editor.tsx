import type { RunError } from "pentaglot";
import { render, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CodeEditor } from "../editor/code-editor.js";
import type { Analysis } from "../engine/analysis.js";
import { analyst } from "../engine/client.js";
import { hasHelloCase } from "../examples.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { type Part, partOf } from "../parts.js";
import { withoutFlags } from "../wording.js";
import { CommandTooltip } from "./command-help.js";

interface PartEditorProps {
  part: Part;
  editor: CodeEditor;
  control: WorkspaceControl;
  analysis: Analysis | undefined;
  error: RunError | undefined;
  isHidden: boolean;
  onFocus(): void;
}

const TITLES: Partial<Record<Part, string>> = {
  header: "Header, not counted",
  footer: "Footer, not counted",
};

/** Puts the editor of the header, the code or the footer on the page, and keeps it in step with the work. */
export function PartEditor({
  part,
  editor,
  control,
  analysis,
  error,
  isHidden,
  onFocus,
}: PartEditorProps): VNode | null {
  const { workspace, generation, hasReturned } = control;
  const { language, original } = workspace;
  const frame = useRef<HTMLDivElement>(null);

  editor.events = {
    onChange(text, replacesAll): void {
      const leavesHello = part === "code" && replacesAll && hasHelloCase(workspace);
      control.edit({ [part]: text, ...(leavesHello && { cases: [] }) });
    },
    onFocus,
    onUndo: control.undo,
    onRedo: control.redo,
    complete: (line) => analyst.call((engine) => engine.complete(line, { language, original })),
    async helpFor(query): Promise<HTMLElement | undefined> {
      const [command] = await analyst.call((engine) => engine.findCommands(query, { language, original }));
      const element = document.createElement("div");
      if (command) render(<CommandTooltip {...{ command, language }} />, element);
      return command && element;
    },
  };
  useLayoutEffect(() => frame.current?.append(editor.element), [isHidden]);
  useLayoutEffect(() => editor.load(workspace[part] ?? "", hasReturned), [generation]);
  useLayoutEffect(() => {
    if (analysis?.parts[part].text !== editor.code) return;
    editor.showTokens(analysis.parts[part].tokens, analysis.numbers);
    editor.showProblems(
      analysis.findings.filter((finding) => partOf(finding) === part),
      error && partOf(error) === part ? withoutFlags(error) : undefined,
    );
  }, [analysis, error]);

  if (isHidden) return null;
  return (
    <div class={`editor editor-${part}`}>
      {TITLES[part] && <p class="hint">{TITLES[part]}</p>}
      <div ref={frame} />
    </div>
  );
}
