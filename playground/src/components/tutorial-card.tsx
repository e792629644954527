import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { CodeEditor } from "../editor/code-editor.js";
import type { Sample } from "../guide.js";
import { tutorialOf } from "../guides.js";
import { useNumbers } from "../hooks/use-numbers.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { Card, goToCard } from "./card.js";
import { NumberScope } from "./drawn.js";
import { GuideView } from "./guide-view.js";

interface TutorialCardProps {
  control: WorkspaceControl;
  editor: CodeEditor;
  onClose(): void;
}

export function TutorialCard({ control, editor, onClose }: TutorialCardProps): VNode {
  const { language } = control.workspace;
  const guide = tutorialOf(language);
  const samples = guide.flatMap((block) => (block.kind === "samples" ? block.samples : []));
  const numbers = useNumbers(
    language,
    samples.map(({ code }) => code),
  );
  useLayoutEffect(() => goToCard("tutorial"), []);

  function load({ code, stdin }: Sample): void {
    control.open(
      { language, original: false, code, stdin, cases: [] },
      false,
      "Opened the tutorial's program.",
    );
    editor.element.scrollIntoView({ block: "nearest" });
  }

  return (
    <Card
      name="tutorial"
      title="Tutorial"
      aside={<span class="aside">Click a program to load it</span>}
      closing={{ label: "Close the tutorial", run: onClose }}
    >
      <NumberScope.Provider value={numbers}>
        <GuideView key={language} guide={guide} onLoad={load} />
      </NumberScope.Provider>
    </Card>
  );
}
