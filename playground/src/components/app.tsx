import { catalog } from "pentaglot";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { createEditors, placeShower } from "../editor/editors.js";
import { useGolf } from "../hooks/use-golf.js";
import { useNumbers } from "../hooks/use-numbers.js";
import { useSession } from "../hooks/use-session.js";
import { useShortcuts, useUndoKeys } from "../hooks/use-shortcuts.js";
import { useWorkspace } from "../hooks/use-workspace.js";
import { isSameRun } from "../workspace.js";
import { Card } from "./card.js";
import { CasesCard } from "./cases-card.js";
import { CodeCard } from "./code-card.js";
import { DebuggerCard } from "./debugger-card.js";
import { NumberScope } from "./drawn.js";
import { ExplanationCard } from "./explanation-card.js";
import { GolfCard } from "./golf-card.js";
import { type Notice, NoticeBar, type Notify } from "./notice.js";
import { errorOf, OutputCard } from "./output-card.js";
import { TextField } from "./text-field.js";
import { TopBar } from "./top-bar.js";
import { TutorialCard } from "./tutorial-card.js";

export function App(): VNode {
  const [notice, setNotice] = useState<Notice>();
  const notify: Notify = (text, tone, action) =>
    setNotice(text === undefined ? undefined : { text, tone, action });
  const [isTutorialOpen, setTutorialOpen] = useState(false);
  const editors = useMemo(createEditors, []);
  const control = useWorkspace(notify);
  const { workspace } = control;
  const session = useSession(workspace, control.generation, notify);
  const golf = useGolf(workspace);
  const numbers = useNumbers(workspace.language, [workspace.code]);
  const { view } = session.debug;
  const { ran } = session.output;
  const { name, author, homepage } = catalog[workspace.language];
  const isStale = !view && ran !== undefined && !isSameRun(ran, workspace);
  const onShow = placeShower(editors);

  function stop(): void {
    session.stop();
    golf.stop();
  }

  useShortcuts({ "Mod+.": stop });
  useUndoKeys(control);

  return (
    <NumberScope.Provider value={numbers}>
      <TopBar
        control={control}
        notify={notify}
        isTutorialOpen={isTutorialOpen}
        onTutorial={() => setTutorialOpen(!isTutorialOpen)}
      />
      <main>
        <div class="column">
          <CodeCard
            editors={editors}
            control={control}
            session={session}
            golf={golf}
            error={isStale ? undefined : errorOf(session)}
            notify={notify}
            onStop={stop}
          />
          <Card name="input" title="Input">
            <TextField
              label="Input"
              placeholder="What the program reads"
              value={workspace.stdin}
              onChange={(stdin) => control.edit({ stdin })}
            />
          </Card>
          <CasesCard control={control} session={session} onShow={onShow} />
        </div>
        <div class="column">
          {view && <DebuggerCard view={view} session={session} editor={editors.code} notify={notify} />}
          {golf.view && <GolfCard view={golf.view} golf={golf} control={control} />}
          <OutputCard session={session} control={control} isStale={isStale} notify={notify} onShow={onShow} />
          {isTutorialOpen && (
            <TutorialCard control={control} editor={editors.code} onClose={() => setTutorialOpen(false)} />
          )}
          <ExplanationCard control={control} />
        </div>
      </main>
      <footer>
        <a href={homepage} rel="noreferrer">
          {name}
        </a>
        {` is by ${author}. Programs run in your browser; nothing is sent anywhere.`}
      </footer>
      <NoticeBar notice={notice} isSaved={control.isSaved} onDismiss={() => setNotice(undefined)} />
    </NumberScope.Provider>
  );
}
